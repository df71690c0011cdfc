;;; line-numbers.el --- Line numbers beside the text  -*- lexical-binding: t -*-

(defvar-local display-line-numbers nil
  "Non-nil means show a number before each line.
With `relative' it is the distance from point's line, and with `visual'
the distance from point's screen row.")

(defvar-local display-line-numbers-width nil
  "The fewest digits to leave room for in line numbers, or nil.")

(defvar-local display-line-numbers-widen nil
  "Non-nil means number lines from the buffer's start even when it is narrowed.")

(defvar-local display-line-numbers-offset 0
  "A number to add to line numbers.  Unless it is 0, narrowing is ignored.")

(defcustom display-line-numbers-current-absolute t
  "Non-nil means point's line shows its own number among relative ones, and not 0."
  :type 'boolean)

(defcustom display-line-numbers-type t
  "The value that `display-line-numbers-mode' gives to `display-line-numbers'."
  :type 'sexp)

(defface line-number '((t :inherit shadow)) "The numbers beside the text.")

(defface line-number-current-line '((t :inherit line-number :weight bold))
  "The number of point's line.")

(define-minor-mode display-line-numbers-mode
  "Number the lines of this buffer, as `display-line-numbers-type' says."
  :lighter nil
  (setq display-line-numbers (and display-line-numbers-mode display-line-numbers-type)))

(defun display-line-numbers--turn-on ()
  "Number the lines of this buffer, unless it is a minibuffer."
  (unless (minibufferp)
    (display-line-numbers-mode 1)))

(define-globalized-minor-mode global-display-line-numbers-mode
  display-line-numbers-mode display-line-numbers--turn-on)

(defun line-number-display-width (&optional pixelwise)
  "Return how many digits the selected window's line numbers have room for.
With PIXELWISE, count the space on each side too; if it is `columns',
the value is a float."
  (let ((columns (display--line-number-columns)))
    (cond ((eq pixelwise 'columns) (float columns))
          (pixelwise columns)
          (t (max 0 (- columns 2))))))

(provide 'display-line-numbers)
