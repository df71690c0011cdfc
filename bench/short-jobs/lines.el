;;; lines.el --- Sorting, indenting and filling lines  -*- lexical-binding: t -*-

(defun workload ()
  (with-temp-buffer
    (dotimes (i 20000)
      (insert (format "line %d: the Quick brown fox, (déjà \"vu\" %d) jumps_over\n"
                      i (% (* i 7919) 1000))))
    (sort-lines t (point-min) (point-max))
    (indent-rigidly (point-min) (point-max) 4)
    (let ((fill-column 60))
      (fill-region (point-min) 200000))
    (buffer-size)))
