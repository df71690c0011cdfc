;;; columns.el --- Line up an added line with the rest of a listing  -*- lexical-binding: t -*-

(defconst dired--field-regexp "\\([0-9]+, +[0-9]+\\|[0-9][^ ]*\\)\\|[^ ]+"
  "Matches one detail of a file, in group 1 if it is a number or a device's pair of them.")

(defun dired--fields ()
  "Return (START END NUMERIC) for this line's details and name, or nil if it lists no file.
START and END count from the start of the line."
  (when-let ((name (dired--name-start)))
    (let ((line (line-beginning-position))
          (fields nil))
      (save-excursion
        (goto-char (+ line 2))
        (save-match-data
          (while (re-search-forward dired--field-regexp name t)
            (push (list (- (match-beginning 0) line) (- (point) line) (match-beginning 1)) fields))))
      (nreverse (cons (list (- name line) (- name line) nil) fields)))))

(defun dired--neighbour-fields ()
  "Return the fields of the file above this line, or else of the one below, or nil."
  (seq-some (lambda (step) (save-excursion (and (zerop (forward-line step)) (dired--fields))))
            '(-1 1)))

(defun dired--pad-field (index width)
  "Put WIDTH spaces before this line's field number INDEX, if it has one."
  (when-let ((field (nth index (dired--fields))))
    (save-excursion
      (goto-char (+ (line-beginning-position) (car field)))
      (insert-before-markers (propertize (make-string width ?\s) 'invisible 'dired--details)))))

(defun dired--field-lag (own model)
  "Return how far the field OWN stands to the left of MODEL.  Numbers line up by their ends."
  (let ((edge (if (and (nth 2 own) (nth 2 model)) #'cadr #'car)))
    (- (funcall edge model) (funcall edge own))))

(defun dired--align-line ()
  "Give this line the columns of its neighbours, widening those that are too narrow for it."
  (let ((count (length (dired--fields)))
        (name (dired--name)))
    (when (length= (dired--neighbour-fields) count)
      (dotimes (index count)
        (let ((lag (dired--field-lag (nth index (dired--fields))
                                     (nth index (dired--neighbour-fields)))))
          (cond ((> lag 0) (dired--pad-field index lag))
                ((< lag 0) (dired--each-line (lambda (other)
                                               (unless (eq other name)
                                                 (dired--pad-field index (- lag))))))))))))
