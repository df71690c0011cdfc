;;; defadvice-assembly.el --- Join the pieces of `defadvice' into one function  -*- lexical-binding: t -*-

(defun ad--enabled (function class)
  "Return (PROTECTED PARAMETERS PREAMBLE . FORMS) for FUNCTION's enabled pieces in CLASS."
  (mapcan (lambda (piece)
            (pcase-let ((`(,_ ,protected ,enabled (advice lambda ,parameters . ,body)) piece))
              (and enabled `((,protected ,parameters ,@(macroexp-parse-body body))))))
          (ad--pieces function class)))

(defun ad--split-parameters (parameters)
  "Return (NAMES . REST): the positional names in PARAMETERS, and the `&rest' one."
  (let ((rest (memq '&rest parameters)))
    (cons (remq '&optional (butlast parameters (length rest))) (nth 1 rest))))

(defun ad--arguments-form (parameters index)
  "Return a form for the list of the arguments in PARAMETERS from INDEX on."
  (pcase-let ((`(,names . ,rest) (ad--split-parameters parameters)))
    `(nthcdr ,index (append (list ,@names) ,rest))))

(defun ad--assignment-form (parameters index values)
  "Return a form that sets the arguments in PARAMETERS from INDEX on to the list VALUES."
  (pcase-let ((`(,names . ,rest) (ad--split-parameters parameters))
              (all (make-symbol "arguments")))
    `(let ((,all (append (take ,index ,(ad--arguments-form parameters 0)) ,values)))
       ,@(mapcar (lambda (name) `(setq ,name (pop ,all))) names)
       ,@(and rest `((setq ,rest ,all))))))

(defun ad--rewrite (form parameters inner)
  "Return FORM with `ad-do-it' as the form INNER, and argument access done on PARAMETERS."
  (let ((walk (lambda (part) (ad--rewrite part parameters inner))))
    (pcase form
      ('ad-do-it inner)
      (`(ad-get-arg ,index) `(car ,(ad--arguments-form parameters index)))
      (`(ad-get-args ,index) (ad--arguments-form parameters index))
      (`(ad-set-args ,index ,values) (ad--assignment-form parameters index (funcall walk values)))
      (`(ad-set-arg ,index ,value)
       `(progn ,(ad--assignment-form
                 parameters index
                 `(cons ,(funcall walk value) (cdr ,(ad--arguments-form parameters index))))
               (car ,(ad--arguments-form parameters index))))
      ((pred proper-list-p) (mapcar walk form))
      (_ form))))

(defun ad--then (earlier protected later)
  "Return a form that runs EARLIER and LATER, if PROTECTED even when EARLIER fails."
  (list (if protected 'unwind-protect 'progn) earlier later))

(defun ad--lambda (before around after parameters)
  "Return a lambda list that runs the pieces BEFORE, AROUND and AFTER.
It takes the advised function and then PARAMETERS."
  (let* ((original (make-symbol "original"))
         (core `(setq ad-return-value (apply ,original ,(ad--arguments-form parameters 0))))
         (code (lambda (piece) (ad--rewrite `(progn ,@(nthcdr 3 piece)) parameters core)))
         (whole nil))
    (dolist (piece before)
      (setq whole (ad--then whole (car piece) (funcall code piece))))
    (dolist (piece (reverse around))
      (setq core (funcall code piece)))
    (setq whole (ad--then whole (assq t around) core))
    (dolist (piece after)
      (setq whole (ad--then whole (car piece) (funcall code piece))))
    `(lambda (,original ,@parameters)
       (let ((ad-return-value nil))
         ,whole
         ad-return-value))))

(defun ad--assemble (function)
  "Return the `:around' advice that runs the pieces that FUNCTION has enabled now."
  (let* ((classes (mapcar (lambda (class) (ad--enabled function class)) ad--classes))
         (pieces (apply #'append classes))
         (declared (car (delq nil (mapcar #'cadr pieces))))
         (command (assq 'interactive (apply #'append (mapcar #'caddr pieces))))
         (assembled nil)
         ;; The parameters are unknown until an autoloaded FUNCTION has been defined.
         (fetch (lambda ()
                  (or assembled
                      (let ((parameters (or declared (help-function-arglist function))))
                        (setq assembled (eval (apply #'ad--lambda `(,@classes ,parameters)))))))))
    (eval `(lambda (&rest arguments)
             ,@(and command (list command))
             (apply (if (eql (function--depth) function--interactive-depth)
                        #'funcall-interactively
                      #'funcall)
                    (funcall ',fetch) arguments))
          t)))
