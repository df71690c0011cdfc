;;; transfer.el --- What reading and writing files share  -*- lexical-binding: t -*-

(defvar file--compressed nil
  "Nil, or the name of a file to unpack on reading and to pack on writing.")

(defun file--show-progress (activity file state)
  "Show how far ACTIVITY, such as \"Reading\", has come with FILE.
STATE is a percentage, t while waiting for another program, or nil at the end."
  (unless noninteractive
    (let ((message-log-max nil))
      ;; Trouble with the echo area must not leave a file half written.
      (ignore-errors
        (message (and state "%s %s...%s") activity (file-name-nondirectory file)
                 (if (numberp state) (format "%d%%" state) " (C-g stops waiting)"))))))

(defun file--offset (offset)
  "Return OFFSET, a place in a file or nil, as an integer or nil."
  (cond ((or (null offset) (natnump offset)) offset)
        ((and (floatp offset) (<= 0 offset most-positive-fixnum) (= offset (ffloor offset)))
         (floor offset))
        (t (signal 'wrong-type-argument (list 'file-offset offset)))))
