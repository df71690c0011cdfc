;;; forms.el --- Evaluating many forms once each  -*- lexical-binding: t -*-

(defun workload ()
  (let ((total 0))
    (dotimes (i 200000)
      (setq total (+ total (eval `(let ((x ,i)) (if (> x 5) (* x 2) (when x (+ x 1)))) t))))
    total))
