;;; list-variables.el --- Add to the lists that variables hold  -*- lexical-binding: t -*-

(defun add-to-list (variable element &optional append compare-fn)
  "Add ELEMENT to the list in the dynamic VARIABLE, unless it is there.
It goes in front, or at the end if APPEND is non-nil.  COMPARE-FN, by
default `equal', receives ELEMENT and a member.  Return the list."
  (let ((members (symbol-value variable)))
    (cond ((add-to-list--member-p element members compare-fn) members)
          (append (set variable (append members (list element))))
          (t (set variable (cons element members))))))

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
