;;; sexps.el --- Scanning balanced expressions  -*- lexical-binding: t -*-

(defun workload ()
  (with-temp-buffer
    (dotimes (i 20000)
      (insert (format "line %d: the Quick brown fox, (déjà \"vu\" %d) jumps_over\n"
                      i (% (* i 7919) 1000))))
    (let ((total 0))
      (dotimes (_ 5)
        (goto-char (point-min))
        (while (< (point) (- (point-max) 30))
          (forward-sexp 1)
          (setq total (1+ total)))
        (setq total (+ total (car (parse-partial-sexp (point-min) (point-max))))))
      total)))
