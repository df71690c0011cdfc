;;; painting.el --- Combine a new face with those that text already has  -*- lexical-binding: t -*-

(defun font-lock--value-list (value)
  "Return the property VALUE as a list, in which an anonymous face is one element."
  (if (and (listp value)
           (not (keywordp (car value)))
           (not (memq (car value) '(foreground-color background-color))))
      value
    (list value)))

(defun font-lock--update-property (start end property object update)
  "Replace each value of PROPERTY from START to END in OBJECT by UPDATE's result for it."
  (while (< start end)
    (let ((next (next-single-property-change start property object end)))
      (put-text-property start next property
                         (funcall update (get-text-property start property object)) object)
      (setq start next))))

(defun font-lock-prepend-text-property (start end prop value &optional object)
  "Put VALUE first in the list that PROP has from START to END.
OBJECT is a string or a buffer, by default the current one."
  (font-lock--update-property
   start end prop object
   (lambda (old) (append (font-lock--value-list value) (font-lock--value-list old)))))

(defun font-lock-append-text-property (start end prop value &optional object)
  "Put VALUE last in the list that PROP has from START to END.
OBJECT is a string or a buffer, by default the current one."
  (font-lock--update-property
   start end prop object
   (lambda (old) (append (font-lock--value-list old) (font-lock--value-list value)))))

(defun font-lock-fillin-text-property (start end prop value &optional object)
  "Set PROP to VALUE wherever it is nil from START to END.
OBJECT is a string or a buffer, by default the current one."
  (font-lock--update-property start end prop object (lambda (old) (or old value))))

(defun font-lock--paint (start end property value override)
  "Give PROPERTY the VALUE from START to END, as far as OVERRIDE allows.
See `font-lock-keywords' for OVERRIDE."
  (cond ((eq override t) (put-text-property start end property value))
        ((not value))
        ((not override)
         (unless (text-property-not-all start end property nil)
           (put-text-property start end property value)))
        ((eq override 'prepend) (font-lock-prepend-text-property start end property value))
        ((eq override 'append) (font-lock-append-text-property start end property value))
        ((eq override 'keep) (font-lock-fillin-text-property start end property value))))
