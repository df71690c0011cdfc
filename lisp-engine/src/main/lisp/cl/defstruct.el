;;; defstruct.el --- Defining structure types  -*- lexical-binding: t -*-

(defun cl--struct-options (options)
  "Return the OPTIONS of a `cl-defstruct' as an alist, rejecting unknown ones."
  (mapcar (lambda (option)
            (let ((entry (ensure-list option)))
              (unless (memq (car entry) '(:conc-name :constructor :copier :predicate :include :type
                                          :named :initial-offset :print-function :noinline))
                (error "Structure option %s unrecognized" (car entry)))
              entry))
          options))

(defun cl--struct-option-name (options key template name)
  "Return the symbol that OPTIONS give for KEY, by default NAME put into TEMPLATE."
  (let ((given (cdr (assq key options))))
    (if given (car given) (intern (format template name)))))

(defun cl--struct-slot (description)
  "Return the slot DESCRIPTION as (NAME DEFAULT OPTION...)."
  (let ((slot (ensure-list description)))
    `(,(car slot) ,(nth 1 slot) ,@(cddr slot))))

(defun cl--struct-real-slot-p (slot)
  "Return non-nil if SLOT holds a value, as opposed to a tag or padding."
  (not (memq (car slot) '(cl-tag-slot cl-skip-slot))))

(defun cl--struct-inherited-slots (parent overrides)
  "Return the slots of the structure type PARENT, with OVERRIDES in place of some."
  (let ((slots (cl-struct-slot-info parent)))
    (dolist (override (mapcar #'cl--struct-slot overrides) slots)
      (setcdr (or (assq (car override) slots)
                  (error "No slot %s in included struct %s" (car override) parent))
              (cdr override)))))

(defun cl--struct-sequence-type (name options)
  "Return the kind of sequence that OPTIONS choose for the type NAME, nil for a record."
  (let* ((type (nth 1 (assq :type options)))
         (parent (nth 1 (assq :include options)))
         (inherited (if parent (cl-struct-sequence-type parent) type)))
    (cond ((not (memq type '(nil list vector))) (error "Invalid :type specifier: %s" type))
          ((and type (not (eq type inherited))) (error ":type disagrees with :include for %s" name))
          (t inherited))))

(defun cl--struct-layout (name options sequence-type descriptions)
  "Return all the slots of the type NAME, from OPTIONS and its own DESCRIPTIONS.
SEQUENCE-TYPE is nil for a record, which always has a tag."
  (let* ((include (cdr (assq :include options)))
         (inherited (and include (cl--struct-inherited-slots (car include) (cdr include))))
         (tag (and (or (null sequence-type) (assq :named options))
                   (not (assq 'cl-tag-slot inherited))
                   (list (list 'cl-tag-slot))))
         (padding (make-list (or (nth 1 (assq :initial-offset options)) 0) '(cl-skip-slot)))
         (slots (append inherited (if sequence-type (append padding tag) (append tag padding))
                        (mapcar #'cl--struct-slot descriptions))))
    (when (and include (cl--struct-tag-p (car include) name))
      (error "Structure %s cannot include itself" name))
    (dolist (slot slots slots)
      (when (and (cl--struct-real-slot-p slot) (not (eq slot (assq (car slot) slots))))
        (error "Duplicate slots named %s in %s" (car slot) name)))))

(defun cl--struct-constructors (name options slots)
  "Return a list of (FUNCTION PARAMETERS [DOC]) for the constructors of the type NAME.
OPTIONS are those of its definition, and SLOTS its layout."
  (let ((keyed (intern (format "make-%s" name)))
        (keys (mapcan (lambda (slot) (and (cl--struct-real-slot-p slot) (list (car slot)))) slots))
        (positional nil))
    (dolist (option options)
      (when (eq (car option) :constructor)
        (cond ((cddr option) (push (cdr option) positional))
              ((cdr option) (setq keyed (nth 1 option))))))
    (if (and keyed (not (assq keyed positional)))
        (cons `(,keyed (&key ,@keys)) positional)
      positional)))

(defun cl--struct-constructor (constructor name sequence-type slots)
  "Return the definition of CONSTRUCTOR, which fills SLOTS of the type NAME.
SEQUENCE-TYPE is what holds them, nil for a record."
  (let* ((section nil)
         (bound nil)
         (complete
          (lambda (entry)
            (if (memq entry cl--lambda-list-keywords)
                (setq section entry)
              (let* ((parts (ensure-list entry))
                     (variable (if (eq section '&key) (nth 1 (cl--lambda-list-key entry)) (car parts)))
                     (default (nth 1 (assq variable slots))))
                (setq bound `(,variable ,(nth 2 parts) ,@bound))
                (if (and default (memq section '(&optional &key)) (null (cdr parts)))
                    (list (car parts) default)
                  entry)))))
         (parameters (mapcar complete (nth 1 constructor)))
         (contents (mapcar (lambda (slot)
                             (cond ((eq (car slot) 'cl-tag-slot) `',name)
                                   ((memq (car slot) bound) (car slot))
                                   (t (nth 1 slot))))
                           slots)))
    `(defun ,(car constructor)
         ,@(cl--plain-lambda (car constructor) parameters
                             (list (or (nth 2 constructor) (format "Return a new `%s'." name)))
                             `((,(or sequence-type 'record) ,@contents))))))

(defun cl--struct-element (name sequence-type index structure)
  "Return the place at INDEX of the form STRUCTURE, checked to be of type NAME.
SEQUENCE-TYPE is what holds the slots."
  (let ((checked `(cl--struct-checked ,structure ',name)))
    (if (eq sequence-type 'list) `(nth ,index ,checked) `(aref ,checked ,index))))

(defun cl--struct-accessor-name (prefix slot)
  "Return the name of the function that reads SLOT, given the string PREFIX."
  (intern (concat prefix (symbol-name (car slot)))))

(defun cl--struct-accessor (name sequence-type prefix slots slot)
  "Return the definition of the reader for SLOT, one of the SLOTS of the type NAME.
SEQUENCE-TYPE is what holds the slots, and PREFIX starts the reader's name."
  `(defun ,(cl--struct-accessor-name prefix slot) (cl--structure)
     ,(format "Return the slot `%s' of STRUCTURE, a `%s'.%s\n\n(fn STRUCTURE)" (car slot) name
              (let ((doc (plist-get (cddr slot) :documentation)))
                (if doc (concat "\n" doc) "")))
     ,(cl--struct-element name sequence-type (cl--struct-slot-index slots (car slot))
                          'cl--structure)))

(defun cl--struct-declare (name parent sequence-type slots prefix)
  "Make the type NAME known, and its accessors, which start with PREFIX, places.
See `cl--struct-register' for PARENT, SEQUENCE-TYPE and SLOTS."
  (cl--struct-register name parent sequence-type slots)
  (dolist (slot slots)
    (when (cl--struct-real-slot-p slot)
      (let ((accessor (cl--struct-accessor-name prefix slot))
            (index (cl--struct-slot-index slots (car slot))))
        (gv--set-setter accessor
                        (if (plist-get (cddr slot) :read-only)
                            (lambda (_value _structure) (error "%s is a read-only slot" accessor))
                          (lambda (value structure)
                            `(setf ,(cl--struct-element name sequence-type index structure)
                                   ,value))))))))

(defun cl--struct-predicate (name options sequence-type slots)
  "Return a list of the definition of the predicate that OPTIONS give the type NAME.
It is empty if there is none.  SLOTS are held in a SEQUENCE-TYPE, or a record."
  (let ((predicate (cl--struct-option-name options :predicate "%s-p" name)))
    (cond ((and predicate (assq 'cl-tag-slot slots))
           `((defun ,predicate (object)
               ,(format "Return t if OBJECT is a `%s'." name)
               ,(if sequence-type `(cl-typep object ',name) `(cl--struct-record-p object ',name)))))
          ((nth 1 (assq :predicate options))
           (error "Structure %s needs :named to have a predicate" name)))))

(defmacro cl-defstruct (name &rest slots)
  "Define the structure type NAME with SLOTS, which a docstring may precede.
This defines `make-NAME', which takes the slots as keywords, `NAME-p',
`copy-NAME', and for each slot the place `NAME-SLOT'.
A slot is a symbol or (SLOT DEFAULT [:read-only FLAG] [:documentation TEXT]).
NAME may be (NAME OPTION...), with these options:

  (:conc-name PREFIX)         start the accessors' names with PREFIX
  (:constructor FUNCTION)     rename the constructor, or omit it if nil
  (:constructor FUNCTION PARAMETERS [DOC])
                              add one whose parameters are named as slots
  (:copier FUNCTION)          rename the copier, or omit it if nil
  (:predicate FUNCTION)       rename the predicate, or omit it if nil
  (:include PARENT SLOT...)   extend PARENT, describing some slots anew
  (:type list), (:type vector)  use that in place of a record
  :named                      start such a list or vector with NAME
  (:initial-offset COUNT)     leave COUNT elements unused

As in Emacs, a slot's :type is not checked and :print-function is not called."
  (declare (indent 1) (doc-string 2))
  (let* ((options (cl--struct-options (cdr-safe name)))
         (name (if (consp name) (car name) name))
         (doc (and (stringp (car slots)) (pop slots)))
         (type (cl--struct-sequence-type name options))
         (layout (cl--struct-layout name options type slots))
         (prefix (format "%s" (or (cl--struct-option-name options :conc-name "%s-" name) "")))
         (copier (cl--struct-option-name options :copier "copy-%s" name))
         (declaration (list name (nth 1 (assq :include options)) type layout prefix)))
    (when (and (not type) (cl--builtin-type-p name))
      (signal 'wrong-type-argument (list 'cl-struct-name-p name 'name)))
    ;; Code that is expanded along with this form may already use the places, or include the type.
    (apply #'cl--struct-declare declaration)
    `(progn
       (apply #'cl--struct-declare ',declaration)
       ,@(and doc `((put ',name 'structure-documentation ,doc)))
       ,@(cl--struct-predicate name options type layout)
       ,@(mapcan (lambda (slot)
                   (and (cl--struct-real-slot-p slot)
                        (list (cl--struct-accessor name type prefix layout slot))))
                 layout)
       ,@(and copier `((defalias ',copier #'copy-sequence)))
       ,@(mapcar (lambda (constructor) (cl--struct-constructor constructor name type layout))
                 (cl--struct-constructors name options layout))
       ',name)))
