;;; copying.el --- Copying text to other buffers  -*- lexical-binding: t -*-

(defun buffer--copy-region-to (buffer start end receive)
  "Call RECEIVE in BUFFER, which is made if need be, with the text from START to END."
  (let ((text (buffer-substring start end)))
    (with-current-buffer (get-buffer-create buffer)
      (barf-if-buffer-read-only)
      (funcall receive text)
      nil)))

(defun append-to-buffer (buffer start end)
  "Insert the text from START to END before point in BUFFER.
BUFFER is a buffer or a name, and is made if it does not exist.
Interactively, copy the region."
  (interactive (list (read-buffer "Append to buffer: " (other-buffer (current-buffer) t))
                     (region-beginning) (region-end)))
  (save-excursion
    (buffer--copy-region-to
     buffer start end
     (lambda (text)
       (let ((place (point)))
         (insert text)
         (dolist (window (get-buffer-window-list))
           (when (= (window-point window) place)
             (set-window-point window (point)))))))))

(defun prepend-to-buffer (buffer start end)
  "Insert the text from START to END after point in BUFFER.
BUFFER is a buffer or a name, and is made if it does not exist.
Interactively, copy the region."
  (interactive "BPrepend to buffer: \nr")
  (buffer--copy-region-to buffer start end (lambda (text) (save-excursion (insert text)))))

(defun copy-to-buffer (buffer start end)
  "Make the text from START to END the whole contents of BUFFER.
BUFFER is a buffer or a name, and is made if it does not exist.
Interactively, copy the region."
  (interactive "BCopy to buffer: \nr")
  (buffer--copy-region-to buffer start end
                          (lambda (text)
                            (erase-buffer)
                            (save-excursion (insert text)))))
