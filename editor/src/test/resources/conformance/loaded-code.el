;; What differs between a loaded file and an evaluated form
(progn
  (case-write "adds.el" ";; -*- lexical-binding: t -*-\n(defun loaded-adds () (let ((seen (list 1))) (add-to-list 'seen 2 t) (add-to-list 'seen 1) seen))")
  (load-file "adds.el")
  (loaded-adds))
;=> (1 2)
