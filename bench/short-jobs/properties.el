;;; properties.el --- Setting and walking text properties  -*- lexical-binding: t -*-

(defun workload ()
  (with-temp-buffer
    (dotimes (i 20000)
      (insert (format "line %d: the Quick brown fox, (déjà \"vu\" %d) jumps_over\n"
                      i (% (* i 7919) 1000))))
    (let ((runs 0))
      (dotimes (_ 2)
        (goto-char (point-min))
        (while (re-search-forward "[a-z]+" nil t)
          (put-text-property (match-beginning 0) (match-end 0)
                             'face (if (= 0 (% (point) 2)) 'bold 'italic)))
        (let ((position (point-min)))
          (while (setq position (next-single-property-change position 'face))
            (when (get-text-property position 'face)
              (setq runs (1+ runs))))))
      runs)))
