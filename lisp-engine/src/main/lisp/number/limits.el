;;; limits.el --- The ranges of fixnums and floats  -*- lexical-binding: t -*-

(defconst most-positive-fixnum 2305843009213693951
  "The last integer before the positive bignums begin.")
(variable--make-constant 'most-positive-fixnum)

(defconst most-negative-fixnum -2305843009213693952
  "The last integer before the negative bignums begin.")
(variable--make-constant 'most-negative-fixnum)

(defconst array-dimension-limit 1000000001
  "One more than the greatest length of a vector.")

(defmacro number--define-float-limit (template value doc)
  "Define a constant with VALUE and DOC for each float format of Common Lisp.
Its name is TEMPLATE with the format's name for %s.  All four are doubles."
  (cons 'progn
        (mapcar (lambda (size)
                  (list 'defconst (intern (format template size)) value doc))
                '("short" "single" "double" "long"))))

(number--define-float-limit "most-positive-%s-float" 1.7976931348623157e308
  "The greatest finite float.")

(number--define-float-limit "most-negative-%s-float" -1.7976931348623157e308
  "The lowest finite float.")

(number--define-float-limit "least-positive-%s-float" 5e-324
  "The smallest float above zero.")

(number--define-float-limit "least-negative-%s-float" -5e-324
  "The negative float nearest zero.")

(number--define-float-limit "least-positive-normalized-%s-float" 2.2250738585072014e-308
  "The smallest float above zero that has full precision.")

(number--define-float-limit "least-negative-normalized-%s-float" -2.2250738585072014e-308
  "The negative float nearest zero that has full precision.")

(number--define-float-limit "%s-float-epsilon" 1.1102230246251568e-16
  "The smallest float that changes 1.0 when added to it.")

(number--define-float-limit "%s-float-negative-epsilon" 5.551115123125784e-17
  "The smallest float that changes 1.0 when subtracted from it.")
