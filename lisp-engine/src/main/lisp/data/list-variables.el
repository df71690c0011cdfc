;;; list-variables.el --- Add to the lists that variables hold  -*- lexical-binding: t -*-

(defun add-to-list (variable element &optional append compare-fn)
  "Add ELEMENT to the list in VARIABLE, unless it is there.
It goes in front, or at the end if APPEND is non-nil.  COMPARE-FN, by
default `equal', receives ELEMENT and a member.  Return the list.
VARIABLE may be lexical only if the call names it with a quote."
  (declare (compiler-macro add-to-list--for-lexical))
  (let* ((members (symbol-value variable))
         (changed (add-to-list--adjoin element append compare-fn members)))
    (if (eq changed members) members (set variable changed))))

(defun add-to-list--for-lexical (call variable element &optional append compare-fn)
  "Rewrite the CALL of `add-to-list' as an assignment, if VARIABLE may be lexical.
ELEMENT, APPEND and COMPARE-FN are its other arguments."
  (let ((name (and lexical-binding (eq (car-safe variable) 'quote) (nth 1 variable))))
    (if (and name (symbolp name) (not (special-variable-p name)))
        `(setq ,name (add-to-list--adjoin ,element ,append ,compare-fn ,name))
      call)))

(defun add-to-list--adjoin (element append compare-fn members)
  "Return MEMBERS with ELEMENT added; see `add-to-list' for APPEND and COMPARE-FN."
  (cond ((add-to-list--member-p element members compare-fn) members)
        (append (append members (list element)))
        (t (cons element members))))

(defun add-to-list--member-p (element members compare-fn)
  "Tell whether COMPARE-FN, or else `equal', finds ELEMENT among MEMBERS."
  (if compare-fn
      (assoc element (mapcar #'list members)
             (lambda (member new) (funcall compare-fn new member)))
    (member element members)))

(defun add-to-ordered-list (variable element &optional order)
  "Add ELEMENT to the list in VARIABLE, and sort the list by rank.
Elements are compared with `eq'.  A number ORDER becomes the rank of
ELEMENT, nil keeps the rank it has, and anything else takes it away.
Elements without a rank come last.  Return the list."
  (let ((ranks (or (get variable 'list-order)
                   (put variable 'list-order
                        (make-hash-table :test 'eq :weakness 'key)))))
    (cond ((numberp order) (puthash element order ranks))
          (order (remhash element ranks)))
    (set variable
         (sort (add-to-list variable element nil #'eq)
               (lambda (first second)
                 (let ((own (gethash first ranks))
                       (other (gethash second ranks)))
                   (and own (or (null other) (< own other)))))))))
