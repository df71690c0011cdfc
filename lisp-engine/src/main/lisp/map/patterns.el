;;; patterns.el --- Use the values of maps as places and variables  -*- lexical-binding: t -*-

(defun map--with (map key value test)
  "Give KEY, found by TEST, the VALUE in MAP.  Return MAP, or a new map if it takes one."
  (if (and (eq (map--kind map) 'alist) (not (map-contains-key map key test)))
      (map-insert map key value)
    (condition-case nil
        (progn (apply #'map-put! map key value (and test (list test)))
               map)
      (map-not-inplace (map-insert map key value)))))

(gv-define-expander map-elt
  (lambda (continue place key &optional default test)
    (gv-letplace (map set-map) place
      (macroexp-let2* nil (key default test)
        (funcall continue
                 `(map-elt ,map ,key ,default ,@(and test (list test)))
                 (lambda (value)
                   (macroexp-let2* nil (value (old map) (new `(map--with ,old ,key ,value ,test)))
                     `(progn (unless (eq ,new ,old) ,(funcall set-map new))
                             ,value))))))))

(defmacro map-put (map key value &optional test)
  "Give KEY the VALUE in the place MAP.  TEST is as for `map-elt'."
  (declare (obsolete map-put! "27.1"))
  `(setf (map-elt ,map ,key nil ,test) ,value))

(defun map--value (key map)
  "Return the value of KEY in MAP."
  (map-elt map key))

(defun map--entry-pattern (entry)
  "Return the `pcase' pattern on a whole map for one ENTRY of a `map' pattern."
  (cond ((consp entry) `(app (map--value ,(nth 0 entry)) ,(nth 1 entry)))
        ((keywordp entry)
         (map--entry-pattern (list entry (intern (substring (symbol-name entry) 1)))))
        (t (map--entry-pattern (list (list 'quote entry) entry)))))

(pcase-defmacro map (&rest entries)
  "Match a map whose values match ENTRIES; a missing value is nil.
An entry (KEY PATTERN) matches the value for the form KEY.  The entries
NAME and :NAME both bind the variable NAME to the value for that symbol."
  `(and (pred mapp) ,@(mapcar #'map--entry-pattern entries)))

(defmacro map-let (keys map &rest body)
  "Run BODY with variables bound to the values that KEYS have in MAP.
An element of KEYS is NAME or :NAME, which is a key and names its
variable, or (KEY VARIABLE), where KEY is evaluated."
  (declare (indent 2))
  `(pcase-let (((map ,@(seq--list keys)) ,map)) ,@body))
