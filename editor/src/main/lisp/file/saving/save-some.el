;;; save-some.el --- Offer to save many buffers  -*- lexical-binding: t -*-

(defvar-local buffer-offer-save nil
  "Non-nil means to offer to save this buffer on leaving, though it visits no file.
The value `always' has `save-some-buffers' offer it at other times too.")
(put 'buffer-offer-save 'permanent-local t)

(defvar-local buffer-save-without-query nil
  "Non-nil means that `save-some-buffers' saves this buffer without asking.")

(defcustom save-some-buffers-default-predicate nil
  "The PRED of `save-some-buffers' when it is given none."
  :type '(choice (const nil) function)
  :group 'files)

(defun save-some--wanted-p (pred)
  "Return non-nil if `save-some-buffers' with PRED considers the current buffer."
  (and (buffer-modified-p)
       (or buffer-file-name
           (and (> (buffer-size) 0)
                (or (eq buffer-offer-save 'always) (and pred buffer-offer-save))))
       (or (not (functionp pred)) (funcall pred))))

(defun save-some--candidates (pred)
  "Return the buffers that `save-some-buffers' with PRED considers."
  (delq nil (mapcar (lambda (buffer)
                      (and (with-current-buffer buffer (save-some--wanted-p pred)) buffer))
                    (buffer-list))))

(defun save-some--read-answer ()
  "Ask whether to save the current buffer, and return the answer's name."
  (let ((answers '((?y . yes) (?\s . yes) (?n . no) (?\d . no)
                   (?d . diff) (?! . all) (?. . last) (?q . stop) (?\r . stop))))
    (cdr (assq (read-char-choice (format "Save %s %s? (y, n, d for a diff, !, . or q) "
                                         (if buffer-file-name "file" "buffer")
                                         (or buffer-file-name (buffer-name)))
                                 (mapcar #'car answers))
               answers))))

(defun save-some--ask ()
  "Ask whether to save the current buffer.  Return `yes', `no', `all', `last' or `stop'."
  (save-window-excursion
    (let ((answer nil))
      (while (eq (setq answer (save-some--read-answer)) 'diff)
        (if buffer-file-name (diff-buffer-with-file) (display-buffer (current-buffer))))
      answer)))

(defun save-some-buffers (&optional arg pred)
  "Offer to save each modified buffer that visits a file.
Answer y or n for each, d to see its changes, ! to save all the rest, . to
save this one and stop, or q to stop.
With non-nil ARG, save them all without asking.
If PRED is non-nil, also consider buffers with `buffer-offer-save'; if it
is a function, consider only buffers in which it returns non-nil."
  (interactive "P")
  (let ((buffers (save-some--candidates (or pred save-some-buffers-default-predicate)))
        (answer (and arg 'all)))
    (dolist (buffer buffers)
      (when (buffer-live-p buffer)
        (with-current-buffer buffer
          (unless buffer-save-without-query
            (setq answer (cond ((eq answer 'all) 'all)
                               ((memq answer '(last stop)) 'stop)
                               (t (save-some--ask)))))
          (when (or buffer-save-without-query (memq answer '(yes all last)))
            (save-buffer)))))
    (when (and (not buffers) (called-interactively-p 'any))
      (message "(No files need saving)"))
    (and buffers t)))
