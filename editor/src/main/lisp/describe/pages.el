;;; pages.el --- The help buffer, its links and its history  -*- lexical-binding: t -*-

(defcustom help-window-select nil
  "Whether showing help selects its window.
The value `other' does so only if there are more than two windows."
  :type '(choice boolean (const other)))

(defvar-local help--page nil
  "The list (FUNCTION ARGUMENTS...) that draws the page on show, or nil.")

(defvar-local help--earlier nil
  "The pages to go back to, latest first, each as (POINT . PAGE).")

(defvar-local help--later nil
  "The pages that going back has left, each as (POINT . PAGE).")

(dolist (variable '(help--page help--earlier help--later))
  (put variable 'permanent-local t))

(defvar-keymap help-mode-map
  :doc "The keys of `help-mode'."
  :parent (make-composed-keymap button-buffer-map special-mode-map)
  "l" 'help-go-back
  "C-c C-b" 'help-go-back
  "r" 'help-go-forward
  "C-c C-f" 'help-go-forward
  "s" 'help-view-source
  "<mouse-1>" 'help--click)

(define-derived-mode help-mode special-mode "Help"
  "Switch to the major mode for reading help.
\\<help-mode-map>\\[forward-button] moves to the next link and RET follows it.
\\[help-go-back] goes back, and \\[quit-window] puts the help away."
  (setq-local revert-buffer-function (lambda (&rest _) (help--revisit (cons (point) help--page)))))

(defun help-buffer ()
  "Return the name of the buffer that shows help, making it if need be."
  (buffer-name (get-buffer-create "*Help*")))

(defun help--click (event)
  "Move point to the click EVENT and follow any link there."
  (interactive "e")
  (mouse-set-point event)
  (push-button (point) t))

;;;; Links

(define-button-type 'help-xref
  'action (lambda (button)
            (apply (button-get button 'help-function) (button-get button 'help-args))))

(defun help-xref-button (match-number type &rest arguments)
  "Make group MATCH-NUMBER of the last match a link of TYPE, a kind of `help-xref'.
Following it calls the type's `help-function' with ARGUMENTS."
  (make-text-button (match-beginning match-number) (match-end match-number)
                    'type type 'help-args arguments))

(defun help--link (label function &rest arguments)
  "Return LABEL as a link that calls FUNCTION with ARGUMENTS."
  (make-text-button label nil 'type 'help-xref 'help-function function 'help-args arguments))

(defun help--symbol-link (symbol &optional describe)
  "Return the name of SYMBOL as a link to what DESCRIBE, or `describe-symbol', says."
  (help--link (symbol-name symbol) (or describe #'describe-symbol) symbol))

(defun help--known-p (symbol)
  "Return non-nil if SYMBOL names a function, a variable or a face."
  (or (fboundp symbol) (help--variable-p symbol) (facep symbol)))

(defun help--variable-p (symbol)
  "Return non-nil if SYMBOL names a variable."
  (and (not (keywordp symbol))
       (not (booleanp symbol))
       (or (boundp symbol) (get symbol 'variable-documentation))))

(defun help-make-xrefs (&optional buffer)
  "Turn the quoted names of definitions in BUFFER, by default this one, into links."
  (with-current-buffer (or buffer (current-buffer))
    (save-excursion
      (save-match-data
        (goto-char (point-min))
        (while (re-search-forward "[`‘']\\([^][ \t\n`‘'’()]+\\)['’]" nil t)
          (let ((symbol (intern-soft (match-string-no-properties 1)))
                (start (match-beginning 1))
                (end (match-end 1)))
            (when (and symbol (help--known-p symbol) (not (button-at start)))
              (with-silent-modifications
                (make-text-button start end 'action #'describe-symbol 'button-data symbol)))))))))

;;;; Showing

(defun help--fill (name work)
  "Empty the buffer NAME, call WORK to print into it, and return WORK's value."
  (let ((buffer (window--emptied-buffer name 'temp-buffer-window-setup-hook)))
    (prog1 (let ((standard-output buffer)) (funcall work))
      (with-current-buffer buffer
        (when (eq major-mode 'fundamental-mode)
          (help-mode))
        (help-make-xrefs)
        (set-buffer-modified-p nil)))))

(defun help--display (name)
  "Show the help buffer NAME from its start, and say how to put it away."
  (when-let* ((window (window--show-output
                       (get-buffer name) nil 'temp-buffer-window-show-hook)))
    (unless (eq window (selected-window))
      (when (if (eq help-window-select 'other) (cddr (window-list nil 'never)) help-window-select)
        (select-window window))
      (unless noninteractive
        (message "%s" (substitute-command-keys
                       (if (eq window (selected-window))
                           "TAB moves to a link, RET follows it, q closes the help"
                         "\\[scroll-other-window] scrolls the help; \\[other-window] q closes it")))))))

(defun help--with-window (name work)
  "Do the job of `with-help-window' for the buffer NAME and the function WORK."
  (prog1 (help--fill name work)
    (help--display name)))

(defmacro with-help-window (name &rest body)
  "Run BODY with `standard-output' going to the emptied buffer NAME, and show that as help.
The buffer is not made current.  Return the value of BODY.
See also `help-window-select'."
  (declare (indent 1))
  `(help--with-window ,name (lambda () ,@body)))

(defun help-setup-xref (page _interactive)
  "Note that the help buffer is about to show PAGE, so that the user can come back to it.
PAGE is a list of a function that draws it and the function's arguments."
  (with-current-buffer (help-buffer)
    (when (and help--page (not (equal page help--page)))
      (push (cons (point) help--page) help--earlier)
      (setq help--earlier (take 50 help--earlier)
            help--later nil))
    (setq help--page page)))

(defun help--show (origin compose &rest arguments)
  "Show as help, and return, the text that COMPOSE makes of ARGUMENTS in the buffer ORIGIN."
  (let ((text (with-current-buffer (if (buffer-live-p origin) origin (current-buffer))
                (apply compose arguments))))
    (help-setup-xref `(help--show ,origin ,compose ,@arguments) nil)
    (with-help-window (help-buffer)
      (with-current-buffer standard-output (insert text)))
    text))

(defun help--paragraphs (&rest texts)
  "Return those of TEXTS that are not nil or empty, with a blank line between each two."
  (concat (mapconcat #'string-trim-right (remove "" (remq nil texts)) "\n\n") "\n"))

;;;; History

(defun help--revisit (entry)
  "Draw again the page of ENTRY, which is (POINT . PAGE)."
  (unless (cdr entry)
    (user-error "This text cannot be drawn again"))
  (setq help--page (cdr entry))
  (apply (cadr entry) (cddr entry))
  (goto-char (car entry)))

(defun help--travel (from to)
  "Show the first page in the variable FROM, and put the present one in TO."
  (unless (symbol-value from)
    (user-error "No %s help page" (if (eq from 'help--earlier) "earlier" "later")))
  (push (cons (point) help--page) (symbol-value to))
  (help--revisit (pop (symbol-value from))))

(defun help-go-back ()
  "Show the help page that came before this one."
  (interactive)
  (help--travel 'help--earlier 'help--later))

(defun help-go-forward ()
  "Return to the help page that `help-go-back' left."
  (interactive)
  (help--travel 'help--later 'help--earlier))

(defun help-view-source ()
  "Show the Lisp source of what this help page describes."
  (interactive)
  (push-button (or (text-property-any (point-min) (point-max) 'help--source t)
                   (user-error "This page names no Lisp source"))))

(defun view-echo-area-messages ()
  "Show the end of the log of messages, and return its window."
  (interactive)
  (with-current-buffer (messages-buffer)
    (goto-char (point-max))
    (when-let* ((window (display-buffer (current-buffer))))
      (set-window-point window (point-max))
      window)))

(provide 'help-mode)
