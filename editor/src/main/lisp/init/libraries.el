;;; libraries.el --- Tell an init file which libraries there are  -*- lexical-binding: t -*-

(defun libraries--available-p (name)
  "Return t if the library NAME, a symbol, is loaded or can be."
  (and (or (featurep name) (locate-library (symbol-name name))) t))

(defun package-installed-p (package &optional min-version)
  "Return t if PACKAGE is built in or in `load-path'.
With MIN-VERSION, a list of numbers, its Version header must be at least that."
  (let ((file (and min-version (locate-library (symbol-name package)))))
    (if (and file (file-readable-p file))
        (with-temp-buffer
          (insert-file-contents file)
          (and (re-search-forward "^;+ *\\(?:Package-\\)?Version: *\\([0-9]+\\(?:\\.[0-9]+\\)*\\)" nil t)
               (version-list-<= min-version (version-to-list (match-string 1)))))
      (libraries--available-p package))))

;; Init files and packages require these by Emacs's names.  Their work is always loaded here.
(mapc #'provide '(autorevert delsel display-line-numbers elisp-mode faces files frame indent isearch
                             lisp-mode minibuffer mouse mule mwheel paren prog-mode replace simple
                             text-mode timer uniquify window windmove))
