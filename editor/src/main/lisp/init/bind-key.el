;;; bind-key.el --- Bind keys by their names  -*- lexical-binding: t -*-

(defvar override-global-map (make-sparse-keymap)
  "The keys from `bind-key*', which take precedence over those of modes.")

(define-minor-mode override-global-mode
  "Let `override-global-map' take precedence over the keys of modes."
  :global t :group 'keyboard)

(defvar bind-key--overriding (list (cons 'override-global-mode override-global-map))
  "The element of `emulation-mode-map-alists' for `override-global-map'.")

(defun bind-key--define (key command keymap &optional predicate)
  "Bind KEY to COMMAND in KEYMAP under PREDICATE, as `bind-key' describes."
  (let ((map (cond ((not keymap) (current-global-map))
                   ((and (symbolp keymap) (boundp keymap)) (symbol-value keymap))
                   (t keymap))))
    (when (eq map override-global-map)
      (add-to-list 'emulation-mode-map-alists 'bind-key--overriding)
      (setq override-global-mode t))
    (define-key map (if (stringp key) (kbd key) key)
                (if predicate
                    (list 'menu-item "" command
                          :filter (lambda (binding) (and (eval predicate t) binding)))
                  command))))

(defmacro bind-key (key command &optional keymap predicate)
  "Bind KEY, a vector or a string for `kbd', to COMMAND in KEYMAP.
KEYMAP may be a variable's name, and is the global map if nil.  If
PREDICATE is a form, the binding holds only while that is non-nil."
  `(bind-key--define ,key ,command ,keymap ',predicate))

(defmacro bind-key* (key command &optional predicate)
  "Bind KEY to COMMAND ahead of all modes, while the form PREDICATE holds."
  `(bind-key--define ,key ,command override-global-map ',predicate))

(defun unbind-key (key &optional keymap)
  "Remove the binding of KEY from KEYMAP; both are as for `bind-key'."
  (bind-key--define key nil keymap))

(defun bind-key--form (key definition options)
  "Return a form that binds KEY to the form DEFINITION as the plist OPTIONS says."
  (let ((package (plist-get options :package))
        (maps (or (ensure-list (plist-get options :map)) '(nil))))
    (macroexp-progn
     (mapcar (lambda (map)
               (let ((form `(bind-key--define ,key ,definition ,map ',(plist-get options :filter))))
                 (if (and map package)
                     `(if (boundp ',map) ,form (with-eval-after-load ',package ,form))
                   form)))
             maps))))

(defun bind-key--forms (entry options)
  "Return forms that bind ENTRY, a (KEY . COMMAND), as the plist OPTIONS says."
  (let ((prefix-map (plist-get options :prefix-map))
        (prefix (plist-get options :prefix))
        (command (if (memq (car-safe (cdr-safe entry)) '(quote function))
                     (cdr entry)
                   `',(cdr-safe entry))))
    (cond ((not (arrayp (car-safe entry))) (error "Not a (KEY . COMMAND) pair: %S" entry))
          ((xor prefix prefix-map) (error "The options :prefix and :prefix-map need each other"))
          (prefix `((unless (boundp ',prefix-map) (define-prefix-command ',prefix-map))
                    ,@(and-let* ((doc (plist-get options :prefix-docstring)))
                        `((put ',prefix-map 'variable-documentation ,doc)))
                    ,(bind-key--form prefix prefix-map options)
                    (bind-key--define ,(car entry) ,command ,prefix-map
                                      ',(plist-get options :filter))))
          (t (list (bind-key--form (car entry) command options))))))

(defmacro bind-keys (&rest entries)
  "Bind ENTRIES, each a (KEY . COMMAND) or an option for those after it.
:map MAP names one or several keymaps, and :package NAME the library that
defines them.  :prefix KEY with :prefix-map NAME puts the keys behind a
prefix, which :prefix-docstring TEXT describes.  :filter FORM makes them
depend on FORM."
  (let ((options nil)
        (forms nil))
    (while entries
      (let ((entry (pop entries)))
        (cond ((eq entry :map)
               (setq options (list :map (pop entries) :package (plist-get options :package))))
              ((memq entry '(:package :prefix :prefix-map :prefix-docstring :filter))
               (setq options (append (list entry (pop entries)) options)))
              (t (setq forms (append forms (bind-key--forms entry options)))))))
    (macroexp-progn forms)))

(defmacro bind-keys* (&rest entries)
  "Bind ENTRIES as `bind-keys' does, but ahead of all modes."
  `(bind-keys :map override-global-map ,@entries))

(provide 'bind-key)
