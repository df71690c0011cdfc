;;; standard-faces.el --- The faces that the editor itself uses  -*- lexical-binding: t -*-

;; The terminal's own palette and inverse video are legible on any background, so they come first.

(defface default '((t)) "The look of text that has no other face.")

(defface bold '((t :weight bold)) "Heavy text.")

(defface italic '((t :slant italic)) "Slanted text.")

(defface bold-italic '((t :weight bold :slant italic)) "Text that is both heavy and slanted.")

(defface underline '((t :underline t)) "Text with a line below it.")

(defface shadow '((((class color)) :foreground "brightblack") (t :weight light))
  "Text that matters less than what is around it.")

(defface link '((t :foreground "cyan" :underline t)) "Text that leads somewhere else.")

(defface error '((t :foreground "red" :weight bold)) "News that something failed.")

(defface warning '((t :foreground "yellow" :weight bold)) "News that something may be wrong.")

(defface success '((t :foreground "green" :weight bold)) "News that something worked.")

(defface highlight '((((class color)) :foreground "black" :background "green") (t :underline t))
  "Text that should catch the eye.")

(defface region
  '((default :extend t)
    (((min-colors 256) (background dark)) :foreground "color-255" :background "color-24")
    (((min-colors 256)) :foreground "color-16" :background "color-153")
    (t :inverse-video t))
  "The active region.")

(defface escape-glyph '((((class color)) :foreground "cyan") (t :weight bold))
  "Notations such as ^[ that stand for one character.")

(defface minibuffer-prompt '((((class color)) :foreground "cyan") (t :weight bold))
  "The question at the start of the minibuffer.")

(defface mode-line '((t :inverse-video t)) "The mode line of the selected window.")

(defface mode-line-inactive
  '((((min-colors 256)) :foreground "color-250" :background "color-238")
    (t :inherit mode-line :weight light))
  "The mode lines of the other windows.")

(defface mode-line-buffer-id '((t :weight bold)) "The buffer's name in a mode line.")

(defface header-line '((t :inherit mode-line :inverse-video nil :underline t))
  "The row above a window's text; see `header-line-format'.")

(defface vertical-border '((t :inherit mode-line-inactive))
  "The divider between windows that are side by side.")
