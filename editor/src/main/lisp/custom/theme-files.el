;;; theme-files.el --- Finding a theme's file and deciding to run it  -*- lexical-binding: t -*-

(defcustom custom-theme-directory nil
  "The folder of the user's own themes, or nil for `user-emacs-directory'."
  :type '(choice (const nil) directory))

(defcustom custom-theme-load-path (list 'custom-theme-directory t)
  "The folders in which `load-theme' looks for NAME-theme.el.
The symbol `custom-theme-directory' stands for that option's value, and t
for the themes that come with Wick."
  :type '(repeat sexp)
  :risky t)

(defcustom custom-safe-themes '(default)
  "The themes that `load-theme' runs without asking, or t for all.
Each item is the SHA-256 hash of a file, or `default' for Wick's own themes."
  :type 'sexp
  :risky t)

(defconst theme--bundled '(wick-dark wick-light)
  "The themes that come with Wick.")

(defun theme--folders ()
  "Return the folders that `custom-theme-load-path' stands for."
  (mapcar (lambda (entry)
            (pcase entry
              ('t load--bundled-folder)
              ('custom-theme-directory (or custom-theme-directory user-emacs-directory))
              (_ (or entry default-directory))))
          custom-theme-load-path))

(defun theme--in-folder (folder)
  "Return the themes whose files are in FOLDER."
  (cond ((equal folder load--bundled-folder) theme--bundled)
        ((file-directory-p folder)
         (mapcar (lambda (file) (intern (string-remove-suffix "-theme.el" file)))
                 (directory-files folder nil "\\`[^.].*-theme\\.el\\'")))))

(defun custom-available-themes ()
  "Return the themes that `load-theme' can find."
  (seq-filter #'custom-theme-name-valid-p (seq-uniq (seq-mapcat #'theme--in-folder (theme--folders)))))

(defun theme--trusted-p (file text)
  "Return non-nil if the theme TEXT from FILE may run, asking the user if need be."
  (or (eq custom-safe-themes t)
      (and (memq 'default custom-safe-themes) (string-prefix-p load--bundled-folder file))
      (let ((hash (secure-hash 'sha256 text)))
        (or (member hash custom-safe-themes) (theme--ask-for-trust file hash)))))

(defun theme--ask-for-trust (file hash)
  "Return t if the user lets the theme FILE run, and offer to remember its HASH."
  (when (and (not noninteractive)
             (y-or-n-p (format "%s can run any code.  Load it? " (file-name-nondirectory file))))
    (when (and (or custom-file user-init-file) (y-or-n-p "Trust this theme from now on? "))
      (customize-save-variable 'custom-safe-themes (cons hash custom-safe-themes)))
    t))

(defun load-theme (theme &optional no-confirm no-enable)
  "Load THEME from `custom-theme-load-path', turn it on and return t.
A theme is a program, so ask first, unless `custom-safe-themes' has it
or NO-CONFIRM is non-nil.  With NO-ENABLE, leave it off."
  (interactive (list (theme--read "Load custom theme: " (custom-available-themes))))
  (unless (custom-theme-name-valid-p theme)
    (error "Invalid theme name `%s'" theme))
  (pcase-let ((`(,file . ,text) (load--find (format "%s-theme" theme) '(".el") (theme--folders))))
    (unless file
      (error "Unable to find theme file for `%s'" theme))
    (unless (or no-confirm (theme--trusted-p file text))
      (error "Unable to load theme `%s'" theme))
    (theme--forget theme)
    ;; The text that was judged is the one that runs, even if the file has changed since.
    (load--source file text))
  (unless no-enable
    (enable-theme theme))
  t)

(defun require-theme (feature &optional noerror)
  "Load FEATURE from `custom-theme-load-path', unless it is there, and return it.
With NOERROR, return nil if there is no such file."
  (let ((load-path (theme--folders)))
    (require feature nil noerror)))
