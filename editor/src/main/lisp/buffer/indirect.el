;;; indirect.el --- Buffers that share or trade their text  -*- lexical-binding: t -*-

(defvar clone-indirect-buffer-hook nil
  "Hook run in a new indirect buffer that starts as a copy of another.")

(defconst indirect--uncopied-variables
  '(buffer-file-name buffer-file-truename buffer-auto-save-file-name buffer-file-number
    buffer-backed-up buffer-saved-size buffer-display-count buffer-display-time
    buffer-undo-list enable-multibyte-characters)
  "Variables about the file, the text or the buffer's past, which a clone does not copy.")

(defconst indirect--text-variables '(buffer-undo-list enable-multibyte-characters mark-active)
  "Variables that go with the text when two buffers trade texts.")

(defun indirect--copy-state (source clone)
  "Give CLONE the local variables, keymap and syntax table of the buffer SOURCE."
  (let ((tables (with-current-buffer source
                  (list (current-local-map) (syntax-table)))))
    (with-current-buffer clone
      (dolist (local (buffer-local-variables source))
        (cond ((symbolp local) (makunbound (make-local-variable local)))
              ((memq (car local) indirect--uncopied-variables))
              (t (set (make-local-variable (car local))
                      (if (and (markerp (cdr local)) (eq (marker-buffer (cdr local)) source))
                          (copy-marker (marker-position (cdr local))
                                       (marker-insertion-type (cdr local)))
                        (cdr local))))))
      (use-local-map (nth 0 tables))
      (set-syntax-table (nth 1 tables))
      (run-hooks 'clone-indirect-buffer-hook))))

(defun indirect--read-clone-arguments ()
  "Return the arguments for a cloning command, asking for a name if it has a prefix."
  (list (and current-prefix-arg (read-buffer "Name of indirect buffer: " (current-buffer))) t))

(defun clone-indirect-buffer (newname display-flag &optional norecord)
  "Return a new indirect buffer that starts as a copy of the current one.
It is called NEWNAME, by default this buffer's name, with a number added
if that is taken.  With DISPLAY-FLAG, select it by `pop-to-buffer', which
receives NORECORD.  Interactively, a prefix argument asks for NEWNAME."
  (interactive (indirect--read-clone-arguments))
  (when (get major-mode 'no-clone-indirect)
    (error "Cannot indirectly clone a buffer in %s mode" mode-name))
  (let* ((stem (replace-regexp-in-string "<[0-9]+>\\'" "" (or newname (buffer-name))))
         (clone (make-indirect-buffer (current-buffer) (generate-new-buffer-name stem) t)))
    (when display-flag
      (pop-to-buffer clone nil norecord))
    clone))

(defun clone-indirect-buffer-other-window (newname display-flag &optional norecord)
  "Like `clone-indirect-buffer', but with DISPLAY-FLAG always use another window.
NEWNAME and NORECORD mean the same as there."
  (interactive (indirect--read-clone-arguments))
  (let ((clone (clone-indirect-buffer newname nil)))
    (when display-flag
      (pop-to-buffer clone t norecord))
    clone))

(define-key ctl-x-4-map "c" #'clone-indirect-buffer-other-window)

(defun buffer-swap-text (buffer)
  "Trade the text of the current buffer for that of BUFFER.
Point, the mark, narrowing, markers, overlays and undo history go with it."
  (buffer--swap-text buffer)
  (dolist (variable indirect--text-variables)
    (let ((own (symbol-value variable)))
      (set variable (buffer-local-value variable buffer))
      (with-current-buffer buffer (set variable own))))
  (dolist (traded (list (current-buffer) buffer))
    (with-current-buffer traded
      (dolist (window (get-buffer-window-list traded))
        (set-window-start window (point-min) t)
        (set-window-point window (point))))))
