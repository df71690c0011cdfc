;;; places.el --- The places that `setf' knows from the start  -*- lexical-binding: t -*-

(dolist (pair '((car setcar)
                (cdr setcdr)
                (aref aset)
                (get put)
                (function-get function-put)
                (symbol-value set)
                (symbol-function fset)
                (symbol-plist setplist)
                (default-value set-default)
                (default-toplevel-value set-default-toplevel-value t)
                (char-table-parent set-char-table-parent)
                (char-table-range set-char-table-range)
                (char-table-extra-slot set-char-table-extra-slot)
                (match-data set-match-data t)))
  (apply #'gv--set-simple-setter pair))

(defun places--define-compositions (path)
  "Make places of the accessors such as `cadr' whose middle letters end in PATH."
  (when (< (length path) 4)
    (dolist (step '(("a" . setcar) ("d" . setcdr)))
      (let ((inner (intern (concat "c" path "r"))))
        (gv--set-setter (intern (concat "c" (car step) path "r"))
                        (lambda (value list) `(,(cdr step) (,inner ,list) ,value))))
      (places--define-compositions (concat (car step) path)))))

(mapc #'places--define-compositions '("a" "d"))

(gv-define-setter nth (value index list)
  `(setcar (nthcdr ,index ,list) ,value))

(gv-define-setter elt (value sequence index)
  `(places--set-element ,sequence ,index ,value))

(defun places--set-element (sequence index value)
  "Make VALUE the element of SEQUENCE at INDEX, and return VALUE."
  (if (listp sequence)
      (setcar (nthcdr index sequence) value)
    (aset sequence index value)))

(gv-define-setter gethash (value key table &optional _default)
  `(puthash ,key ,value ,table))

(gv-define-expander nthcdr
  (lambda (continue index place)
    (macroexp-let2 nil index index
      (gv-letplace (getter setter) place
        (funcall continue `(nthcdr ,index ,getter)
                 (lambda (value)
                   (macroexp-let2 nil value value
                     `(if (> ,index 0)
                          (setcdr (nthcdr (1- ,index) ,getter) ,value)
                        ,(funcall setter value)))))))))

(defun places--derived (continue place make-getter make-whole)
  "Call CONTINUE for a part of PLACE that is set by storing a new whole.
MAKE-GETTER makes the form that reads the part from one that reads the
whole.  MAKE-WHOLE makes the form for the new whole from that and the value."
  (gv-letplace (getter setter) place
    (funcall continue (funcall make-getter getter)
             (lambda (value)
               (macroexp-let2 nil value value
                 `(progn ,(funcall setter (funcall make-whole getter value)) ,value))))))

(gv-define-expander plist-get
  (lambda (continue place key)
    (macroexp-let2 nil key key
      (places--derived continue place
                       (lambda (plist) `(plist-get ,plist ,key))
                       (lambda (plist value) `(places--plist-with ,plist ,key ,value))))))

(defun places--plist-with (plist key value)
  "Return PLIST with KEY set to VALUE: in place, or at the front if KEY is new."
  (if (plist-member plist key)
      (plist-put plist key value)
    `(,key ,value ,@plist)))

(gv-define-expander alist-get
  (lambda (continue key place &optional default remove test)
    (macroexp-let2* nil (key default test)
      (places--derived continue place
                       (lambda (alist) `(alist-get ,key ,alist ,default nil ,test))
                       (lambda (alist value)
                         `(places--alist-with ,alist ,key ,value ,test
                                              ,(and remove `(and ,remove (eql ,value ,default)))))))))

(defun places--alist-with (alist key value test remove)
  "Return ALIST with KEY, found by TEST, set to VALUE; or without KEY if REMOVE."
  (let ((entry (if test (assoc key alist test) (assq key alist))))
    (cond (remove (if entry (delq entry alist) alist))
          (entry (setcdr entry value) alist)
          (t (cons (cons key value) alist)))))

(gv-define-expander substring
  (lambda (continue place from &optional to)
    (macroexp-let2* nil (from to)
      (places--derived continue place
                       (lambda (string) `(substring ,string ,from ,to))
                       (lambda (string value)
                         `(concat (substring ,string 0 ,from) ,value
                                  (and ,to (substring ,string ,to))))))))

(defun places--in-last-form (continue forms)
  "Return FORMS with the last, which is a place, replaced by what CONTINUE makes of it."
  (append (butlast forms) (list (gv-get (car (last forms)) continue))))

(dolist (operator '(progn let let*))
  (function-put operator 'gv-expander
                (lambda (continue &rest forms)
                  (cons operator (places--in-last-form continue forms)))))

(gv-define-expander if
  (lambda (continue test then &rest else)
    `(if ,test ,(gv-get then continue) ,@(places--in-last-form continue else))))

(gv-define-expander cond
  (lambda (continue &rest clauses)
    (cons 'cond (mapcar (lambda (clause) (places--in-last-form continue clause)) clauses))))

(gv-define-expander eq
  (lambda (continue place item)
    (gv-letplace (getter setter) place
      (macroexp-let2 nil item item
        (funcall continue `(eq ,getter ,item)
                 (lambda (value)
                   `(cond (,value ,(funcall setter item))
                          ((eq ,getter ,item) ,(funcall setter nil)))))))))

(defmacro with-memoization (place &rest body)
  "Return the value in PLACE, first storing that of BODY there if it is nil."
  (declare (indent 1))
  (gv-letplace (getter setter) place
    `(or ,getter
         ,(macroexp-let2 nil value (macroexp-progn body)
            `(progn ,(funcall setter value) ,value)))))
