;;; settings.el --- The user's saved values and faces  -*- lexical-binding: t -*-

(defun custom--in-setting-order (entries)
  "Return ENTRIES, which each begin with an option, in an order that heeds :set-after."
  (let (seen ordered)
    (cl-labels ((visit (entry)
                  (unless (memq entry seen)
                    (push entry seen)
                    (dolist (earlier (get (car entry) 'custom-dependencies))
                      (when (assq earlier entries)
                        (visit (assq earlier entries))))
                    (push entry ordered))))
      (mapc #'visit entries))
    (nreverse ordered)))

(defun custom--attempt (option function)
  "Call FUNCTION to set OPTION.  Report an error, so that other options still get set."
  (condition-case failure
      (funcall function)
    (error (message "Error setting %s: %s" option (error-message-string failure)))))

(defun custom--adopt (option form &optional now requests comment)
  "Make FORM the saved value of OPTION; see `custom-set-variables' for the rest.
That describes NOW, REQUESTS and COMMENT."
  (put option 'saved-value (list form))
  (put option 'saved-variable-comment comment)
  (mapc #'require requests)
  (when (eq (get option 'custom-autoload) t)
    (custom-load-symbol option))
  (when (or now (default-boundp option))
    (custom--store option (eval form t))))

(defun custom-set-variables (&rest settings)
  "Give options the user's own values, which win over those of themes.
Each of SETTINGS is (OPTION FORM [NOW [REQUESTS [COMMENT]]]).  An OPTION
that is not defined yet gets the value of FORM when it is, or at once if
NOW is non-nil.  REQUESTS lists features to require first.  A setting
that fails is reported, and the others still apply."
  (dolist (setting (custom--in-setting-order settings))
    (custom--attempt (car setting)
                     (lambda ()
                       (apply #'custom--adopt (indirect-variable (car setting)) (cdr setting))))))

(defun set-variable (variable value &optional make-local)
  "Set the option VARIABLE to VALUE, in this buffer alone if MAKE-LOCAL.
Interactively, VALUE is read as Lisp but not evaluated."
  (interactive
   (let ((option (help--read-symbol "Set variable" #'custom-variable-p)))
     (list option
           (read-minibuffer (format-prompt "Set %s to" nil option))
           current-prefix-arg)))
  (custom-load-symbol variable)
  (set (if make-local (make-local-variable variable) variable) value)
  nil)

(defun custom--real-face (face)
  "Return the face that FACE is another name for, or else FACE."
  (or (get face 'face-alias) face))

(defun custom-set-faces (&rest settings)
  "Give faces the user's own specs, in place of their defaults and on top of themes.
Each of SETTINGS is (FACE SPEC [NOW [COMMENT]]).  A FACE that is not
defined yet gets SPEC when it is, or is made at once if NOW is non-nil."
  (pcase-dolist (`(,name ,spec ,now ,comment) settings)
    (let ((face (custom--real-face name)))
      (when now
        (make-face face))
      (put face 'saved-face spec)
      (put face 'saved-face-comment comment)
      (face--respecified face))))
