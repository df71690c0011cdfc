;;; mode-line.el --- What the line below each window says  -*- lexical-binding: t -*-

(defvar-local mode-line-format
  '("-" mode-line-mule-info mode-line-modified "  " mode-line-buffer-identification
    "   " mode-line-position "  " mode-line-modes mode-line-misc-info "%-")
  "The construct that gives the mode line its text, or nil for no mode line.
A construct is one of these:
  a string, in which the codes below are replaced;
  a symbol, for its value, which if a string is taken as it is;
  a list of constructs that starts with a string or a list;
  (SYMBOL THEN ELSE), for THEN if SYMBOL's value is non-nil, else ELSE;
  (WIDTH CONSTRUCT...), padded to WIDTH, or cut to it if it is negative;
  (:propertize CONSTRUCT PROPERTY VALUE...), to add text properties;
  (:eval FORM), for the construct that FORM returns.  Inside a variable it
  runs only if that has a non-nil `risky-local-variable' property.

A width may follow the % of a code:
  %b buffer name       %f file name         %m mode name
  %l line              %c, %C column from 0, from 1
  %p, %P how far into the text the window's top, its bottom is
  %i, %I size, abbreviated size             %n \" Narrow\" if narrowed
  %* %, * or - for read-only, modified or neither
  %+ likewise, but modified comes first     %& * or -
  %z coding system     %Z with its line ends
  %[, %] a bracket for each recursive edit  %M `global-mode-string'
  %- dashes to the edge                     %% a percent sign")

(defvar-local header-line-format nil
  "What the row above a window's text shows, or nil for no such row.
It takes the same constructs as `mode-line-format'.")

(defvar-local mode-line-mule-info '("%Z")
  "The part of the mode line that names the coding system and the line ends.")

(defvar-local mode-line-modified '("%1*%1+-")
  "The part of the mode line that says if the buffer is modified or read-only.")

(defvar-local mode-line-buffer-identification '((:propertize "%12b" face mode-line-buffer-id))
  "The part of the mode line that names the buffer.")

(defvar mode-line-position
  '("%p" (size-indication-mode " of %I")
    (line-number-mode (column-number-mode (10 " (%l,%c)") (6 " L%l"))
                      (column-number-mode (5 " C%c"))))
  "The part of the mode line that says where in the buffer point is.")

(defvar-local mode-line-process nil
  "The part of the mode line, after the major mode, that describes a process.")

(defvar mode-line-modes '("%[(" mode-name mode-line-process minor-mode-alist "%n)%] ")
  "The part of the mode line that names the major mode and the minor modes.")

(defvar global-mode-string nil
  "A construct that all mode lines show after the modes.")

(defvar mode-line-misc-info '((global-mode-string ("" global-mode-string " ")))
  "The part of the mode line that follows the modes.")

(dolist (variable '(mode-line-format mode-line-mule-info mode-line-modified
                                     mode-line-buffer-identification mode-line-position
                                     mode-line-process mode-line-modes mode-line-misc-info
                                     global-mode-string mode-name minor-mode-alist))
  (put variable 'risky-local-variable t))

(defun mode-line--eval (form)
  "Return the value of FORM, or nil after logging why it has none.
A broken mode line must not keep the user from typing."
  (condition-case failure
      (let ((inhibit-quit nil)
            (deactivate-mark deactivate-mark))
        (save-match-data (save-current-buffer (eval form t))))
    (error (echo-area--log (format "Error in the mode line: %s" (error-message-string failure)))
           nil)
    (quit (setq quit-flag t)
          nil)))

(defun mode-line--code (code)
  "Return the text of the % CODE, for the codes that Lisp knows best."
  (let ((coding buffer-file-coding-system))
    (cond ((memq code '(?\[ ?\]))
           (make-string (max 0 (- (recursion-depth) (minibuffer-depth))) code))
          ((eq code ?s)
           (let ((process (get-buffer-process (current-buffer))))
             (if process (symbol-name (process-status process)) "no process")))
          ((eq code ?z) (string (coding--mode-line-letter coding)))
          (t (concat (mode-line--code ?z) (coding-system-eol-type-mnemonic coding))))))

(defun format-mode-line (format &optional face window buffer)
  "Return the text that the construct FORMAT gives; see `mode-line-format'.
It describes BUFFER as shown in WINDOW, by default the selected window and
its buffer.  FACE goes on the text that has none, with t for `mode-line'.
If FACE is an integer, the text has no properties."
  (let ((text (mode-line--format format window
                                 (window--existing-buffer (or buffer (window-buffer window))))))
    (cond ((integerp face) (substring-no-properties text))
          (face (mode-line--format
                 (list :propertize (string-replace "%" "%%" text)
                       'face (if (eq face t) 'mode-line face))
                 window (current-buffer)))
          (t text))))

(defun force-mode-line-update (&optional all)
  "Return ALL.  Every redisplay works all the mode lines out afresh."
  all)
