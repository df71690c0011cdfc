;;; define-globalized.el --- Define global modes that switch a minor mode in every buffer  -*- lexical-binding: t -*-

(defun minor-mode--applies-p (modes)
  "Return non-nil if the major mode is among MODES.
MODES is t, or a list of modes, of (not MODE...) and of t or nil, where
the first element that fits decides."
  (catch 'decided
    (dolist (rule (ensure-list modes))
      (cond ((booleanp rule) (throw 'decided rule))
            ((symbolp rule) (when (derived-mode-p rule) (throw 'decided t)))
            ((apply #'derived-mode-p (cdr rule)) (throw 'decided nil))))))

(defun minor-mode--switch-everywhere (state mode turn-on)
  "Switch MODE to STATE in all buffers, present and future.
The function TURN-ON switches it on in the buffers where it belongs."
  (minor-mode--set-hooks state 'after-change-major-mode-hook turn-on)
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (cond (state (when (memq mode minor-mode--switched)
                     (setq minor-mode--switched (remq mode minor-mode--switched)))
                   (funcall turn-on))
            ((symbol-value mode) (funcall mode -1))))))

(defmacro define-globalized-minor-mode (global mode turn-on &rest body)
  "Define GLOBAL, a global mode that switches the minor MODE in every buffer.
The function TURN-ON is called in each buffer and may decline.  It is not
called for a new major mode whose hooks have switched MODE.  BODY is
as for `define-minor-mode', after an optional docstring.  The option
:predicate gives the major modes to act in, and defines a variable for
them, named GLOBAL with \"-modes\" in place of \"-mode\"."
  (declare (indent defun) (doc-string 4))
  (let* ((doc (if (stringp (car body)) (pop body) (format "Use `%s' in all buffers." mode)))
         (parts (mode--split-options body))
         (predicate (plist-member (car parts) :predicate))
         (modes (mode--symbol global "s"))
         (enable (mode--symbol global "--turn-on")))
    `(progn
       ,(when predicate
          `(defvar ,modes ,(cadr predicate) ,(format "The major modes that `%s' acts in." global)))
       (defun ,enable ()
         (when (and (not (memq ',mode minor-mode--switched))
                    ,(or (not predicate) `(minor-mode--applies-p ,modes)))
           (funcall ,(if (symbolp turn-on) `#',turn-on turn-on))))
       (define-minor-mode ,global ,doc
         :global t
         ,@(if predicate (append (nbutlast (copy-sequence (car parts)) (length predicate))
                                 (cddr predicate))
             (car parts))
         (minor-mode--switch-everywhere ,global ',mode #',enable)
         ,@(cdr parts)))))

(defalias 'define-global-minor-mode 'define-globalized-minor-mode)
