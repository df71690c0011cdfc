;;; faces.el --- The standard faces for the parts of a program  -*- lexical-binding: t -*-

(defun font-lock--color-spec (dark light basic &rest plain)
  "Return a face spec with a foreground for each kind of terminal.
DARK and LIGHT are for 256 colours on such a background, and BASIC is
from the terminal's own palette.  PLAIN are the attributes without colours."
  `((((min-colors 256) (background dark)) :foreground ,dark)
    (((min-colors 256)) :foreground ,light)
    (((class color)) :foreground ,basic)
    (t ,@plain)))

(defmacro font-lock--define-face (name spec doc)
  "Define the face NAME from SPEC and DOC, and a variable NAME that holds it.
Keywords give their faces as expressions, which is why the variable exists."
  (declare (indent 1))
  `(progn (defface ,name ,spec ,doc)
          (defvar ,name ',name ,(format "The face that keywords mean by `%s'." name))))

(font-lock--define-face font-lock-comment-face
  (font-lock--color-spec "color-173" "color-124" "red" :slant 'italic)
  "Comments.")

(font-lock--define-face font-lock-comment-delimiter-face '((t :inherit font-lock-comment-face))
  "The characters that open and close a comment.")

(font-lock--define-face font-lock-string-face
  (font-lock--color-spec "color-114" "color-28" "green" :slant 'italic)
  "String literals.")

(font-lock--define-face font-lock-doc-face '((t :inherit font-lock-string-face))
  "Documentation inside a program.")

(font-lock--define-face font-lock-doc-markup-face '((t :inherit font-lock-constant-face))
  "Tags and other markup inside documentation.")

(font-lock--define-face font-lock-keyword-face
  (font-lock--color-spec "color-177" "color-91" "magenta" :weight 'bold)
  "The reserved words of a language.")

(font-lock--define-face font-lock-builtin-face
  (font-lock--color-spec "color-147" "color-61" "blue" :weight 'bold)
  "Names that a language predefines.")

(font-lock--define-face font-lock-function-name-face
  '((((min-colors 256) (background dark)) :foreground "color-75")
    (((min-colors 256)) :foreground "color-26")
    (((class color)) :foreground "blue" :weight bold)
    (t :weight bold :underline t))
  "The name of a function where it is defined.")

(font-lock--define-face font-lock-variable-name-face
  (font-lock--color-spec "color-222" "color-94" "yellow" :underline t)
  "The name of a variable where it is declared.")

(font-lock--define-face font-lock-type-face
  (font-lock--color-spec "color-79" "color-29" "cyan" :underline t)
  "The names of types.")

(font-lock--define-face font-lock-constant-face
  (font-lock--color-spec "color-117" "color-24" "cyan" :underline t)
  "Constants and labels.")

(font-lock--define-face font-lock-warning-face '((t :inherit error))
  "Code that is odd or that changes the meaning of other code.")

(font-lock--define-face font-lock-negation-char-face '((t))
  "A character that negates what follows it.")

(font-lock--define-face font-lock-preprocessor-face '((t :inherit font-lock-builtin-face))
  "Directives to a preprocessor.")

(defface font-lock-regexp-grouping-backslash '((t :inherit bold))
  "The backslashes of a group or an alternative in a regexp.")

(defface font-lock-regexp-grouping-construct '((t :inherit bold))
  "The parentheses and bars of a regexp.")
