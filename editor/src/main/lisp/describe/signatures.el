;;; signatures.el --- Show the parameters of the Lisp call at point  -*- lexical-binding: t -*-

(defun signature--argument-number ()
  "Return which element of the enclosing list point is on, counting from 0."
  (let* ((state (syntax-ppss))
         (place (or (nth 8 state) (point)))
         (end (1+ (nth 1 state)))
         (number 0))
    (while (and (setq end (ignore-error scan-error (scan-sexps end 1))) (< end place))
      (setq number (1+ number)))
    number))

(defun signature--text (parameters number)
  "Return the list PARAMETERS as text, with that of argument NUMBER highlighted."
  (let ((left number)
        (gathering nil))
    (format "(%s)"
            (mapconcat (lambda (parameter)
                         (let ((name (format "%s" parameter)))
                           (if (string-prefix-p "&" name)
                               (progn (setq gathering (member name '("&rest" "&body"))) name)
                             (setq left (1- left))
                             (propertize (upcase (string-remove-prefix "_" name))
                                         'face (and (if gathering (>= left 0) (= left 0))
                                                    'eldoc-highlight-function-argument)))))
                       parameters " "))))

(defun signature--at-point (callback)
  "Give CALLBACK the parameters of the call that point is in.  Return nil if there is none."
  (when-let* ((function (help--enclosing-call))
              ((fboundp function))
              ((not (autoloadp (indirect-function function)))))
    (let ((parameters (help-function-arglist function t)))
      (when (listp parameters)
        (funcall callback (signature--text parameters (signature--argument-number)) :thing function)
        t))))
