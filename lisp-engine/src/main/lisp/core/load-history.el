;;; load-history.el --- Which file defined what  -*- lexical-binding: t -*-

(defvar load-history nil
  "For each file loaded, newest first, its name and what it defined and provided.")

(defvar current-load-list nil
  "The reversed entry for `load-history' of the file that is being loaded.")

(defun load--record-history (name)
  "Make `current-load-list' the entry of `load-history' for the file NAME."
  (setq load-history (cons (reverse current-load-list)
                           (remq (assoc name load-history) load-history))))

(defun symbol-file--defines-p (items symbol type)
  "Return non-nil if ITEMS, from `load-history', define SYMBOL as TYPE."
  (pcase type
    ('nil (or (memq symbol items) (memq (car (rassq symbol items)) '(defun defface provide autoload))))
    ('defvar (memq symbol items))
    (_ (member (cons type symbol) items))))

(defun symbol-file (symbol &optional type)
  "Return the name of the loaded file that defined SYMBOL, or nil.
TYPE narrows the search to `defun', `defvar', `defface' or `provide'.
For a function that is still to be autoloaded, return the name of its library."
  (if (and (memq type '(nil defun)) (symbolp symbol) (autoloadp (symbol-function symbol)))
      (nth 1 (symbol-function symbol))
    (catch 'found
      (dolist (entry load-history)
        (when (symbol-file--defines-p (cdr entry) symbol type)
          (throw 'found (car entry)))))))
