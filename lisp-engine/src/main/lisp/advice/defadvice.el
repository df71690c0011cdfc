;;; defadvice.el --- The older kind of advice, in pieces that are activated  -*- lexical-binding: t -*-

;; A piece is (NAME PROTECTED ENABLED (advice lambda PARAMETERS . BODY)).  A function's
;; `ad--pieces' property maps each class to its pieces, in the order in which they run.

(defvar ad--functions nil
  "The names of the functions that have pieces of advice.")

(defconst ad--classes '(before around after)
  "The classes that a piece of advice can be in.")

(defun ad--pieces (function class)
  "Return the pieces of advice of FUNCTION in CLASS."
  (cdr (assq class (get function 'ad--pieces))))

(defun ad-is-advised (function)
  "Return non-nil if `defadvice' has been used on FUNCTION."
  (get function 'ad--pieces))

(defun ad-is-active (function)
  "Return t if the pieces of advice of FUNCTION have been activated."
  (and (advice-member-p 'ad--active function) t))

(defun ad--check-advised (function caller)
  "Signal an error in the name of CALLER unless FUNCTION has pieces of advice."
  (unless (ad-is-advised function)
    (error "%s: `%s' is not advised" caller function)))

(defun ad-find-advice (function class name)
  "Return the piece of advice of FUNCTION that is called NAME in CLASS, or nil."
  (assq name (ad--pieces function class)))

(defun ad--redefine (store function definition)
  "Have STORE, or else `fset', give FUNCTION its DEFINITION, and activate its advice."
  (funcall (or store #'fset) function definition)
  (unless (advice--postponed-p definition)
    (ad-activate function)))

(defun ad-add-advice (function piece class position)
  "Give FUNCTION the PIECE of advice in CLASS, to take effect when it is next activated.
PIECE is (NAME PROTECTED ENABLED (advice lambda PARAMETERS . BODY)).  It
takes the place of one with its NAME, or else goes at POSITION: `first',
`last' or an index."
  (unless (memq class ad--classes)
    (error "defadvice: Invalid advice class: %s" class))
  (unless (ad-is-advised function)
    (push function ad--functions)
    (put function 'ad--pieces (mapcar #'list ad--classes))
    (add-function :around (get function 'defalias-fset-function) #'ad--redefine '((depth . -1))))
  (let* ((entry (assq class (get function 'ad--pieces)))
         (count (length (cdr entry)))
         (index (cond ((integerp position) (max 0 (min position count)))
                      ((eq position 'last) count)
                      (t 0)))
         (namesake (assq (car piece) (cdr entry))))
    (if namesake
        (setcdr namesake (copy-sequence (cdr piece)))
      (push (copy-sequence piece) (cdr (nthcdr index entry))))
    nil))

(defun ad-remove-advice (function class name)
  "Remove the piece NAME in CLASS from FUNCTION, as of its next activation."
  (ad--check-advised function 'ad-remove-advice)
  (delq (or (ad-find-advice function class name)
            (error "ad-remove-advice: `%s' has no %s advice `%s'" function class name))
        (assq class (get function 'ad--pieces)))
  nil)

(defun ad--matching (function class name)
  "Return the pieces of FUNCTION in CLASS, which may be `any', that NAME selects.
NAME is a symbol or a regexp."
  (let ((found nil))
    (dolist (each (if (eq class 'any) ad--classes (list class)) found)
      (dolist (piece (ad--pieces function each))
        (when (if (stringp name)
                  (string-match-p name (symbol-name (car piece)))
                (eq name (car piece)))
          (push piece found))))))

(defun ad--switch (pieces enabled)
  "Make ENABLED the state of each of PIECES, and return how many they are."
  (dolist (piece pieces (length pieces))
    (setf (nth 2 piece) enabled)))

(defun ad--switch-named (function class name enabled caller)
  "Make ENABLED the state of the piece NAME in CLASS of FUNCTION, for CALLER."
  (ad--check-advised function caller)
  (when (zerop (ad--switch (ad--matching function class name) enabled))
    (error "%s: `%s' has no %s advice matching `%s'" caller function class name)))

(defun ad-enable-advice (function class name)
  "Enable the piece NAME in CLASS of FUNCTION, as of its next activation.
CLASS may be `any', and NAME a regexp."
  (ad--switch-named function class name t 'ad-enable-advice))

(defun ad-disable-advice (function class name)
  "Disable the piece NAME in CLASS of FUNCTION, as of its next activation.
CLASS may be `any', and NAME a regexp."
  (ad--switch-named function class name nil 'ad-disable-advice))

(defun ad--all-matching (regexp)
  "Return the pieces of advice, of any function, whose names match REGEXP."
  (mapcan (lambda (function) (ad--matching function 'any regexp)) ad--functions))

(defun ad-enable-regexp (regexp)
  "Enable every piece of advice whose name matches REGEXP, and return their number."
  (interactive "sEnable advice matching: ")
  (ad--switch (ad--all-matching regexp) t))

(defun ad-disable-regexp (regexp)
  "Disable every piece of advice whose name matches REGEXP, and return their number."
  (interactive "sDisable advice matching: ")
  (ad--switch (ad--all-matching regexp) nil))

(defun ad-activate (function &optional _compile)
  "Put the enabled pieces of advice of FUNCTION into effect.
COMPILE makes no difference, as Wick compiles whatever runs often."
  (interactive "aActivate the advice of: ")
  (ad--check-advised function 'ad-activate)
  (advice-add function :around (ad--assemble function) '((name . ad--active))))

(defun ad-deactivate (function)
  "Take the pieces of advice of FUNCTION out of effect, but remember them."
  (interactive "aDeactivate the advice of: ")
  (ad--check-advised function 'ad-deactivate)
  (advice-remove function 'ad--active))

(defun ad-update (function &optional compile)
  "Activate FUNCTION afresh if its advice is active.  COMPILE is as for `ad-activate'."
  (interactive "aUpdate the advice of: ")
  (when (ad-is-active function)
    (ad-activate function compile)))

(defun ad-unadvise (function)
  "Deactivate and forget all the pieces of advice of FUNCTION."
  (interactive "aForget the advice of: ")
  (advice-remove function 'ad--active)
  (remove-function (get function 'defalias-fset-function) #'ad--redefine)
  (setq ad--functions (remq function ad--functions))
  (put function 'ad--pieces nil))

(defun ad--for-matching (action regexp)
  "Call ACTION on each function that has a piece of advice whose name matches REGEXP."
  (dolist (function ad--functions)
    (when (ad--matching function 'any regexp)
      (funcall action function))))

(defun ad-activate-regexp (regexp &optional _compile)
  "Use `ad-activate' on each function with a piece whose name matches REGEXP."
  (interactive "sActivate functions with advice matching: ")
  (ad--for-matching #'ad-activate regexp))

(defun ad-deactivate-regexp (regexp)
  "Use `ad-deactivate' on each function with a piece whose name matches REGEXP."
  (interactive "sDeactivate functions with advice matching: ")
  (ad--for-matching #'ad-deactivate regexp))

(defun ad-update-regexp (regexp &optional _compile)
  "Use `ad-update' on each function with a piece whose name matches REGEXP."
  (interactive "sUpdate functions with advice matching: ")
  (ad--for-matching #'ad-update regexp))

(defun ad-activate-all (&optional _compile)
  "Use `ad-activate' on every function that has pieces of advice."
  (interactive)
  (dolist (function ad--functions) (ad-activate function)))

(defun ad-deactivate-all ()
  "Use `ad-deactivate' on every function that has pieces of advice."
  (interactive)
  (dolist (function ad--functions) (ad-deactivate function)))

(defun ad-update-all (&optional _compile)
  "Use `ad-update' on every function that has pieces of advice."
  (interactive)
  (dolist (function ad--functions) (ad-update function)))

(defun ad-unadvise-all ()
  "Use `ad-unadvise' on every function that has pieces of advice."
  (interactive)
  (dolist (function ad--functions) (ad-unadvise function)))

(defun ad--flag (word)
  "Return the flag of `defadvice' that the symbol WORD spells or abbreviates."
  (let ((matches (all-completions (symbol-name word)
                                  '("activate" "protect" "disable" "compile" "preactivate"))))
    (if (and matches (null (cdr matches)))
        (intern (car matches))
      (error "defadvice: Invalid or ambiguous flag: %s" word))))

(defmacro defadvice (function spec &rest body)
  "Give FUNCTION a piece of advice that runs BODY, with dynamic binding.
SPEC is (CLASS NAME [POSITION] [PARAMETERS] FLAG...).  CLASS is `before',
`around' or `after'; see `ad-add-advice' for POSITION.  The FLAG `activate'
puts the advice into effect now, `disable' keeps this piece out, and
`protect' runs it even if what comes before it fails.
BODY sees FUNCTION's parameters, or PARAMETERS in their place, and may
read and set `ad-return-value'.  (ad-get-arg N), (ad-get-args N),
\(ad-set-arg N VALUE) and (ad-set-args N LIST) reach arguments by index.
In an `around' piece, `ad-do-it' runs what the piece surrounds."
  (declare (indent 2) (doc-string 3))
  (let* ((class (pop spec))
         (name (pop spec))
         (position (and (or (integerp (car spec)) (memq (car spec) '(first last))) (pop spec)))
         (parameters (and (listp (car spec)) (pop spec)))
         (flags (mapcar #'ad--flag spec))
         (piece `(,name ,(and (memq 'protect flags) t) ,(not (memq 'disable flags))
                        (advice lambda ,parameters ,@body))))
    (unless (and name (symbolp name))
      (error "defadvice: Invalid advice name: %s" name))
    `(progn (ad-add-advice ',function ',piece ',class ',position)
            ,@(and (memq 'activate flags) `((ad-activate ',function)))
            ',function)))

(provide 'advice)
