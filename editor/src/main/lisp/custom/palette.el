;;; palette.el --- Make a theme from a few colours  -*- lexical-binding: t -*-

(defconst theme--roles
  '((default :foreground text :background page)
    (shadow :foreground faint)
    (link :foreground blue :underline t)
    (link-visited :foreground purple :underline t)
    (error :foreground red :weight bold)
    (warning :foreground amber :weight bold)
    (success :foreground green :weight bold)
    (highlight :foreground text :background found)
    (region :foreground text :background chosen :extend t)
    (secondary-selection :foreground text :background found :extend t)
    (hl-line :background tint :extend t)
    (escape-glyph :foreground teal)
    (minibuffer-prompt :foreground blue :weight bold)
    (mode-line :foreground page :background blue)
    (mode-line-inactive :foreground text :background bar)
    (header-line :foreground text :background bar)
    (vertical-border :foreground faint)
    (trailing-whitespace :background red)
    (line-number :foreground faint)
    (line-number-current-line :foreground text :weight bold)
    (isearch :foreground page :background amber)
    (isearch-fail :foreground page :background red)
    (lazy-highlight :foreground text :background found)
    (match :foreground text :background found)
    (show-paren-match :foreground page :background teal)
    (show-paren-mismatch :foreground page :background red)
    (font-lock-builtin-face :foreground teal)
    (font-lock-comment-face :foreground faint :slant italic)
    (font-lock-constant-face :foreground teal)
    (font-lock-doc-face :foreground green :slant italic)
    (font-lock-function-name-face :foreground blue)
    (font-lock-keyword-face :foreground purple)
    (font-lock-negation-char-face :foreground red)
    (font-lock-preprocessor-face :foreground red)
    (font-lock-string-face :foreground green)
    (font-lock-type-face :foreground teal :weight bold)
    (font-lock-variable-name-face :foreground amber)
    (font-lock-warning-face :foreground red :weight bold)
    (dired-directory :foreground blue :weight bold)
    (dired-symlink :foreground teal)
    (dired-mark :foreground purple)
    (diff-added :foreground green)
    (diff-removed :foreground red)
    (diff-header :foreground faint)
    (diff-file-header :foreground text :weight bold)
    (diff-hunk-header :foreground teal))
  "The faces of the bundled themes, with the names of roles in place of colours.")

(defun theme--paint (attributes palette column)
  "Return ATTRIBUTES with each role replaced by its colour in COLUMN of PALETTE."
  (mapcar (lambda (item) (or (nth column (assq item palette)) item)) attributes))

(defun theme--set-palette (theme palette)
  "Give THEME the faces of `theme--roles' in the colours of PALETTE.
That has a list (ROLE RICH BASIC) for each role.  BASIC is for terminals
with sixteen colours, where the nearest to RICH may be the background's."
  (pcase-dolist (`(,face . ,attributes) theme--roles)
    (custom-theme-set-faces
     theme
     `(,face ((((min-colors 256)) ,(theme--paint attributes palette 1))
              (((class color)) ,(theme--paint attributes palette 2)))))))

;;; palette.el ends here
