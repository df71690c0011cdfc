;;; blocks.el --- Common Lisp's blocks, jumps and simple loops  -*- lexical-binding: t -*-

(defun cl--expand-body (body &optional definitions)
  "Return one form for BODY with its macros expanded, local DEFINITIONS included."
  (macroexpand-all (macroexp-progn body) (append definitions macroexpand-all-environment)))

(defun cl--block-tag (name)
  "Return the catch tag of the block called NAME."
  (unless (symbolp name)
    (signal 'wrong-type-argument (list 'symbolp name)))
  (intern (concat "--cl-block-" (symbol-name name) "--")))

(defmacro cl-block (name &rest body)
  "Run BODY, which `cl-return-from' with the unevaluated NAME can leave early.
The `cl-return-from' must be written inside BODY."
  (declare (indent 1))
  (let ((tag (cl--block-tag name))
        (code (cl--expand-body body)))
    (if (macroexp--mentions-p tag code) `(catch ',tag ,code) code)))

(defmacro cl-return-from (name &optional result)
  "Leave the innermost `cl-block' called NAME, making RESULT its value."
  (declare (indent 1))
  `(throw ',(cl--block-tag name) ,result))

(defmacro cl-return (&optional result)
  "Leave the innermost block called nil, such as a `cl-loop', with RESULT."
  `(cl-return-from nil ,result))

(defun cl--do (binder assigner specs end body)
  "Return a `cl-do' loop of SPECS, END and BODY.
BINDER is the operator that binds its variables, and ASSIGNER steps them."
  (let ((bindings nil)
        (steps nil))
    (dolist (spec specs)
      (push (if (consp spec) (list (car spec) (nth 1 spec)) spec) bindings)
      (when (cdr (cdr-safe spec))
        (setq steps `(,@steps ,(car spec) ,(nth 2 spec)))))
    `(cl-block nil
       (,binder ,(nreverse bindings)
                (while (not ,(car end)) ,@body (,assigner ,@steps))
                ,@(cdr end)))))

(defmacro cl-do (specs end &rest body)
  "Repeat BODY until TEST holds, then return the last RESULT.
Each VARIABLE starts as INIT and becomes STEP after each round, all of
them at once.  `cl-return' leaves the loop.

\(fn ((VARIABLE INIT [STEP])...) (TEST RESULT...) BODY...)"
  (declare (indent 2))
  (cl--do 'let 'cl-psetq specs end body))

(defmacro cl-do* (specs end &rest body)
  "Loop as `cl-do' does with END and BODY, but bind and step SPECS one by one."
  (declare (indent 2))
  (cl--do 'let* 'setq specs end body))

(defmacro cl-dolist (spec &rest body)
  "Run `dolist' with SPEC and BODY in a block that `cl-return' can leave."
  (declare (indent 1))
  `(cl-block nil (dolist ,spec ,@body)))

(defmacro cl-dotimes (spec &rest body)
  "Run `dotimes' with SPEC and BODY in a block that `cl-return' can leave."
  (declare (indent 1))
  `(cl-block nil (dotimes ,spec ,@body)))

(defmacro cl-do-symbols (spec &rest body)
  "Run BODY with VARIABLE bound to each symbol of OBARRAY, then return RESULT.

\(fn (VARIABLE [OBARRAY [RESULT]]) BODY...)"
  (declare (indent 1))
  `(cl-block nil
     (mapatoms (lambda (,(car spec)) nil ,@body) ,(nth 1 spec))
     (let (,(car spec)) ,(nth 2 spec))))

(defmacro cl-do-all-symbols (spec &rest body)
  "Run BODY with VARIABLE bound to each interned symbol, then return RESULT.

\(fn (VARIABLE [RESULT]) BODY...)"
  (declare (indent 1))
  `(cl-do-symbols (,(car spec) nil ,(nth 1 spec)) ,@body))

(defun cl--go-expander (labels tag)
  "Return the local macro `go', which throws to TAG a label's number in LABELS."
  (let ((outer (cdr (assq 'go macroexpand-all-environment))))
    (lambda (label)
      (cond ((assoc label labels) `(throw ',tag ,(cdr (assoc label labels))))
            (outer (funcall outer label))
            (t (error "Unknown cl-tagbody go label `%S'" label))))))

(defmacro cl-tagbody (&rest items)
  "Run the lists among ITEMS in order and return nil.
The other items are labels, and (go LABEL) continues from one."
  (let ((tag (make-symbol "tagbody"))
        (start (make-symbol "start"))
        (labels nil)
        (statements nil))
    (dolist (item items)
      (if (consp item)
          (push `(if (<= ,start ,(length labels)) ,item) statements)
        (push (cons item (1+ (length labels))) labels)))
    `(let ((,start 0))
       (while (setq ,start
                    (catch ',tag
                      ,(cl--expand-body (nreverse statements)
                                        `((go . ,(cl--go-expander labels tag))))
                      nil))))))

(defmacro cl-prog (bindings &rest body)
  "Run BODY as a `cl-tagbody' in a block called nil, inside a `let' of BINDINGS."
  (declare (indent 1))
  `(cl-block nil (let ,bindings (cl-tagbody ,@body))))

(defmacro cl-prog* (bindings &rest body)
  "Run BODY as `cl-prog' does, but make BINDINGS one by one."
  (declare (indent 1))
  `(cl-block nil (let* ,bindings (cl-tagbody ,@body))))
