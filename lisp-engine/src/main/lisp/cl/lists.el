;;; lists.el --- Common Lisp's list accessors and constructors  -*- lexical-binding: t -*-

(dolist (pair '((cl-first . car) (cl-second . cadr) (cl-third . caddr) (cl-fourth . cadddr)
                (cl-rest . cdr) (cl-copy-seq . copy-sequence) (cl-svref . aref)))
  (defalias (car pair) (cdr pair)))

(dolist (name '(caaar caadr cadar caddr cdaar cdadr cddar cdddr
                caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
                cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))
  (defalias (intern (format "cl-%s" name)) name))

(defmacro cl--define-ordinal (name index)
  "Define NAME to read, and as a place to set, the element of a list at INDEX."
  `(progn (defun ,name (list)
            ,(format "Return element number %d of LIST, counting from one." (1+ index))
            (nth ,index list))
          (gv-define-setter ,name (value list)
            (list 'setcar (list 'nthcdr ,index list) value))))

(cl--define-ordinal cl-fifth 4)
(cl--define-ordinal cl-sixth 5)
(cl--define-ordinal cl-seventh 6)
(cl--define-ordinal cl-eighth 7)
(cl--define-ordinal cl-ninth 8)
(cl--define-ordinal cl-tenth 9)

(defun cl-endp (list)
  "Tell whether LIST is empty.  Signal an error if it is no list."
  (cond ((consp list) nil)
        ((null list))
        (t (signal 'wrong-type-argument (list 'list list 'x)))))

(defun cl-list* (first &rest others)
  "Return a list of FIRST and OTHERS whose tail is the last argument."
  (let ((backwards (reverse (cons first others))))
    (cl-nreconc (cdr backwards) (car backwards))))

(defun cl-revappend (list tail)
  "Return the elements of LIST in reverse order, followed by TAIL."
  (nconc (reverse list) tail))

(defun cl-nreconc (list tail)
  "Reverse LIST in place, attach TAIL to its end, and return the whole."
  (if list (nconc (nreverse list) tail) tail))

(defun cl-copy-list (list)
  "Return a copy of the conses of LIST, which may be dotted."
  (if (consp list)
      (nconc (take (safe-length list) list) (cdr (last list)))
    (car list)))

(defun cl-ldiff (list tail)
  "Return a copy of the part of LIST that comes before the cons TAIL."
  (let ((count 0)
        (rest list))
    (while (not (or (atom rest) (eq rest tail)))
      (setq count (1+ count)
            rest (cdr rest)))
    (take count list)))

(defun cl-tailp (tail list)
  "Tell whether TAIL is LIST itself or one of its successive cdrs."
  (eql tail (nthcdr (length (cl-ldiff list tail)) list)))

(defun cl-list-length (list)
  "Return the length of LIST, or nil if it is circular."
  (unless (listp list)
    (signal 'wrong-type-argument (list 'list list 'x)))
  (condition-case nil
      (length list)
    (circular-list nil)))

(defun cl-acons (key value alist)
  "Return ALIST with an entry for KEY and VALUE in front."
  `((,key . ,value) . ,alist))

(defun cl-pairlis (keys values &optional alist)
  "Return ALIST with entries in front that pair each of KEYS with one of VALUES."
  (append (cl-mapcar #'cons keys values) alist))
