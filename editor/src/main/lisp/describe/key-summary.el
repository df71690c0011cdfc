;;; key-summary.el --- The main keys on one screen  -*- lexical-binding: t -*-

(defconst key-summary--columns
  '(("Files" (find-file "C-x C-f" "open") (save-buffer "C-x C-s" "save")
     (write-file "C-x C-w" "save as") (save-buffers-kill-terminal "C-x C-c" "exit")
     "" "Buffers and windows" (switch-to-buffer "C-x b" "switch buffer")
     (list-buffers "C-x C-b" "list buffers") (kill-buffer "C-x k" "close buffer")
     (split-window-below "C-x 2" "split below") (split-window-right "C-x 3" "split beside")
     (other-window "C-x o" "next window") (delete-other-windows "C-x 1" "only this one"))
    ("Editing" (undo "C-_" "undo") (set-mark-command "C-SPC" "start selecting")
     (kill-region "C-w" "cut") (kill-ring-save "M-w" "copy") (yank "C-y" "paste")
     (kill-line "C-k" "cut rest of line")
     "" "Searching" (isearch-forward "C-s" "search") (isearch-backward "C-r" "search back")
     (query-replace "M-%" "replace"))
    ("Moving" (move-beginning-of-line "C-a" "line start") (move-end-of-line "C-e" "line end")
     (forward-word "M-f" "next word") (backward-word "M-b" "previous word")
     (scroll-up-command "C-v" "page down") (scroll-down-command "M-v" "page up")
     (beginning-of-buffer "M-<" "top") (end-of-buffer "M->" "bottom")
     (goto-line "M-g g" "go to line")
     "" "Anything else" (keyboard-quit "C-g" "cancel") (execute-extended-command "M-x" "run by name")))
  "The columns of the summary.  A line is a heading or (COMMAND USUAL-KEY PURPOSE).")

(defun key-summary--line (line)
  "Return the text for LINE of `key-summary--columns', with the key that works now."
  (pcase line
    (`(,command ,usual ,purpose)
     (let ((key (if (eq (key-binding (kbd usual)) command)
                    (kbd usual)
                  (where-is-internal command nil t))))
       (if key (format "%-7s %s" (key-description key) purpose) (format "M-x %s" command))))
    (_ (propertize (or line "") 'face 'bold))))

(defun help-for-help ()
  "Show the main keys in the selected window, until q is typed."
  (interactive)
  (with-current-buffer (window--emptied-buffer "*Main Keys*" 'temp-buffer-setup-hook)
    (insert "C-x means Ctrl and x.  M-x means Alt and x, or Esc and then x.\n\n")
    (dotimes (row (apply #'max (mapcar #'length key-summary--columns)))
      (insert (string-trim-right
               (mapconcat (lambda (column) (string-pad (key-summary--line (nth row column)) 25))
                          key-summary--columns " "))
              "\n"))
    (insert "\nPause after a key such as C-x to see what can follow.  Type q to go back.\n")
    (goto-char (point-min))
    (set-buffer-modified-p nil)
    (help-mode))
  (pop-to-buffer-same-window "*Main Keys*"))

(define-keymap :keymap help-map
  "?" #'help-for-help
  "C-h" #'help-for-help
  "<f1>" #'help-for-help
  "C-g" #'keyboard-quit)
