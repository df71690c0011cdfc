;;; modify.el --- Common Lisp's macros that change places  -*- lexical-binding: t -*-

(defmacro cl-callf (function place &rest arguments)
  "Store (FUNCTION PLACE ARGUMENTS...) in PLACE and return it.
FUNCTION is not evaluated: it is a name or a lambda expression."
  (declare (indent 2))
  (gv-letplace (getter setter) place
    (funcall setter (cl--call-form function (cons getter arguments)))))

(defmacro cl-callf2 (function first place &rest arguments)
  "Store (FUNCTION FIRST PLACE ARGUMENTS...) in PLACE, as `cl-callf' does."
  (declare (indent 3))
  (macroexp-let2 nil first first
    (gv-letplace (getter setter) place
      (funcall setter (cl--call-form function `(,first ,getter ,@arguments))))))

(defun cl--call-form (function arguments)
  "Return the form that calls FUNCTION, a name or a lambda expression, with ARGUMENTS."
  (if (symbolp function) (cons function arguments) `(funcall #',function ,@arguments)))

(defmacro cl-incf (place &optional amount)
  "Add AMOUNT, by default 1, to PLACE and return the sum."
  (if amount `(cl-callf + ,place ,amount) `(cl-callf 1+ ,place)))

(defmacro cl-decf (place &optional amount)
  "Subtract AMOUNT, by default 1, from PLACE and return the difference."
  (if amount `(cl-callf - ,place ,amount) `(cl-callf 1- ,place)))

(defmacro cl-pushnew (item place &rest keywords)
  "Put ITEM at the front of the list in PLACE unless it is there; return the list.
KEYWORDS are :test, :test-not and :key, as for `cl-adjoin'."
  (macroexp-let2 nil item item
    (gv-letplace (getter setter) place
      (if keywords
          (funcall setter `(cl-adjoin ,item ,getter ,@keywords))
        (macroexp-let2 macroexp-copyable-p list getter
          `(if (memql ,item ,list) ,list ,(funcall setter `(cons ,item ,list))))))))

(defmacro cl-remf (place key)
  "Remove KEY and its value from the property list in PLACE.
Return t if KEY was there, and otherwise nil."
  (gv-letplace (getter setter) place
    (macroexp-let2* nil (key (plist getter))
      `(if (and ,plist (eq (car ,plist) ,key))
           (progn ,(funcall setter `(cddr ,plist)) t)
         (cl--unlink-later-property ,plist ,key)))))

(defun cl--unlink-later-property (plist key)
  "Cut KEY out of PLIST, where it is not the first key.  Return t if it was there."
  (while (and (cddr plist) (not (eq (nth 2 plist) key)))
    (setq plist (cddr plist)))
  (when (cddr plist)
    (setcdr (cdr plist) (nthcdr 4 plist))
    t))

(defun cl--with-places (specs continue &optional resolved)
  "Return the code that CONTINUE builds once the subforms of SPECS are evaluated.
A spec is (PLACE [VALUE]).  CONTINUE gets a list with (GETTER SETTER
[VALUE]) for each, after those already RESOLVED, which are in reverse."
  (if (null specs)
      (funcall continue (reverse resolved))
    (gv-letplace (getter setter) (caar specs)
      (macroexp-let2 nil value (cadar specs)
        (cl--with-places (cdr specs) continue
                         (cons `(,getter ,setter ,@(and (cdar specs) (list value))) resolved))))))

(defun cl--store-form (place value)
  "Return the form that stores VALUE in PLACE, which is from `cl--with-places'."
  (funcall (nth 1 place) value))

(defmacro cl-psetf (&rest pairs)
  "Compute every VALUE, then store each in its PLACE.  Return nil.

\(fn [PLACE VALUE]...)"
  (let ((specs nil))
    (while pairs
      (unless (cdr pairs)
        (error "Odd number of arguments to cl-psetf"))
      (push (list (pop pairs) (pop pairs)) specs))
    (cl--with-places (nreverse specs)
                     (lambda (places)
                       `(progn ,@(mapcar (lambda (place) (cl--store-form place (nth 2 place)))
                                         places)
                               nil)))))

(defmacro cl-psetq (&rest pairs)
  "Compute every VALUE, then give each to its VARIABLE.  Return nil.

\(fn [VARIABLE VALUE]...)"
  `(cl-psetf ,@pairs))

(defun cl--shift-form (places last)
  "Return code that moves the values of PLACES one to the left, and LAST into the last.
The stores run from right to left, after everything has been read."
  (if (null places)
      last
    `(prog1 ,(caar places)
       ,(cl--store-form (car places) (cl--shift-form (cdr places) last)))))

(defmacro cl-shiftf (place &rest more)
  "Give each PLACE the value of the next, and the last one VALUE.
Return what the first held.

\(fn PLACE... VALUE)"
  (let ((forms (cons place more)))
    (cl--with-places (mapcar #'list (butlast forms))
                     (lambda (places) (cl--shift-form places (car (last forms)))))))

(defmacro cl-rotatef (&rest places)
  "Give each of PLACES the value of the next, and the last that of the first.
Return nil."
  (cl--with-places (mapcar #'list places)
                   (lambda (places) `(progn ,(cl--shift-form places (caar places)) nil))))

(defun cl--letf-form (places body)
  "Return the code that runs BODY with PLACES, from `cl--with-places', bound."
  (let (saves bindings stores restores)
    (dolist (place places)
      (let ((getter (car place))
            (old (make-symbol "old")))
        (if (symbolp getter)
            (push (list getter (if (cddr place) (nth 2 place) getter)) bindings)
          (push (list old getter) saves)
          (push (cl--store-form place old) restores)
          (when (cddr place)
            (push (cl--store-form place (nth 2 place)) stores)))))
    `(let (,@(nreverse saves) ,@(nreverse bindings))
       ,@(if restores
             `((unwind-protect (progn ,@(nreverse stores) ,@(or body '(nil))) ,@restores))
           body))))

(defmacro cl-letf (bindings &rest body)
  "Run BODY with each PLACE set to VALUE, and restore them however it ends.
The values are all computed first.  Without a VALUE, PLACE is only
restored.  A PLACE that is a variable is bound as by `let'.

\(fn ((PLACE [VALUE])...) BODY...)"
  (declare (indent 1))
  (cl--with-places bindings (lambda (places) (cl--letf-form places body))))

(defmacro cl-letf* (bindings &rest body)
  "Run BODY as `cl-letf' does, but let each of BINDINGS see those before it."
  (declare (indent 1))
  (if (cdr bindings)
      `(cl-letf (,(car bindings)) (cl-letf* ,(cdr bindings) ,@body))
    `(cl-letf ,bindings ,@body)))
