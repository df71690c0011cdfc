;;; printing.el --- Printing and reading data  -*- lexical-binding: t -*-

(defun workload ()
  (let ((data (mapcar (lambda (i) (list i (* i 1.37) (format "s%d" i) 'name (vector i 'a)))
                      (number-sequence 1 500)))
        (total 0))
    (dotimes (_ 200)
      (setq total (+ total (length (car (read-from-string (prin1-to-string data)))))))
    total))
