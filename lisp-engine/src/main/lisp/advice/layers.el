;;; layers.el --- Wrap the function in a place in layers of advice  -*- lexical-binding: t -*-

;; A layer is a closure over the list (HOW ADVICE INNER PROPERTIES).  Layers never
;; change, so a call in progress is not disturbed when advice is added or removed.

(defconst advice--combinators
  (list (cons :around (lambda (new old args) (apply new old args)))
        (cons :before (lambda (new old args) (apply new args) (apply old args)))
        (cons :after (lambda (new old args) (prog1 (apply old args) (apply new args))))
        (cons :override (lambda (new _old args) (apply new args)))
        (cons :before-while (lambda (new old args) (and (apply new args) (apply old args))))
        (cons :before-until (lambda (new old args) (or (apply new args) (apply old args))))
        (cons :after-while (lambda (new old args) (and (apply old args) (apply new args))))
        (cons :after-until (lambda (new old args) (or (apply old args) (apply new args))))
        (cons :filter-args (lambda (new old args) (apply old (funcall new args))))
        (cons :filter-return (lambda (new old args) (funcall new (apply old args))))
        (cons 'as-command (lambda (_new old args) (apply #'funcall-interactively old args))))
  "For each way of advising, a function of the advice, the advised and the arguments.")

(defun advice--layer (how advice inner properties)
  "Return a function that combines ADVICE with INNER as HOW says, and has PROPERTIES."
  (let ((combine (or (cdr (assq how advice--combinators))
                     (error "Unknown add-function location `%S'" how)))
        (advice--layer-parts (list how advice inner properties)))
    (lambda (&rest arguments)
      (if (eql (function--depth) function--interactive-depth)
          (funcall combine (advice--as-command (nth 1 advice--layer-parts))
                   (advice--as-command inner) arguments)
        (funcall combine advice inner arguments)))))

(defun advice--as-command (function)
  "Return a stand-in for FUNCTION through which `called-interactively-p' is true in it."
  (and function (advice--layer 'as-command nil function nil)))

(defun advice--parts (function)
  "Return (HOW ADVICE INNER PROPERTIES) if FUNCTION is a layer of advice, else nil."
  (and (atom function)
       (cdr (assq 'advice--layer-parts (car (function--source function))))))

(defun advice--layers (function)
  "Return the parts of each layer of FUNCTION, outermost first."
  (let ((parts (advice--parts function)))
    (and parts (cons parts (advice--layers (nth 2 parts))))))

(defun advice--innermost (function)
  "Return FUNCTION without any of its advice."
  (let ((parts (advice--parts function)))
    (if parts (advice--innermost (nth 2 parts)) function)))

(defun advice--stack (layers function)
  "Return FUNCTION inside LAYERS, a list such as `advice--layers' returns."
  (dolist (parts (reverse layers) function)
    (setq function (advice--layer (car parts) (nth 1 parts) function (nth 3 parts)))))

(defun advice--property (parts key)
  "Return the property KEY of the layer with PARTS."
  (cdr (assq key (nth 3 parts))))

(defun advice--known-as-p (parts advice)
  "Return non-nil if ADVICE is the function or the name of the layer with PARTS."
  (and advice (or (equal advice (nth 1 parts)) (equal advice (advice--property parts 'name)))))

(defun advice--with (function how advice properties)
  "Return FUNCTION with ADVICE added; see `add-function' for HOW and PROPERTIES."
  (let ((name (cdr (assq 'name properties)))
        (depth (or (cdr (assq 'depth properties)) 0))
        (outer nil)
        (inner nil))
    (dolist (parts (advice--layers function))
      (cond ((equal (or name advice) (if name (advice--property parts 'name) (nth 1 parts))))
            ((< (or (advice--property parts 'depth) 0) depth) (push parts outer))
            (t (push parts inner))))
    (advice--stack (nconc (nreverse outer) (list (list how advice nil properties)) (nreverse inner))
                   (advice--innermost function))))

(defun advice--without (function advice)
  "Return FUNCTION without the layers whose function or name is ADVICE."
  (let ((parts (advice--parts function)))
    (cond ((not (advice-function-member-p advice function)) function)
          ((advice--known-as-p parts advice) (advice--without (nth 2 parts) advice))
          (t (advice--stack (list parts) (advice--without (nth 2 parts) advice))))))

(defun advice-function-member-p (advice function)
  "Return non-nil if FUNCTION has a piece of advice whose function or name is ADVICE."
  (let ((parts (advice--parts function)))
    (cond ((null parts) nil)
          ((advice--known-as-p parts advice) function)
          (t (advice-function-member-p advice (nth 2 parts))))))

(defun advice-function-mapc (visit function)
  "Call VISIT with the function and the properties of each piece of advice in FUNCTION."
  (dolist (parts (advice--layers function))
    (funcall visit (nth 1 parts) (nth 3 parts))))

;;; Places

(defun advice--default-caller (variable)
  "Return the function that calls whatever the default value of VARIABLE then is."
  (or (get variable 'advice--default-caller)
      (put variable 'advice--default-caller
           (lambda (&rest arguments) (apply (default-value variable) arguments)))))

(defun advice--local (variable)
  "Return the function that advice on VARIABLE in this buffer goes around."
  (if (local-variable-p variable) (symbol-value variable) (advice--default-caller variable)))

(defun advice--set-local (variable function)
  "Make FUNCTION this buffer's value of VARIABLE, unless it only calls the default."
  (if (eq function (advice--default-caller variable))
      (kill-local-variable variable)
    (set (make-local-variable variable) function)))

(gv-define-simple-setter advice--local advice--set-local)

(defun advice--place (place)
  "Return the `setf' place that PLACE stands for in `add-function'."
  (pcase place
    (`(local ,variable) `(advice--local ,variable))
    (`(var ,variable) variable)
    ((pred symbolp) `(default-value ',place))
    (_ place)))

(defmacro add-function (how place function &optional properties)
  "Add FUNCTION as advice to the function that is stored in PLACE.
HOW says how FUNCTION and the old function are combined:
  :before, :after   call FUNCTION too, and keep the old function's value
  :around           call FUNCTION with the old function and the arguments
  :override         call FUNCTION alone
  :before-while, :after-while   join the two calls with `and'
  :before-until, :after-until   join the two calls with `or'
  :filter-args      FUNCTION maps the list of arguments to a new list
  :filter-return    FUNCTION maps the value to a new value
In the alist PROPERTIES, `name' identifies the advice, and `depth' puts it
between outermost, -100, and innermost, 100.  Advice with the same name,
or else the same function, is replaced.
A symbol as PLACE means its default value, (local SYMBOL) its value in
this buffer, and (var NAME) a lexical variable.
An `interactive' form in FUNCTION replaces the old one.  If its spec is a
function, that gets the old spec; see `advice-eval-interactive-spec'."
  (gv-letplace (getter setter) (advice--place place)
    (funcall setter `(advice--with ,getter ,how ,function ,properties))))

(defmacro remove-function (place function)
  "Remove the advice whose function or name is FUNCTION from PLACE.
PLACE is as for `add-function'."
  (gv-letplace (getter setter) (advice--place place)
    (macroexp-let2 nil rest `(advice--without ,getter ,function)
      `(unless (eq ,rest ,getter) ,(funcall setter rest)))))

;;; Commands

(defun advice--command-form (function)
  "Return the `interactive' form of FUNCTION, loading it only if it is a command."
  (and (commandp function t) (interactive-form function)))

(defun advice--interactive-form (parts)
  "Return the `interactive' form of the layer with PARTS."
  (let* ((own (advice--command-form (nth 1 parts)))
         (inherited (advice--command-form (nth 2 parts)))
         (spec (nth 1 own))
         (old-spec (nth 1 inherited)))
    (if (not (or (functionp spec) (eq (car-safe spec) 'function)))
        (or own inherited)
      (when (consp old-spec)
        (setq old-spec `(eval ',old-spec ',(wick--function-environment (nth 2 parts)))))
      `(interactive (funcall ,(if (symbolp spec) `#',spec spec) ',old-spec)))))

(defun advice--environment (parts)
  "Return the lexical environment of the `interactive' form of the layer with PARTS."
  (wick--function-environment (nth (if (commandp (nth 1 parts) t) 1 2) parts)))

(declare-function call-interactively "loop/interactive")

(defun advice-eval-interactive-spec (spec)
  "Return the list of arguments that the `interactive' SPEC gives."
  (if (stringp spec)
      (call-interactively `(lambda (&rest arguments) (interactive ,spec) arguments))
    (eval spec t)))
