;;; face-specs.el --- Defining faces for several kinds of terminal  -*- lexical-binding: t -*-

(defcustom frame-background-mode nil
  "Whether the terminal's background is `dark' or `light', or nil to guess.
The guess goes by the `default' face, then by COLORFGBG, and is otherwise `dark'."
  :type 'sexp)

(defvar face--judging-background nil
  "Non-nil while the `default' face is consulted, whose specs may ask about the background.")

(defun face--background-mode ()
  "Return `dark' or `light', for the background that text appears on."
  (let* ((color (and (not face--judging-background)
                     (let ((face--judging-background t))
                       (plist-get (face--own-attributes 'default) :background))))
         (values (and (stringp color) (color-values color)))
         (hint (or (getenv "COLORFGBG") "")))
    (cond (frame-background-mode)
          (values (if (> (apply #'+ values) (* 3 #x9000)) 'light 'dark))
          ((or (string-suffix-p ";15" hint) (string-suffix-p ";7" hint)) 'light)
          (t 'dark))))

(defun face--condition-holds-p (condition)
  "Return non-nil if the screen meets CONDITION, such as (min-colors 256)."
  (let ((kind (car condition))
        (values (cdr condition)))
    (cond ((eq kind 'type) (memq 'tty values))
          ((eq kind 'class) (memq (if (display-color-p) 'color 'mono) values))
          ((eq kind 'min-colors) (>= (display-color-cells) (car values)))
          ((eq kind 'background) (memq (face--background-mode) values))
          ((eq kind 'supports)
           (memq (car values) '(:weight :slant :underline :inverse-video :strike-through))))))

(defun face--display-matches-p (display)
  "Return non-nil if the screen meets DISPLAY: t, or a list of conditions."
  (while (and (consp display) (face--condition-holds-p (car display)))
    (setq display (cdr display)))
  (atom display))

(defun face-spec-choose (spec &optional _frame no-match)
  "Return the attributes that SPEC gives a face on this screen, or else NO-MATCH.
See `defface' for the form of SPEC."
  (let (shared)
    (catch 'chosen
      (dolist (clause spec (or shared no-match))
        (let ((attributes (if (listp (cadr clause)) (cadr clause) (cdr clause))))
          (cond ((eq (car clause) 'default) (setq shared attributes))
                ((face--display-matches-p (car clause))
                 (throw 'chosen (append shared attributes)))))))))

(defun face--chosen-attributes (face)
  "Return the attributes that themes and the user give FACE, or else its default ones.
Of several values for one attribute, the strongest comes last."
  (let (layers)
    (dolist (spec (cons (or (get face 'customized-face) (get face 'saved-face))
                        (mapcar #'cadr (get face 'theme-face))))
      (let ((attributes (face-spec-choose spec nil t)))
        (when (listp attributes)
          (push attributes layers))))
    (if layers (apply #'append layers) (face-spec-choose (get face 'face-defface-spec)))))

(defun face--spec-attributes (face)
  "Return the attributes that FACE gets from its specs, as a plist."
  (face--merge-plists
   nil
   (append (and (eq face 'default)
                '(:foreground "unspecified-fg" :background "unspecified-bg" :weight normal
                              :slant normal :underline nil :inverse-video nil))
           (face--chosen-attributes face)
           (face-spec-choose (get face 'face-override-spec)))))

(defun face--respecified (face)
  "Note that a spec of FACE has changed, which undoes `set-face-attribute'."
  (put face 'face--settings nil)
  (face--changed))

(defun face-spec-set (face spec &optional spec-type)
  "Give FACE the SPEC, making the face if need be, and forget `set-face-attribute'.
SPEC-TYPE says which spec it is: `face-defface-spec', `saved-face',
`customized-face', or nil for one that adds to those.  If it is `reset',
remove all but the first."
  (make-face face)
  (if (eq spec-type 'reset)
      (dolist (type '(saved-face customized-face face-override-spec))
        (put face type nil))
    (put face (or spec-type 'face-override-spec) spec))
  (face--respecified face)
  nil)

(defun custom-declare-face (face spec doc &rest keywords)
  "Define FACE with SPEC, DOC and KEYWORDS as `defface' does, and return it."
  (unless (get face 'face-defface-spec)
    (face-spec-set face spec 'face-defface-spec)
    (put face 'face-documentation doc)
    (custom--apply-keywords face 'custom-face keywords))
  face)

(defmacro defface (face spec doc &rest keywords)
  "Define FACE with the default SPEC and the docstring DOC, unless it has them.
SPEC is a list of (DISPLAY . ATTRIBUTES), of which the first that suits the
screen applies.  DISPLAY is t, `default' for attributes that all share,
or a list of conditions such as (min-colors 256) and (background dark).
KEYWORDS are as for `defcustom'."
  (declare (doc-string 3) (indent defun))
  `(custom-declare-face ',face ,spec ,doc ,@keywords))
