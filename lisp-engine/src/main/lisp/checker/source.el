;;; source.el --- Find where a form stands in a file's text  -*- lexical-binding: t -*-

;; The reader keeps no positions.  They are worked out again for each finding,
;; so code without faults pays nothing for them.

(defun checker--skip-blanks (text position)
  "Return the first index of TEXT from POSITION on that is outside blanks and comments."
  (while (memq (and (< position (length text)) (aref text position))
               '(?\s ?\t ?\n ?\r ?\f ?\;))
    (setq position (if (eq (aref text position) ?\;)
                       (or (string-search "\n" text position) (length text))
                     (1+ position))))
  position)

(defun checker--line-at (text position)
  "Return the number of the line of TEXT that holds POSITION."
  (let ((line 1)
        (newline -1))
    (while (and (setq newline (string-search "\n" text (1+ newline))) (< newline position))
      (setq line (1+ line)))
    line))

(defun checker--route (tree target &optional seen)
  "Return the indices that lead from TREE down to TARGET and then t, or nil.
SEEN is a table of the conses passed so far, since TREE may be circular."
  (let ((seen (or seen (make-hash-table :test #'eq)))
        (route (and (eq tree target) (list t)))
        (index 0))
    (while (and (not route) (consp tree) (not (gethash tree seen)))
      (puthash tree t seen)
      (let ((rest (checker--route (pop tree) target seen)))
        (setq route (and rest (cons index rest))
              index (1+ index))))
    route))

(defun checker--element-start (text position index)
  "Return where element INDEX of the list at POSITION in TEXT starts, or nil if unclear."
  (cond ((eq (string-match "#'\\|,@\\|['`,]" text position) position)
         (checker--skip-blanks text (match-end 0)))
        ((eq (aref text position) ?\()
         (setq position (1+ position))
         ;; A dot or a #1# cannot be read apart from its surroundings.
         (ignore-error invalid-read-syntax
           (dotimes (_ index)
             (setq position (cdr (read-from-string text position))))
           (checker--skip-blanks text position)))))

(defun checker--position (text start path symbol)
  "Return the index in TEXT of the first form of PATH that was written there.
PATH lists nested forms from the inside out, and its last was read at
START.  If SYMBOL is non-nil and occurs in that form, go on to it."
  (let ((top (car (last path)))
        (route nil))
    (while (and path (not (setq route (checker--route top (car path)))))
      (pop path))
    (setq route (append (butlast route) (and symbol (butlast (checker--route (car path) symbol)))))
    (while route
      (let ((inner (checker--element-start text start (pop route))))
        (if inner (setq start inner) (setq route nil))))
    start))
