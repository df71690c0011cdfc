;;; struct-classes.el --- What is known about each structure type  -*- lexical-binding: t -*-

;; A class is a record on the `cl--class' property of its name.  Its slots list has an entry
;; (NAME DEFAULT OPTION...) for each element of an instance, tag and padding included.

(define-error 'cl-struct-unknown-slot "struct has no slot")

(defun cl--class-parent (class)
  "Return the name of the structure type that CLASS includes, or nil."
  (aref class 2))

(defun cl--class-sequence-type (class)
  "Return `list' or `vector' if the instances of CLASS are such, and nil for records."
  (aref class 3))

(defun cl--class-slots (class)
  "Return the descriptions of all the elements of an instance of CLASS."
  (aref class 4))

(defun cl-find-class (name)
  "Return the description of the structure type NAME, or nil if there is none."
  (and (symbolp name) (get name 'cl--class)))

(defun cl--struct-class (name)
  "Return the class of NAME, which must be a structure type."
  (or (cl-find-class name) (error "%S is not a struct name" name)))

(defun cl--struct-lineage (name)
  "Return NAME and the structure types that it includes, the nearest first."
  (and name (cons name (cl--struct-lineage (cl--class-parent (cl--struct-class name))))))

(defun cl--struct-register (name parent sequence-type slots)
  "Record that NAME includes PARENT and keeps SLOTS in a SEQUENCE-TYPE, or a record."
  (put name 'cl--class (record 'cl-structure-class name parent sequence-type slots))
  (put name 'cl--struct-lineage (cl--struct-lineage name))
  (let ((tag (cl--struct-slot-index slots 'cl-tag-slot)))
    (when tag
      (put name 'cl-deftype-satisfies
           (if sequence-type
               (lambda (object) (cl--struct-sequence-p object name sequence-type tag (length slots)))
             (lambda (object) (cl--struct-record-p object name)))))))

(defun cl--struct-tag-p (tag name)
  "Return t if TAG names the structure type NAME, or one that includes it."
  (or (eq tag name)
      (and (symbolp tag) (memq name (get tag 'cl--struct-lineage)) t)))

(defun cl--struct-record-p (object name)
  "Return t if OBJECT is a record of the structure type NAME."
  (and (recordp object) (cl--struct-tag-p (aref object 0) name)))

(defun cl--struct-sequence-p (object name sequence-type index size)
  "Return t if OBJECT is a SEQUENCE-TYPE of at least SIZE with a tag for NAME at INDEX."
  (and (>= (cond ((eq sequence-type 'list) (safe-length object))
                 ((vectorp object) (length object))
                 (t 0))
           size)
       (cl--struct-tag-p (elt object index) name)))

(defun cl--struct-checked (object name)
  "Return OBJECT, unless its tag shows that it is not of the structure type NAME."
  (if (or (record--tagged-p object name)
          (cl--struct-record-p object name)
          (let ((predicate (get name 'cl-deftype-satisfies)))
            (or (null predicate) (funcall predicate object))))
      object
    (signal 'wrong-type-argument (list name object))))

(defun cl--struct-slot-index (slots slot)
  "Return the position of the one called SLOT among SLOTS, or nil."
  (let ((entry (assq slot slots)))
    (and entry (- (length slots) (length (memq entry slots))))))

(defun cl-struct-p (object)
  "Return t if OBJECT is a record of a type that `cl-defstruct' defined."
  (and (recordp object) (cl-find-class (aref object 0)) t))

(put 'cl-structure-object 'cl-deftype-satisfies #'cl-struct-p)

(defun cl-struct-sequence-type (name)
  "Return `list' or `vector' if structures of type NAME are such, and nil for records."
  (cl--class-sequence-type (cl--struct-class name)))

(defun cl-struct-slot-info (name)
  "Return a list of (SLOT DEFAULT OPTION...) for the structure type NAME.
The type's tag appears as (cl-tag-slot), and padding as (cl-skip-slot)."
  (copy-tree (cl--class-slots (cl--struct-class name))))

(defun cl-struct-slot-offset (name slot)
  "Return the index of SLOT in a structure of type NAME."
  (or (cl--struct-slot-index (cl--class-slots (cl--struct-class name)) slot)
      (signal 'cl-struct-unknown-slot (list name slot))))

(defun cl-struct-slot-value (name slot structure)
  "Return the value of SLOT in STRUCTURE, which is of type NAME.  This is a place."
  (declare (gv-setter (lambda (value) `(cl--struct-set-slot ,name ,slot ,structure ,value))))
  (let ((index (cl-struct-slot-offset name slot)))
    (if (listp (cl--struct-checked structure name))
        (nth index structure)
      (aref structure index))))

(defun cl--struct-set-slot (name slot structure value)
  "Store VALUE in SLOT of STRUCTURE, which is of type NAME."
  (let ((index (cl-struct-slot-offset name slot)))
    (places--set-element (cl--struct-checked structure name) index value)))

(pcase-defmacro cl-struct (name &rest fields)
  "Match a structure of type NAME whose slots match FIELDS.
Each is (SLOT PATTERN), or a SLOT to bind the variable of that name."
  (let ((value (make-symbol "value")))
    `(and (cl-type ,name)
          ,@(mapcar (lambda (field)
                      (let ((slot (if (consp field) (car field) field)))
                        `(app (lambda (,value) (cl-struct-slot-value ',name ',slot ,value))
                              ,(if (consp field) (nth 1 field) field))))
                    fields))))
