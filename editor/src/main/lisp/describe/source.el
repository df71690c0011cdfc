;;; source.el --- Going to the Lisp that defines a name  -*- lexical-binding: t -*-

;; The image does not record where bundled definitions came from.  Their files
;; are found when asked for, by following the preload lists and searching.

(defconst find-func--bundled-root "/wick:/"
  "The folder that the Lisp inside Wick's jars appears to be in.")

(defcustom find-function-after-hook nil
  "Functions to call at a definition that `find-function' or its like has shown."
  :type 'hook)

(defvar find-func--preloaded nil
  "The names of the preloaded files, latest first, once they have been needed.")

(defun find-func--loaded-by (name)
  "Return NAME and the names of the bundled files that it preloads, in order."
  (let ((text (load--bundled-text name))
        (start 0)
        (names (list name)))
    (while (string-match "^(wick--preload \"\\([^\"]+\\)\")" text start)
      (let ((next (match-string 1 text)))
        (setq start (match-end 0)
              names (nconc names (if (string-suffix-p "/preload" next)
                                     (find-func--loaded-by next)
                                   (list next))))))
    names))

(defun find-func--pattern (symbol type)
  "Return a regexp for the start of the form that defines SYMBOL as TYPE."
  (concat "^[ \t]*(\\(?:"
          (pcase type
            ('defvar (rx (or "defvar" "defconst" "defcustom" "defvar-local" "defvar-keymap"
                             "defvaralias" "define-obsolete-variable-alias" "define-abbrev-table"
                             "define-minor-mode" "define-globalized-minor-mode")))
            ('defface "defface")
            (_ (rx (or "fset" "defalias" "define-obsolete-function-alias" "define-inline"
                       (seq "define-" (+ (any "a-z-")) "-mode")
                       (seq (* (any "a-z-"))
                            (or "defun" "defmacro" "defsubst" "defgeneric" "defmethod"))))))
          "\\)[ \t\n]+['(]?" (regexp-quote (prin1-to-string symbol)) "[ \t\n]"))

(defun find-func--owner (symbol)
  "Return the mode whose definition may have made the variable SYMBOL, or nil."
  (let ((name (symbol-name symbol)))
    (and (string-match "-\\(?:map\\|hook\\|syntax-table\\|abbrev-table\\)\\'" name)
         (let ((mode (intern-soft (substring name 0 (match-beginning 0)))))
           (and (fboundp mode) mode)))))

(defun find-func--bundled-file (symbol type)
  "Return the name of the preloaded file that defines SYMBOL as TYPE, or nil."
  (let ((pattern (find-func--pattern symbol type))
        (word (prin1-to-string symbol))
        (case-fold-search nil))
    (cl-loop for name in (or find-func--preloaded
                             (setq find-func--preloaded
                                   (nreverse (mapcan #'find-func--loaded-by
                                                     '("engine" "keymaps" "editor")))))
             for text = (load--bundled-text name)
             when (and (string-search word text) (string-match-p pattern text))
             return (concat find-func--bundled-root name ".el"))))

(defun find-func--built-in-p (symbol)
  "Return non-nil if the function SYMBOL is written in Java."
  (subrp (advice--innermost (symbol-function symbol))))

(defun find-func--file (symbol type)
  "Return the name of the Lisp file that defines SYMBOL as TYPE, or nil."
  (save-match-data
    (let ((loaded (symbol-file symbol type)))
      (cond (loaded (if (file-name-absolute-p loaded) loaded (locate-library loaded)))
            ((find-func--bundled-file symbol type))
            ((and (eq type 'defvar) (find-func--owner symbol))
             (find-func--file (find-func--owner symbol) 'defun))))))

(defun find-func--buffer (file)
  "Return a buffer with the text of FILE.  That of a bundled file is read-only."
  (if (not (string-prefix-p find-func--bundled-root file))
      (if (file-exists-p file)
          (find-file-noselect file)
        (user-error "The source file %s no longer exists" file))
    (let* ((name (substring file (length find-func--bundled-root) (- (length ".el"))))
           (title (format "%s.el (bundled)" name)))
      (or (get-buffer title)
          (with-current-buffer (get-buffer-create title)
            (with-silent-modifications (insert (load--bundled-text name)))
            (goto-char (point-min))
            (emacs-lisp-mode)
            (setq lexical-binding t
                  buffer-read-only t)
            (current-buffer))))))

(defun find-func--position (symbol type)
  "Return where this buffer defines SYMBOL as TYPE, or else first names it, or nil."
  (let ((case-fold-search nil)
        (owner (and (eq type 'defvar) (find-func--owner symbol))))
    (save-excursion
      (save-restriction
        (widen)
        (goto-char (point-min))
        (cl-loop for pattern in (list (find-func--pattern symbol type)
                                      (and owner (find-func--pattern owner 'defun))
                                      (concat "\\_<" (regexp-quote (symbol-name symbol)) "\\_>"))
                 when (and pattern (re-search-forward pattern nil t))
                 return (progn (goto-char (match-beginning 0)) (line-beginning-position)))))))

(defun find-func--place (symbol type &optional file)
  "Return (BUFFER . POSITION) for the definition of SYMBOL as TYPE, in FILE if given."
  (let ((source (or file (find-func--file symbol type))))
    (cond (source (with-current-buffer (find-func--buffer source)
                    (cons (current-buffer) (find-func--position symbol type))))
          ((and (eq type 'defun) (find-func--built-in-p symbol))
           (user-error "`%s' is built in and has no Lisp source" symbol))
          (t (user-error "No Lisp file is known to define `%s'" symbol)))))

(defun find-function-noselect (function &optional _lisp-only)
  "Return (BUFFER . POSITION) for the definition of FUNCTION.
A built-in is an error, with or without LISP-ONLY."
  (find-func--place function 'defun))

(defun find-variable-noselect (variable &optional file)
  "Return (BUFFER . POSITION) for the definition of VARIABLE, looking in FILE if given."
  (find-func--place variable 'defvar (and file (find-library-name file))))

(defun find-func--go (symbol type switch)
  "Go to the definition of SYMBOL as TYPE, showing its buffer with the function SWITCH."
  (pcase-let ((`(,buffer . ,position) (find-func--place symbol type)))
    (funcall switch buffer)
    (if (not position)
        (message "The definition of `%s' is not in this file any more" symbol)
      (unless (<= (point-min) position (point-max))
        (widen))
      (push-mark nil t)
      (goto-char position)
      (when (eq (window-buffer) (current-buffer))
        (recenter 1))
      (run-hooks 'find-function-after-hook))))

(defun find-function (function)
  "Go to the Lisp source of FUNCTION."
  (interactive (list (help--read-function "Find function")))
  (find-func--go function 'defun #'switch-to-buffer))

(defun find-function-other-window (function)
  "Go to the Lisp source of FUNCTION in another window."
  (interactive (list (help--read-function "Find function")))
  (find-func--go function 'defun #'switch-to-buffer-other-window))

(defun find-function-on-key (key)
  "Go to the Lisp source of the command that KEY runs."
  (interactive (list (read-key-sequence-vector "Find function on key: ")))
  (let ((command (help--key-command key)))
    (unless (and command (symbolp command))
      (user-error "%s runs no named command" (key-description key)))
    (find-function command)))

(defun find-variable (variable)
  "Go to the Lisp source of VARIABLE."
  (interactive (list (help--read-symbol "Find variable" #'help--variable-p)))
  (find-func--go variable 'defvar #'switch-to-buffer))

(defun find-variable-other-window (variable)
  "Go to the Lisp source of VARIABLE in another window."
  (interactive (list (help--read-symbol "Find variable" #'help--variable-p)))
  (find-func--go variable 'defvar #'switch-to-buffer-other-window))

(defun find-library-name (library)
  "Return the name of the file that `load' would read for LIBRARY, or signal."
  (or (locate-library library) (user-error "No library %s is on the load path" library)))

(defun find-library (library)
  "Go to the file that `load' would read for LIBRARY."
  (interactive "sFind library: ")
  (switch-to-buffer (find-func--buffer (find-library-name library))))

(provide 'find-func)
