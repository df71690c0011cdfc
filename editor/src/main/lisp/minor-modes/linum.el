;;; linum.el --- Line numbers in a format of the user's choice  -*- lexical-binding: t -*-

(defcustom linum-format 'dynamic
  "How `linum-mode' writes a line's number.
A string is for `format', a function gets the number and returns the
text, and `dynamic' leaves it to `display-line-numbers'."
  :type '(choice (const dynamic) string function) :group 'linum)

(defface linum '((t :inherit line-number)) "The numbers that `linum-format' writes.")

(defvar-local linum--width nil
  "The columns that the numbers take, or nil unless `linum-format' writes them.")

(defun linum--label (buffer number)
  "Return the text for the line NUMBER of BUFFER.  A faulty format is reported and dropped."
  (with-current-buffer buffer
    (condition-case failure
        (concat (cond ((stringp linum-format) (format linum-format number))
                      ((eq linum-format 'dynamic) (number-to-string number))
                      (t (save-excursion (funcall linum-format number)))))
      (error (setq-local linum-format 'dynamic)
             (message "Error in linum-format: %s" (error-message-string failure))
             (number-to-string number)))))

(defun linum--measure ()
  "Make room for the widest number in each buffer on the screen."
  (dolist (window (window-list nil 'never))
    (with-current-buffer (window-buffer window)
      (when linum-mode
        (setq linum--width (and (not (eq linum-format 'dynamic))
                                (string-width (linum--label (current-buffer)
                                                            (line-number-at-pos (point-max))))))))))

(define-minor-mode linum-mode
  "Number the lines of this buffer, as `linum-format' says."
  :lighter nil
  (add-hook 'window--decorate-hook #'linum--measure)
  (setq linum--width nil
        display-line-numbers (or linum-mode
                                 (and display-line-numbers-mode display-line-numbers-type))))

(defun linum-on ()
  "Turn on `linum-mode', unless this is a minibuffer."
  (unless (minibufferp)
    (linum-mode 1)))

(define-globalized-minor-mode global-linum-mode linum-mode linum-on)

(provide 'linum)
