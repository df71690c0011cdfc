;;; control.el --- Conditionals, loops and quitting  -*- lexical-binding: t -*-

(defmacro when (test &rest body)
  "Run BODY and return its last value, provided that TEST is not nil."
  (declare (indent 1) (debug t))
  (list 'if test (cons 'progn body)))

(defmacro unless (test &rest body)
  "Run BODY and return its last value, provided that TEST is nil."
  (declare (indent 1) (debug t))
  `(if ,test nil ,@body))

(defmacro prog2 (first second &rest body)
  "Run FIRST, SECOND and BODY in turn, and return what SECOND gave."
  (declare (indent 2) (debug t))
  `(progn ,first (prog1 ,second ,@body)))

(defun control--check-loop-spec (spec)
  "Signal unless SPEC has the shape (VARIABLE FORM [RESULT])."
  (unless (consp spec)
    (signal 'wrong-type-argument (list 'consp spec)))
  (unless (memq (length spec) '(2 3))
    (signal 'wrong-number-of-arguments (list '(2 . 3) (length spec)))))

(defmacro dolist (spec &rest body)
  "Run BODY with VARIABLE bound to each element of LIST, then return RESULT.

\(fn (VARIABLE LIST [RESULT]) BODY...)"
  (declare (indent 1))
  (control--check-loop-spec spec)
  (let ((remaining (make-symbol "remaining")))
    `(let ((,remaining ,(nth 1 spec)))
       (while ,remaining
         (let ((,(car spec) (car ,remaining)))
           ,@body)
         (setq ,remaining (cdr ,remaining)))
       ,@(if (and (nthcdr 2 spec) (not lexical-binding))
             `((let (,(car spec)) ,(nth 2 spec)))
           (nthcdr 2 spec)))))

(defmacro dotimes (spec &rest body)
  "Run BODY with VARIABLE bound to each integer from 0 to below COUNT.
Then return RESULT, which sees VARIABLE as the number of rounds.

\(fn (VARIABLE COUNT [RESULT]) BODY...)"
  (declare (indent 1))
  (let ((done (make-symbol "done"))
        (wanted (make-symbol "wanted")))
    `(let ((,wanted ,(nth 1 spec))
           (,done 0))
       (while (< ,done ,wanted)
         (let ((,(car spec) ,done))
           ,@body)
         (setq ,done (1+ ,done)))
       ,@(when (nthcdr 2 spec)
           `((let ((,(car spec) ,done)) ,@(nthcdr 2 spec)))))))

(defmacro push (item place)
  "Put ITEM at the front of the list in PLACE, and return the new list."
  (if (symbolp place)
      `(setq ,place (cons ,item ,place))
    (gv--push item place)))

(defmacro pop (place)
  "Take the first element off the list in PLACE, and return it."
  (if (symbolp place)
      `(car-safe (prog1 ,place (setq ,place (cdr ,place))))
    (gv--pop place)))

(defmacro with-local-quit (&rest body)
  "Run BODY with quitting allowed.
A quit makes this form return nil, and stays pending for the code around it."
  (declare (indent 0) (debug t))
  `(condition-case nil
       (let ((inhibit-quit nil))
         ,@body)
     (quit (control--pass-quit-on))))

(defun control--pass-quit-on ()
  "Request a quit again, and return nil unless it takes effect at once."
  (setq quit-flag t)
  (ignore))
