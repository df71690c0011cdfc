;;; base-modes.el --- The major modes that others derive from  -*- lexical-binding: t -*-

(defun fundamental-mode ()
  "Switch to the major mode that has no settings or keys of its own."
  (interactive)
  (kill-all-local-variables)
  (run-mode-hooks))

(defvar text-mode-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?' "w p" table)
    (modify-syntax-entry ?\" "." table)
    (modify-syntax-entry ?\\ "." table)
    table)
  "The syntax of prose, where an apostrophe is part of a word.")

(define-derived-mode text-mode nil "Text"
  "Switch to the major mode for prose."
  (setq-local require-final-newline mode-require-final-newline))

(define-derived-mode prog-mode nil "Prog"
  "Switch to the major mode that those for programming languages derive from."
  (setq-local require-final-newline mode-require-final-newline
              parse-sexp-ignore-comments t))

(defvar-keymap special-mode-map
  :doc "The keys of `special-mode'."
  :suppress t
  "q" 'quit-window
  "g" 'revert-buffer
  "SPC" 'scroll-up-command
  "DEL" 'scroll-down-command
  "<" 'beginning-of-buffer
  ">" 'end-of-buffer)

(put 'special-mode 'mode-class 'special)

(define-derived-mode special-mode nil "Special"
  "Switch to the major mode for text that is to be read, not edited."
  (setq buffer-read-only t))

(defun set-buffer-major-mode (buffer)
  "Give the new BUFFER the default `major-mode'.
If that is nil, use the mode of the current buffer unless it is special.
The buffer *scratch* gets `initial-major-mode' instead."
  (let ((mode (cond ((equal (buffer-name buffer) "*scratch*") initial-major-mode)
                    ((default-value 'major-mode))
                    ((not (get major-mode 'mode-class)) major-mode))))
    (when mode
      (with-current-buffer buffer
        (funcall mode)))))
