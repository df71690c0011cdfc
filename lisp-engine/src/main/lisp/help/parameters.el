;;; parameters.el --- The parameters of functions, and the usage lines that show them  -*- lexical-binding: t -*-

(defun help-split-fundoc (docstring name &optional section)
  "Split DOCSTRING into (USAGE . TEXT), or return nil if it ends in no usage line.
USAGE is a call of the function NAME, as a string.  With SECTION t, return
the pair in any case; with `usage' or `doc', return only that part."
  (let* ((start (and docstring (string-match-p "\n\n(fn\\( .*\\)?)\\'" docstring)))
         (usage (and start (format "(%s%s" (if (symbolp name) (prin1-to-string name) "anonymous")
                                   (substring docstring (+ start (length "\n\n(fn"))))))
         (text (cond ((null start) docstring)
                     ((> start 0) (substring docstring 0 start)))))
    (pcase section
      ('usage usage)
      ('doc text)
      (_ (and (or usage section) (cons usage text))))))

(defun help--usage-word (parameter)
  "Return PARAMETER as a usage line shows it."
  (cond ((consp parameter) (cons (help--usage-word (car parameter)) (cdr parameter)))
        ((or (not (symbolp parameter)) (string-prefix-p "&" (symbol-name parameter))) parameter)
        (t (intern (upcase (replace-regexp-in-string "\\`_\\(.\\)" "\\1" (symbol-name parameter)))))))

(defun help-add-fundoc-usage (docstring parameters)
  "Return DOCSTRING ending in a usage line for PARAMETERS, unless it has one.
PARAMETERS is a list, a call written as a string, or t to add nothing."
  (let ((text (if (stringp docstring) docstring "")))
    (if (or (eq parameters t) (help-split-fundoc text nil))
        text
      (concat text
              (cond ((string-suffix-p "\n\n" text) "") ((string-suffix-p "\n" text) "\n") (t "\n\n"))
              (cond ((listp parameters)
                     (prin1-to-string (cons 'fn (mapcar #'help--usage-word parameters))))
                    ((string-match-p "\\`([^ )]+.*)\\'" parameters)
                     (concat "(fn" (substring parameters (string-match-p "[ )]" parameters))))
                    (t (error "Unrecognized usage format")))))))

(defun help--numbered-parameters (arity)
  "Return a list of made-up parameters that has ARITY, which is (MIN . MAX)."
  (pcase-let* ((`(,least . ,most) arity)
               (names (lambda (from to)
                        (mapcar (lambda (number) (intern (format "arg%d" number)))
                                (number-sequence from to)))))
    (append (funcall names 1 least)
            (cond ((symbolp most) (list '&rest 'rest))
                  ((> most least) (cons '&optional (funcall names (1+ least) most)))))))

(defun help-function-arglist (function &optional preserve-names)
  "Return the list of parameters of FUNCTION, or t if that cannot be told.
A built-in's are numbered.  With PRESERVE-NAMES, the usage line in the
docstring of a built-in or autoloaded function is preferred."
  (let* ((definition (indirect-function function))
         (usage (and preserve-names (or (subrp definition) (autoloadp definition))
                     (help-split-fundoc (documentation--of definition) nil 'usage))))
    (cond (usage (cdar (read-from-string (downcase usage))))
          ((eq (car-safe definition) 'macro) (help-function-arglist (cdr definition) preserve-names))
          ((advice--parts definition)
           (help-function-arglist (advice--innermost definition) preserve-names))
          ((subrp definition) (help--numbered-parameters (subr-arity definition)))
          ((function--source definition) (nth 1 (function--source definition)))
          ((autoloadp definition) "[The parameters are unknown until the function is loaded.]")
          (t t))))
