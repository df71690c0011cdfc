;;; buffer-menu.el --- The list of buffers  -*- lexical-binding: t -*-

(defvar-local Buffer-menu-files-only nil
  "Non-nil means that this list has only the buffers that visit files.")

(defvar-local buffer-menu--chosen nil
  "The buffers that this list is limited to, or nil for no such limit.")

(defvar-keymap Buffer-menu-mode-map
  :doc "The keys of `Buffer-menu-mode'."
  :parent tabulated-list-mode-map
  "RET" #'Buffer-menu-this-window
  "f" #'Buffer-menu-this-window
  "e" #'Buffer-menu-this-window
  "o" #'Buffer-menu-other-window
  "C-o" #'Buffer-menu-switch-other-window
  "1" #'Buffer-menu-1-window
  "v" #'Buffer-menu-select
  "m" #'Buffer-menu-mark
  "d" #'Buffer-menu-delete
  "k" #'Buffer-menu-delete
  "C-k" #'Buffer-menu-delete
  "s" #'Buffer-menu-save
  "u" #'Buffer-menu-unmark
  "DEL" #'Buffer-menu-backup-unmark
  "U" #'Buffer-menu-unmark-all
  "x" #'Buffer-menu-execute
  "%" #'Buffer-menu-toggle-read-only
  "~" #'Buffer-menu-not-modified
  "T" #'Buffer-menu-toggle-files-only
  "SPC" 'next-line)

(define-derived-mode Buffer-menu-mode tabulated-list-mode "Buffer Menu"
  "Switch to the major mode for the list of buffers.
RET visits a buffer.  The keys d and s mark it to be killed or saved, and
x carries the marks out."
  (add-hook 'tabulated-list-revert-hook #'buffer-menu--collect nil t)
  (setq tabulated-list-format
        `[("C" 1 t :pad-right 0) ("R" 1 t :pad-right 0) ("M" 1 t) ("Buffer" 24 t)
          ("Size" 8 ,#'buffer-menu--smaller-p :right-align t) ("Mode" 16 t) ("File" 1 t)])
  (tabulated-list-init-header))

(defun buffer-menu--smaller-p (one other)
  "Return t if the entry ONE has a smaller size than OTHER."
  (< (string-to-number (aref (cadr one) 4)) (string-to-number (aref (cadr other) 4))))

(defun buffer-menu--cells (buffer)
  "Return the unmarked cells that describe BUFFER."
  (with-current-buffer buffer
    (vector (if (eq buffer (window-buffer)) "." " ")
            (if buffer-read-only "%" " ")
            (if (buffer-modified-p) "*" " ")
            (buffer-name)
            (number-to-string (buffer-size))
            (if (stringp mode-name) mode-name (format-mode-line mode-name nil nil buffer))
            (if buffer-file-name (abbreviate-file-name buffer-file-name) ""))))

(defun buffer-menu--listed-p (buffer)
  "Return non-nil if BUFFER belongs in the list in the current buffer."
  (or (buffer-file-name buffer)
      (not (or Buffer-menu-files-only
               (eq buffer (current-buffer))
               (string-prefix-p " " (buffer-name buffer))))))

(defun buffer-menu--collect ()
  "Make new, unmarked entries.  They hold the marks, so sorting must reuse them."
  (setq tabulated-list-entries
        (mapcar (lambda (buffer) (list buffer (buffer-menu--cells buffer)))
                (if buffer-menu--chosen
                    (seq-filter #'buffer-live-p buffer-menu--chosen)
                  (seq-filter #'buffer-menu--listed-p (buffer-list))))))

(defun list-buffers-noselect (&optional files-only buffers)
  "Return a buffer that lists the buffers, or with FILES-ONLY those with files.
If BUFFERS is non-nil, list just those."
  (buffer-menu--make "*Buffer List*" files-only buffers))

(defun buffer-menu--make (name files-only buffers)
  "Return the buffer NAME, filled as `list-buffers-noselect' does for FILES-ONLY and BUFFERS."
  (with-current-buffer (get-buffer-create name)
    (Buffer-menu-mode)
    (setq Buffer-menu-files-only (and files-only t)
          buffer-menu--chosen buffers)
    (buffer-menu--collect)
    (tabulated-list-print)
    (current-buffer)))

(defun list-buffers (&optional files-only)
  "List the buffers in another window.  With FILES-ONLY, list those with files."
  (interactive "P")
  (display-buffer (list-buffers-noselect files-only)))

(defun buffer-menu (&optional files-only)
  "List the buffers in this window.  With FILES-ONLY, list those with files."
  (interactive "P")
  (switch-to-buffer (list-buffers-noselect files-only))
  (message "RET visits, d marks to kill, s to save, u unmarks, x acts on the marks, q quits"))

(defun Buffer-menu-buffer (&optional must-exist)
  "Return the buffer on this line.  If there is none, signal with MUST-EXIST, else give nil."
  (let ((buffer (tabulated-list-get-id)))
    (cond ((buffer-live-p buffer) buffer)
          (must-exist (user-error (if buffer "This buffer has been killed" "No buffer on this line"))))))

(defun Buffer-menu-this-window ()
  "Show this line's buffer in place of the list."
  (interactive)
  (switch-to-buffer (Buffer-menu-buffer t)))

(defun Buffer-menu-other-window ()
  "Select this line's buffer in another window."
  (interactive)
  (switch-to-buffer-other-window (Buffer-menu-buffer t)))

(defun Buffer-menu-switch-other-window ()
  "Show this line's buffer in another window, and stay in the list."
  (interactive)
  (display-buffer (Buffer-menu-buffer t) t))

(defun Buffer-menu-1-window ()
  "Show this line's buffer on the whole screen."
  (interactive)
  (Buffer-menu-this-window)
  (delete-other-windows))

(defun buffer-menu--marked (column mark)
  "Return the live buffers whose rows have MARK in COLUMN."
  (mapcan (lambda (row)
            (pcase (car row)
              (`(,buffer ,cells)
               (and (buffer-live-p buffer) (equal (aref cells column) mark) (list buffer)))))
          (tabulated-list--printed-rows)))

(defun Buffer-menu-select ()
  "Share the screen between this line's buffer and those marked with m."
  (interactive)
  (let ((others (remq (Buffer-menu-buffer t) (buffer-menu--marked 0 ">"))))
    (Buffer-menu-1-window)
    (save-selected-window
      (dolist (buffer others)
        (select-window (split-window-below))
        (switch-to-buffer buffer t)
        (balance-windows)))))

(defun buffer-menu--mark (column mark count)
  "Put MARK in COLUMN of COUNT rows, moving down, or up if COUNT is negative."
  (Buffer-menu-buffer t)
  (dotimes (_ (abs (or count 1)))
    (when (Buffer-menu-buffer)
      (tabulated-list-set-col column mark t)
      (forward-line (if (and count (< count 0)) -1 1)))))

(defun Buffer-menu-mark ()
  "Mark this line's buffer to be shown by \\<Buffer-menu-mode-map>\\[Buffer-menu-select]."
  (interactive)
  (buffer-menu--mark 0 ">" 1))

(defun Buffer-menu-delete (&optional count)
  "Mark COUNT buffers, from this line on, to be killed."
  (interactive "p")
  (buffer-menu--mark 0 "D" count))

(defun Buffer-menu-save ()
  "Mark this line's buffer to be saved."
  (interactive)
  (buffer-menu--mark 2 "S" 1))

(defun buffer-menu--refresh (&rest columns)
  "Show the present state of this line's buffer in COLUMNS, in place of any marks."
  (let ((cells (buffer-menu--cells (Buffer-menu-buffer t))))
    (dolist (column columns)
      (tabulated-list-set-col column (aref cells column) t))))

(defun Buffer-menu-unmark (&optional backwards)
  "Take the marks off this line and move down, or up with BACKWARDS."
  (interactive "P")
  (buffer-menu--refresh 0 2)
  (forward-line (if backwards -1 1)))

(defun Buffer-menu-backup-unmark ()
  "Move up a line and take its marks off."
  (interactive)
  (forward-line -1)
  (buffer-menu--refresh 0 2))

(defun Buffer-menu-unmark-all ()
  "Take the marks off all lines."
  (interactive)
  (tabulated-list-revert))

(defun Buffer-menu-execute ()
  "Save the buffers marked S, then kill those marked D.  A failed save stops it all."
  (interactive)
  (let ((menu (current-buffer))
        (doomed (buffer-menu--marked 0 "D")))
    (dolist (buffer (buffer-menu--marked 2 "S"))
      (with-current-buffer buffer (save-buffer)))
    (mapc #'kill-buffer (remq menu doomed))
    (with-current-buffer menu (tabulated-list-revert))))

(defun Buffer-menu-toggle-read-only ()
  "Make this line's buffer read-only, or writable if it is."
  (interactive)
  (with-current-buffer (Buffer-menu-buffer t) (read-only-mode 'toggle))
  (buffer-menu--refresh 1))

(defun Buffer-menu-not-modified (&optional modified)
  "Declare this line's buffer unmodified, or with MODIFIED the opposite."
  (interactive "P")
  (with-current-buffer (Buffer-menu-buffer t) (set-buffer-modified-p modified))
  (buffer-menu--refresh 2))

(defun Buffer-menu-toggle-files-only (&optional arg)
  "Switch between listing all buffers and those with files; a positive ARG picks the latter."
  (interactive "P")
  (setq Buffer-menu-files-only (if arg (> (prefix-numeric-value arg) 0) (not Buffer-menu-files-only)))
  (tabulated-list-revert))

(define-key ctl-x-map "\C-b" #'list-buffers)
