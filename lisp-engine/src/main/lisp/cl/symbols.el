;;; symbols.el --- Property lists and fresh symbols  -*- lexical-binding: t -*-

(defun cl-getf (plist property &optional default)
  "Return the value of PROPERTY in PLIST, or DEFAULT if it has none.
This is a place if PLIST is one."
  (let ((tail (plist-member plist property)))
    (if tail (cadr tail) default)))

(gv-define-expander cl-getf
  (lambda (continue place property &optional default)
    (macroexp-let2* nil (property default)
      (places--derived continue place
                       (lambda (plist) `(cl-getf ,plist ,property ,default))
                       (lambda (plist value) `(places--plist-with ,plist ,property ,value))))))

(defun cl-get (symbol property &optional default)
  "Return the PROPERTY of SYMBOL, or DEFAULT if it has none.  This is a place."
  (cl-getf (symbol-plist symbol) property default))

(gv-define-setter cl-get (value symbol property &optional _default)
  `(put ,symbol ,property ,value))

(defun cl-remprop (symbol property)
  "Take PROPERTY off the property list of SYMBOL.  Tell whether it was there."
  (let* ((plist (symbol-plist symbol))
         (tail (plist-member plist property)))
    (when tail
      (setplist symbol (nconc (cl-ldiff plist tail) (cddr tail)))
      t)))

(defvar cl--gensym-counter 0
  "The number in the name of the next symbol that `cl-gensym' makes.")

(defvar cl--gentemp-counter 0
  "The number in the next name that `cl-gentemp' tries.")

(defun cl-gensym (&optional prefix)
  "Return a new uninterned symbol named PREFIX, by default \"G\", and a number.
If PREFIX is an integer, it is that number."
  (make-symbol (concat (if (stringp prefix) prefix "G")
                       (number-to-string
                        (if (integerp prefix)
                            prefix
                          (1- (setq cl--gensym-counter (1+ cl--gensym-counter))))))))

(defun cl-gentemp (&optional prefix)
  "Intern and return a new symbol named PREFIX, by default \"T\", and a number."
  (let ((name nil))
    (while (or (null name) (intern-soft name))
      (setq name (format "%s%d" (if (stringp prefix) prefix "T") cl--gentemp-counter)
            cl--gentemp-counter (1+ cl--gentemp-counter)))
    (intern name)))
