;;; lists.el --- Make and trim lists  -*- lexical-binding: t -*-

(defalias 'flatten-list #'flatten-tree)
(defalias 'rplaca #'setcar)
(defalias 'rplacd #'setcdr)
(defalias 'sxhash #'sxhash-equal)
(defalias 'sxhash-equal-including-properties #'sxhash-equal)

(defun ensure-list (object)
  "Return OBJECT if it is a list, and otherwise a list of just OBJECT."
  (if (nlistp object) (cons object nil) object))

(defun butlast (list &optional n)
  "Return a copy of LIST that lacks its final N elements, by default one.
If N is not positive, return LIST itself."
  (let ((dropped (or n 1)))
    (if (> dropped 0)
        (take (- (length list) dropped) list)
      list)))

(defun nbutlast (list &optional n)
  "Cut the final N elements, by default one, off LIST and return it.
If none would remain, return nil and leave LIST alone."
  (ntake (- (length list) (or n 1)) list))

(defun number-sequence (from &optional to step)
  "Return the numbers from FROM that are STEP apart and do not pass TO.
STEP defaults to 1 and may be negative.  If TO is nil or equal to FROM,
the list holds just FROM."
  (cond ((or (null to) (= from to)) (list from))
        ((and step (zerop step)) (error "The increment can not be zero"))
        (t (number-sequence--collect from to (or step 1)))))

(defun number-sequence--collect (from to step)
  "Return FROM and each sum of it and a multiple of STEP, as far as TO."
  (list--check-length (1+ (/ (float (- to from)) step)))
  (let* ((rising (> step 0))
         (anchor (list nil))
         (end anchor)
         (count 0)
         (number from))
    (while (if rising (<= number to) (>= number to))
      ;; Adding STEP again and again would pile up rounding errors.
      (setq end (setcdr end (list number))
            count (1+ count)
            number (+ from (* count step))))
    (cdr anchor)))

(defun list--delete-if (unwanted-p list)
  "Unlink the elements of LIST that satisfy UNWANTED-P.  Return the rest."
  (let* ((anchor (cons nil list))
         (kept anchor))
    (unless (listp list)
      (signal 'wrong-type-argument (list 'listp list)))
    (dotimes (_ (length list))
      (if (funcall unwanted-p (cadr kept))
          (setcdr kept (cddr kept))
        (setq kept (cdr kept))))
    (cdr anchor)))

(defun delete-consecutive-dups (list &optional circular)
  "Unlink from LIST each element that is `equal' to the one before it.
With CIRCULAR non-nil, also drop the last if it equals the first.
Return LIST."
  (let ((previous (make-symbol "none")))
    (list--delete-if (lambda (element)
                       (prog1 (equal element previous)
                         (setq previous element)))
                     list))
  (if (and circular (cdr list) (equal (car list) (car (last list))))
      (nbutlast list)
    list))

(defun member-ignore-case (string list)
  "Return the tail of LIST from the first string that matches STRING, or nil.
Case does not count, and elements of other types are passed over."
  (let ((found (assoc string (mapcar #'list list)
                      (lambda (element wanted)
                        (and (stringp element)
                             (string-equal-ignore-case wanted element))))))
    (and found (memq (car found) list))))

(defun car-less-than-car (first second)
  "Tell whether the list FIRST starts with a smaller number than SECOND does."
  (< (car first) (car second)))
