;; Parameter lists
(progn (require 'cl-lib) (cl-defmacro cld-with ((var &key (by 1)) . body) `(let ((,var ,by)) ,@body)) (eval '(cld-with (x :by 3) (* x 2)) t))
;=> 6
(progn (require 'cl-lib) (cl-defun cld-two (a &optional (b 1)) (list a b)) (cld-two 1 2 3))
;=> !(wrong-number-of-arguments cld-two 3)
(progn (require 'cl-lib) (cl-defun cld-key (&key a _b) a) (list (cld-key :b 1 :a 2 :a 3) (cld-key :z 1 :allow-other-keys t) (condition-case e (cld-key :z 1) (error e))))
;=> (2 nil (error "Keyword argument :z not one of (:a :b)"))
(progn (require 'cl-lib) (cl-destructuring-bind (a b) '(1) (list a b)))
;=> !(wrong-number-of-arguments (a b) 1)
(progn (require 'cl-lib) (cl-destructuring-bind (&whole all a &rest (b c)) '(1 2 3) (list all a b c)))
;=> ((1 2 3) 1 2 3)
(progn (require 'cl-lib) (cl-define-compiler-macro cld-square (&whole form x) (if (numberp x) (* x x) form)) (list (cl-compiler-macroexpand '(cld-square 3)) (cl-compiler-macroexpand '(cld-square y))))
;=> (9 (cld-square y))
;; Types
(progn (require 'cl-lib) (cl-etypecase 1.5 (integer 1) (string 2)))
;=> !(error "cl-etypecase failed: 1.5, (integer string)")
(progn (require 'cl-lib) (let ((x 1)) (list (cl-assert (= x 1)) (condition-case e (cl-assert (= x 2) t) (error e)) (condition-case e (cl-assert nil nil "Bad %d" x) (error e)))))
;=> (nil (cl-assertion-failed (= x 2) 1) (error "Bad 1"))
(progn (require 'cl-lib) (cl-deftype cld-from (&optional low) `(integer ,low *)) (list (cl-typep -4 'cld-from) (cl-typep -4 '(cld-from 0))))
;=> (t nil)
(progn (require 'cl-lib) (cl-typep 1 'cld-no-such-type))
;=> !(error "Unknown type cld-no-such-type")
;; Structures
(progn (require 'cl-lib) (cl-defstruct cld-a (x 1 :read-only t) y) (list (cl-struct-slot-info 'cld-a) (condition-case e (cld-a-x 3) (error e)) (condition-case e (cl-struct-slot-offset 'cld-a 'z) (error e))))
;=> (((cl-tag-slot) (x 1 :read-only t) (y nil)) (wrong-type-argument cld-a 3) (cl-struct-unknown-slot cld-a z))
(progn (require 'cl-lib) (cl-defstruct (cld-l (:type list) :named) x) (cl-defstruct (cld-m (:include cld-l)) y) (let ((m (make-cld-m :x 1))) (setf (cld-m-y m) 2) (list m (cld-l-p m) (cld-l-p 3) (cld-l-x m))))
;=> ((cld-m 1 2) t nil 1)
(progn (require 'cl-lib) (cl-defstruct (cld-b (:conc-name nil) (:constructor cld-b (&optional cld-x))) (cld-x 4) (cld-y 5)) (list (cld-b) (cld-y (cld-b 1)) (make-cld-b :cld-y 0)))
;=> (#s(cld-b 4 5) 5 #s(cld-b 4 0))
(progn (require 'cl-lib) (cl-defstruct (cld-o (:type vector) :named (:initial-offset 1)) x) (make-cld-o :x 1))
;=> [nil cld-o 1]
;; Generic functions
(progn (require 'cl-lib) (cl-defgeneric cld-order (a b) (:argument-precedence-order b a)) (cl-defmethod cld-order ((_ integer) _b) 'first) (cl-defmethod cld-order (_a (_ integer)) 'second) (list (cld-order 1 1) (cld-order 1 'x) (condition-case e (cld-order 'x 'x) (error e))))
;=> (second first (cl-no-applicable-method cld-order x x))
(progn (require 'cl-lib) (cl-defmethod cld-kind ((_ list)) 'list) (cl-defmethod cld-kind ((_ symbol)) 'symbol) (cl-defmethod cld-kind ((_ sequence)) 'sequence) (cl-defmethod cld-kind ((_ (eql 'k))) 'k) (mapcar #'cld-kind '(nil (1) a k "s" a)))
;=> (symbol list symbol k sequence symbol)
(progn (require 'cl-lib) (cl-defmethod cld-only :before (_) nil) (cld-only 1))
;=> !(cl-no-primary-method cld-only 1)
(progn (require 'cl-lib) (cl-defmethod cld-bad ((_ cld-no-such-type)) nil))
;=> !(error "Unknown specializer cld-no-such-type")
(progn (require 'cl-lib) (defvar cld-flag nil) (cl-defmethod cld-context () 'off) (cl-defmethod cld-context (&context (cld-flag (eql t))) (list 'on (cl-call-next-method))) (list (cld-context) (progn (setq cld-flag t) (cld-context))))
;=> (off (on off))
;; Printing
(progn (require 'cl-lib) (require 'cl-print) (cl-defstruct cld-p x y) (cl-prin1-to-string (list (make-cld-p :x "s" :y [1 (2 . 3)]) ''a '#'b)))
;=> "(#s(cld-p :x \"s\" :y [1 (2 . 3)]) 'a #'b)"
(progn (require 'cl-lib) (require 'cl-print) (cl-defstruct cld-q x) (cl-defmethod cl-print-object ((_ cld-q) stream) (princ "<q>" stream)) (cl-prin1-to-string (vector (make-cld-q))))
;=> "[<q>]"
(progn (require 'cl-print) (let ((print-length 2) (print-level 2)) (substring-no-properties (cl-prin1-to-string '((1 (2)) [1 2 3] 4)))))
;=> "((1 ...) [1 2 ...] ...)"
(progn (require 'cl-print) (let ((print-circle t) (x (list 1))) (cl-prin1-to-string (list x x (cons 2 x)))))
;=> "(#1=(1) #1# (2 . #1#))"
(progn (require 'cl-print) (let ((x (list 1))) (setcar x x) (cl-prin1-to-string x)))
;=> "(#0)"
