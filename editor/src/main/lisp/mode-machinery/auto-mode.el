;;; auto-mode.el --- Choose a major mode from a file's text and name  -*- lexical-binding: t -*-

(defvar auto-mode-alist (list (cons "\\.te?xt\\'" #'text-mode))
  "List of (REGEXP . MODE) that gives the major mode for matching file names.
In an element (REGEXP FUNCTION t), FUNCTION is called if non-nil, and
the search starts again on the name without the part that matched.")

(defcustom auto-mode-case-fold t
  "Non-nil means to try `auto-mode-alist' ignoring case when nothing else matches."
  :type 'boolean
  :group 'files)

(defvar interpreter-mode-alist nil
  "List of (REGEXP . MODE) for files that start with #! and name an interpreter.
REGEXP must match the interpreter's whole name, without its folder.")

(defvar magic-mode-alist nil
  "List of (TEST . MODE) that chooses by the text, before `auto-mode-alist' does.
TEST is a regexp that matches at the start of the buffer, or a function
that is called there.  A MODE of nil leaves the choice to the name.")

(defvar magic-fallback-mode-alist nil
  "A list like `magic-mode-alist', for files whose name gives no mode.")

(defvar magic-mode-regexp-match-limit 4000
  "How many characters the tests of `magic-mode-alist' can see.")

(defun auto-mode--entry (name fold)
  "Return the element of `auto-mode-alist' for NAME, ignoring case if FOLD."
  (let ((case-fold-search fold)
        (entries auto-mode-alist))
    (while (and entries (not (string-match (caar entries) name)))
      (pop entries))
    (car entries)))

(defun auto-mode--functions (name)
  "Return the functions that `auto-mode-alist' calls for, given the file NAME."
  (save-match-data
    (let ((action (cdr (or (auto-mode--entry name nil)
                           (and auto-mode-case-fold (auto-mode--entry name t))))))
      (delq nil (cond ((or (atom action) (functionp action)) (list action))
                      ((and (cadr action) (< (match-beginning 0) (length name)))
                       (cons (car action)
                             (auto-mode--functions (substring name 0 (match-beginning 0)))))
                      (t (list (car action))))))))

(defun auto-mode--named-in (part)
  "Return the last major mode that PART of the file's settings names, or nil."
  (let ((found nil))
    (dolist (setting (file-settings--read part) found)
      (when (and (eq (car setting) 'mode) (symbolp (cdr setting)))
        (let ((mode (intern (concat (downcase (symbol-name (cdr setting))) "-mode"))))
          (cond ((not (commandp mode)) (message "Ignoring unknown mode `%s'" mode))
                ;; A minor mode may reach beyond this buffer.  Most have a variable.
                ((or (get mode 'minor-mode--defined) (boundp mode) (eq mode 'normal-mode)))
                (t (setq found mode))))))))

(defun auto-mode--declared ()
  "Return the major mode that the buffer's text names, or nil."
  (and enable-local-variables
       (or (auto-mode--named-in #'file-settings--header)
           ;; A broken list is reported when its variables are due.
           (ignore-errors (auto-mode--named-in #'file-settings--footer)))))

(defun auto-mode--at-start (function)
  "Call FUNCTION at the start of the buffer, narrowed to its first characters."
  (save-excursion
    (save-restriction
      (widen)
      (narrow-to-region 1 (min (point-max) (1+ magic-mode-regexp-match-limit)))
      (goto-char 1)
      (let ((case-fold-search nil))
        (save-match-data (funcall function))))))

(defun auto-mode--by-interpreter ()
  "Return the mode for the interpreter that a #! line at point names, or nil."
  (when (looking-at "#!\\(.*\\)")
    (let ((words (split-string (match-string 1))))
      (when (and words (equal (file-name-nondirectory (car words)) "env"))
        (pop words)
        (while (and words (string-match-p "\\`-\\|=" (car words)))
          (pop words)))
      (and words
           (assoc-default (file-name-nondirectory (car words)) interpreter-mode-alist
                          (lambda (regexp name)
                            (string-match-p (concat "\\`\\(?:" regexp "\\)\\'") name)))))))

(defun auto-mode--by-magic (rules)
  "Return the mode that RULES, a list like `magic-mode-alist', give, or nil."
  (auto-mode--at-start
   (lambda ()
     (assoc-default nil rules
                    (lambda (test _)
                      (if (stringp test) (looking-at test) (save-excursion (funcall test))))))))

(defun auto-mode--choose ()
  "Return the functions to call to give the current buffer its mode."
  (let ((by-text (or (auto-mode--declared)
                     (auto-mode--at-start #'auto-mode--by-interpreter)
                     (auto-mode--by-magic magic-mode-alist))))
    (or (and by-text (list by-text))
        (and buffer-file-name (auto-mode--functions (file-name-sans-versions buffer-file-name)))
        (delq nil (list (auto-mode--by-magic magic-fallback-mode-alist))))))

(defun set-auto-mode (&optional keep-mode-if-same)
  "Turn on the major mode that suits the current buffer.
The first of these to give one decides: the -*- line, the list of local
variables, `interpreter-mode-alist', `magic-mode-alist',
`auto-mode-alist', `magic-fallback-mode-alist', the default `major-mode'.
A minor mode that the text names is not turned on.
With non-nil KEEP-MODE-IF-SAME, do not restart the mode that is on."
  (dolist (mode (or (auto-mode--choose) (list (or (default-value 'major-mode) major-mode))))
    (unless (and keep-mode-if-same (eq (indirect-function mode) (indirect-function major-mode)))
      (funcall mode))))

(defun normal-mode (&optional find-file)
  "Give the current buffer the major mode and the local variables that suit it.
An error in either is reported, and the buffer stays usable.  Unless
FIND-FILE is non-nil, act as if `enable-local-variables' were t."
  (interactive)
  (kill-all-local-variables)
  (let ((enable-local-variables (or (not find-file) enable-local-variables)))
    (condition-case failure
        (set-auto-mode)
      (error (message "File mode specification error: %s" (error-message-string failure))))
    ;; A mode that ends in `run-mode-hooks' has seen to this, given a file.
    (unless local-variables--tried
      (local-variables--apply-or-report))))
