;;; faces.el --- Named sets of colours and other attributes  -*- lexical-binding: t -*-

;; A face is a symbol.  Its attributes come from its specs (see face-specs.el) and from
;; `set-face-attribute', and are worked out when asked for, since they depend on the terminal.

(defvar face--names nil
  "All faces, the newest first.")

(defvar face--generation 0
  "A number that changes with any face, so that redisplay forgets what it knew.")

(defconst face--attribute-values
  '((:weight ultra-bold extra-bold bold semi-bold demibold heavy ultra-heavy black medium normal
             regular book semi-light light extra-light ultra-light thin)
    (:slant italic oblique normal roman reverse-italic reverse-oblique)
    (:inverse-video t nil)
    (:extend t nil)
    (:foreground) (:background) (:distant-foreground) (:underline) (:overline) (:strike-through)
    (:inherit) (:box) (:family) (:foundry) (:width) (:height) (:stipple) (:font))
  "Each attribute of a face, with the values that it may have if they are few.")

(defun face--changed ()
  "Tell redisplay that some face looks different."
  (setq face--generation (1+ face--generation)))

(defun facep (face)
  "Return t if FACE, a symbol or a string, names a face."
  (let ((symbol (if (stringp face) (intern-soft face) face)))
    (and (symbolp symbol) (get (or (get symbol 'face-alias) symbol) 'face--defined))))

(defun face--symbol (face)
  "Return the symbol of FACE, signalling an error if there is no such face."
  (unless (facep face)
    (signal 'error (list "Invalid face" face)))
  (let ((symbol (if (stringp face) (intern face) face)))
    (or (get symbol 'face-alias) symbol)))

(defmacro define-obsolete-face-alias (old-face face when)
  "Make OLD-FACE another name for FACE, out of date since the version WHEN."
  `(progn (put ,old-face 'face-alias ,face)
          (put ,old-face 'obsolete-face (or ,when t))))

(defun face-list ()
  "Return a list of all faces."
  (copy-sequence face--names))

(defun face-name (face)
  "Return the name of FACE as a string."
  (symbol-name (face--symbol face)))

(defun face-documentation (face)
  "Return the docstring of FACE, or nil."
  (get (face--symbol face) 'face-documentation))

(defun make-face (face)
  "Make the symbol FACE a face without attributes, unless it is a face.  Return it."
  (unless (facep face)
    (put face 'face--defined t)
    (push face face--names)
    (face--changed))
  face)

(defun copy-face (old-face new-face &optional _frame _new-frame)
  "Give NEW-FACE the attributes of OLD-FACE, making it if need be.  Return it."
  (let ((attributes (face--own-attributes (face--symbol old-face))))
    (face-spec-set new-face nil 'reset)
    (dolist (entry face--attribute-values new-face)
      (let ((found (plist-member attributes (car entry))))
        (set-face-attribute new-face nil (car entry) (if found (cadr found) 'unspecified))))))

;;;; Reading attributes

(defun face--check-attribute (attribute)
  "Return the entry of `face--attribute-values' for ATTRIBUTE, which must have one."
  (or (assq attribute face--attribute-values)
      (signal 'error (list "Invalid face attribute name" attribute))))

(defun face--own-attributes (face)
  "Return the plist of attributes of the symbol FACE, without inherited ones."
  (face--merge-plists (face--spec-attributes face) (get face 'face--settings)))

(defun face--for-display (face)
  "Return the attributes of FACE for redisplay, which no bad spec may stop."
  (condition-case failure
      (and (facep face) (face--own-attributes (face--symbol face)))
    (error (echo-area--log (format "Error in face %s: %s" face (error-message-string failure)))
           nil)))

(defun face--merge-plists (base changes)
  "Return a new plist of the attributes in BASE with those in CHANGES over them.
The old names `:bold', `:italic' and `:reverse-video' become the present ones."
  (let ((merged (copy-sequence base)))
    (while changes
      (let ((name (pop changes))
            (value (pop changes)))
        (setq merged
              (cond ((eq name :bold) (plist-put merged :weight (if value 'bold 'normal)))
                    ((eq name :italic) (plist-put merged :slant (if value 'italic 'normal)))
                    ((eq name :reverse-video) (plist-put merged :inverse-video value))
                    ((and (memq name '(:foreground :background)) (null value))
                     (plist-put merged name 'unspecified))
                    (t (plist-put merged name value))))))
    merged))

(defun face--lookup (faces attribute seen)
  "Return ATTRIBUTE of the first of FACES that has or inherits it.
FACES is a face or a list.  SEEN holds faces to skip, which ends a cycle."
  (let ((value 'unspecified))
    (dolist (face (if (listp faces) faces (list faces)) value)
      (when (and (eq value 'unspecified) (facep face) (not (memq face seen)))
        (setq value (face-attribute face attribute))
        (when (eq value 'unspecified)
          (setq value (face--lookup (face-attribute face :inherit) attribute (cons face seen))))))))

(defun face-attribute (face attribute &optional _frame inherit)
  "Return the value of ATTRIBUTE in FACE, or the symbol `unspecified'.
If INHERIT is non-nil, look in the faces that FACE inherits from too.
If it is a face or a list of faces, look in those last."
  (setq face (face--symbol face))
  (face--check-attribute attribute)
  (if inherit
      (face--lookup (cons face (if (listp inherit) inherit (list inherit))) attribute nil)
    (let ((found (plist-member (face--own-attributes face) attribute)))
      (if found (cadr found) 'unspecified))))

(defun face--specified (face attribute inherit)
  "Return ATTRIBUTE of FACE, with INHERIT, or nil if it is unspecified."
  (let ((value (face-attribute face attribute nil inherit)))
    (and (not (eq value 'unspecified)) value)))

(defun face-foreground (face &optional _frame inherit)
  "Return the text colour of FACE, or nil.  INHERIT is as for `face-attribute'."
  (face--specified face :foreground inherit))

(defun face-background (face &optional _frame inherit)
  "Return the background colour of FACE, or nil.  INHERIT is as for `face-attribute'."
  (face--specified face :background inherit))

(defun face-bold-p (face &optional _frame inherit)
  "Return non-nil if FACE is bold.  INHERIT is as for `face-attribute'."
  (memq (face--specified face :weight inherit) '(semi-bold bold extra-bold ultra-bold)))

(defun face-italic-p (face &optional _frame inherit)
  "Return non-nil if FACE is slanted.  INHERIT is as for `face-attribute'."
  (memq (face--specified face :slant inherit) '(italic oblique)))

(defun face-underline-p (face &optional _frame inherit)
  "Return non-nil if FACE is underlined.  INHERIT is as for `face-attribute'."
  (face--specified face :underline inherit))

(defun face-inverse-video-p (face &optional _frame inherit)
  "Return non-nil if FACE swaps its colours.  INHERIT is as for `face-attribute'."
  (face--specified face :inverse-video inherit))

;;;; Setting attributes

(defun face--check-value (attribute value)
  "Signal an error unless a face's ATTRIBUTE may have VALUE."
  (let ((choices (cdr (face--check-attribute attribute))))
    (cond ((eq value 'unspecified) nil)
          ((memq attribute '(:foreground :background))
           (unless (stringp value)
             (signal 'wrong-type-argument (list 'stringp value))))
          ((and choices (not (memq value choices)))
           (signal 'error (list (concat "Invalid face " (substring (symbol-name attribute) 1))
                                value))))))

(defun set-face-attribute (face _frame &rest attributes)
  "Change the ATTRIBUTES of FACE, which are given as keywords and values.
A terminal shows `:foreground', `:background', `:weight', `:slant',
`:underline', `:strike-through', `:inverse-video', `:extend' and
`:inherit'.  The value `unspecified' removes an attribute."
  (setq face (face--symbol face))
  (let ((changes (face--merge-plists nil attributes)))
    (let ((rest changes))
      (while rest
        (face--check-value (pop rest) (pop rest))))
    (put face 'face--settings (face--merge-plists (get face 'face--settings) changes))
    (face--changed)
    nil))

(defun set-face-foreground (face color &optional frame)
  "Make the text of FACE on FRAME have COLOR, a name or \"#rrggbb\", or nil for none."
  (set-face-attribute face frame :foreground color))

(defun set-face-background (face color &optional frame)
  "Put COLOR, a name or \"#rrggbb\", or nil for none, behind FACE on FRAME."
  (set-face-attribute face frame :background color))

(defun set-face-bold (face bold &optional frame)
  "Make FACE on FRAME bold if BOLD is non-nil, and otherwise of normal weight."
  (set-face-attribute face frame :bold bold))

(defun set-face-italic (face italic &optional frame)
  "Make FACE on FRAME italic if ITALIC is non-nil, and otherwise upright."
  (set-face-attribute face frame :italic italic))

(defun set-face-underline (face underline &optional frame)
  "Underline FACE on FRAME if UNDERLINE is non-nil, and otherwise not."
  (set-face-attribute face frame :underline underline))

(defun set-face-inverse-video (face inverse &optional frame)
  "Swap the colours of FACE on FRAME if INVERSE is non-nil, and otherwise not."
  (set-face-attribute face frame :inverse-video inverse))

(defun set-foreground-color (color)
  "Show ordinary text in COLOR."
  (interactive "sForeground color: ")
  (set-face-foreground 'default color))

(defun set-background-color (color)
  "Put COLOR behind ordinary text."
  (interactive "sBackground color: ")
  (set-face-background 'default color))

(provide 'faces)
