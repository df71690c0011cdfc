;;; themes.el --- Sets of faces and values that are turned on together  -*- lexical-binding: t -*-

;; A theme's `theme-settings' property lists (KIND SYMBOL THEME VALUE), where KIND is `theme-face'
;; or `theme-value'.  A symbol's KIND property lists (THEME VALUE) for the enabled themes that set
;; it, strongest first.

(defvar custom-known-themes '(user changed)
  "The themes that have been defined, and two reserved names.")

(defvar enable-theme-functions nil
  "Functions to call with each theme that has just been enabled.")

(defvar disable-theme-functions nil
  "Functions to call with each theme that has just been disabled.")

(defcustom custom-enabled-themes nil
  "The themes that are on, the strongest first.
Setting this with `setopt' or `custom-set-variables' loads and enables them."
  :type '(repeat symbol)
  :risky t
  :set-after '(custom-theme-directory custom-theme-load-path custom-safe-themes)
  :initialize #'custom-initialize-default
  :set (lambda (_option themes) (theme--enable-only themes)))

(defun custom-theme-p (theme)
  "Return non-nil if THEME has been defined."
  (memq theme custom-known-themes))

(defun custom-theme-enabled-p (theme)
  "Return non-nil if THEME is on."
  (memq theme custom-enabled-themes))

(defun custom-theme-name-valid-p (name)
  "Return non-nil if NAME is a symbol that a theme may be called."
  (and (symbolp name) (not (memq name '(nil user changed ##)))))

(defun custom-check-theme (theme)
  "Signal an error unless THEME has been defined."
  (unless (custom-theme-p theme)
    (error "Unknown theme `%s'" theme)))

(defun custom-make-theme-feature (theme)
  "Return the feature that the file of THEME provides."
  (intern (format "%s-theme" theme)))

(defun custom-declare-theme (theme feature &optional doc properties)
  "Define THEME, which provides FEATURE, with the docstring DOC and the plist PROPERTIES."
  (unless (custom-theme-name-valid-p theme)
    (error "Custom theme cannot be named %S" theme))
  (add-to-list 'custom-known-themes theme)
  (put theme 'theme-feature feature)
  (put theme 'theme-properties properties)
  (when doc
    (put theme 'theme-documentation doc)))

(defmacro deftheme (theme &optional doc &rest properties)
  "Define THEME, with the docstring DOC and the keywords and values in PROPERTIES.
Fill it with `custom-theme-set-faces' and `custom-theme-set-variables'."
  (declare (doc-string 2) (indent 1))
  `(custom-declare-theme ',theme ',(custom-make-theme-feature theme) ,doc (list ,@properties)))

(defun provide-theme (theme)
  "Announce that the definition of THEME is complete."
  (custom-check-theme theme)
  (provide (get theme 'theme-feature)))

;;;; What a theme holds

(defun theme--setting (theme kind symbol)
  "Return the setting of KIND that THEME has for SYMBOL, or nil."
  (assq theme (get symbol (if (eq kind 'theme-face) 'theme--faces 'theme--values))))

(defun theme--index (setting entry)
  "Make ENTRY, a list (THEME VALUE) or nil, what `theme--setting' finds for SETTING."
  (pcase-let* ((`(,kind ,symbol ,theme) setting)
               (index (if (eq kind 'theme-face) 'theme--faces 'theme--values)))
    (put symbol index (append (and entry (list entry)) (assq-delete-all theme (get symbol index))))))

(defun theme--record (theme kind symbol value)
  "Have THEME give SYMBOL the VALUE of KIND, at once if THEME is on."
  (let ((setting (list kind symbol theme value)))
    (when (theme--setting theme kind symbol)
      (put theme 'theme-settings
           (seq-remove (lambda (old) (and (eq (car old) kind) (eq (cadr old) symbol)))
                       (get theme 'theme-settings))))
    (push setting (get theme 'theme-settings))
    (theme--index setting (list theme value))
    (when (custom-theme-enabled-p theme)
      (theme--refresh kind symbol))))

(defun theme--forget (theme)
  "Turn THEME off and drop its settings."
  (disable-theme theme)
  (dolist (setting (get theme 'theme-settings))
    (theme--index setting nil))
  (put theme 'theme-settings nil))

(defun custom-theme-set-faces (theme &rest settings)
  "Add SETTINGS, which are as for `custom-set-faces', to THEME."
  (custom-check-theme theme)
  (if (eq theme 'user)
      (apply #'custom-set-faces settings)
    (pcase-dolist (`(,face ,spec ,now) settings)
      (when now
        (make-face face))
      (theme--record theme 'theme-face (custom--real-face face) spec))))

(defun custom-theme-set-variables (theme &rest settings)
  "Add SETTINGS, which are as for `custom-set-variables', to THEME."
  (custom-check-theme theme)
  (if (eq theme 'user)
      (apply #'custom-set-variables settings)
    (pcase-dolist (`(,option ,form ,now ,requests) (custom--in-setting-order settings))
      (mapc #'require requests)
      (when now
        (put option 'force-value t))
      (theme--record theme 'theme-value (indirect-variable option) form))))

;;;; Turning themes on and off

(defun theme--refresh-option (option)
  "Give OPTION the value that is due now that the themes which set it have changed."
  (let ((chosen (custom--chosen-form option))
        (before (get option 'theme--value-before)))
    (cond ((not (or (default-boundp option) (get option 'force-value))) nil)
          (chosen (custom--store option (eval (car chosen) t)))
          (before (custom--store option (car before)))
          ((get option 'standard-value) (custom-reevaluate-setting option)))))

(defun theme--refresh (kind symbol)
  "Bring SYMBOL, a face or an option as KIND says, in line with the enabled themes."
  (when (and (eq kind 'theme-value) (not (get symbol kind)))
    (put symbol 'theme--value-before (and (default-boundp symbol) (list (default-value symbol)))))
  (put symbol kind
       (delq nil (mapcar (lambda (theme) (theme--setting theme kind symbol)) custom-enabled-themes)))
  (if (eq kind 'theme-face)
      (face--respecified symbol)
    (custom--attempt symbol (lambda () (theme--refresh-option symbol)))))

(defun theme--refresh-all (theme)
  "Bring all that THEME sets in line with the enabled themes."
  (dolist (setting (reverse (get theme 'theme-settings)))
    (theme--refresh (car setting) (cadr setting))))

(defun theme--read (prompt themes)
  "Ask with PROMPT for one of THEMES."
  (intern (completing-read prompt (mapcar #'symbol-name themes) nil t)))

(defun enable-theme (theme)
  "Turn on THEME, which must be loaded, on top of the other themes.
The user's own settings, whose theme is called `user', stay on top of all."
  (interactive (list (theme--read "Enable custom theme: "
                                  (seq-filter #'custom-theme-name-valid-p custom-known-themes))))
  (unless (custom-theme-p theme)
    (error "Undefined Custom theme %s" theme))
  (unless (eq theme 'user)
    (setq custom-enabled-themes (cons theme (remq theme custom-enabled-themes)))
    (theme--refresh-all theme)
    (run-hook-with-args 'enable-theme-functions theme)))

(defun disable-theme (theme)
  "Turn off THEME, bringing back the faces and values that it covered."
  (interactive (list (theme--read "Disable custom theme: " custom-enabled-themes)))
  (when (custom-theme-enabled-p theme)
    (setq custom-enabled-themes (remq theme custom-enabled-themes))
    (theme--refresh-all theme)
    (run-hook-with-args 'disable-theme-functions theme)))

(defun theme--enable-only (themes)
  "Turn on THEMES, the first on top, loading them if need be, and turn off all others."
  (mapc #'disable-theme custom-enabled-themes)
  (dolist (theme (reverse themes))
    (custom--attempt 'custom-enabled-themes
                     (lambda ()
                       (if (custom-theme-p theme) (enable-theme theme) (load-theme theme))))))

(provide 'cus-face)
