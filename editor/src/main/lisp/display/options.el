;;; options.el --- Settings that redisplay reads  -*- lexical-binding: t -*-

(defvar-local truncate-lines nil
  "Non-nil means cut long lines off at the window's edge instead of wrapping them.")

(defvar-local word-wrap nil
  "Non-nil means wrap long lines after a space or tab where there is one.")

(defvar-local show-trailing-whitespace nil
  "Non-nil means show blanks at the ends of lines in the face `trailing-whitespace'.
Those just before point are spared, as more is likely to be typed there.")

(defvar-local header-line-format nil
  "What the row above a window's text shows, or nil for no such row.
It takes the same constructs as `mode-line-format'.")

(defcustom truncate-partial-width-windows 50
  "Whether to cut long lines off in windows that have another beside them.
An integer means do so in those with fewer columns than that."
  :type 'sexp)

(defcustom scroll-conservatively 0
  "How many rows a window may scroll to follow point before it centres point.
Above 100, it never centres."
  :type 'integer)

(defcustom scroll-step 0
  "How many rows to try scrolling by when point leaves a window.
If that does not bring point back, or this is 0, point is centred."
  :type 'integer)

(defcustom scroll-margin 0
  "How many rows to keep between point and the top and bottom of a window.
At most a quarter of the window is kept at each end."
  :type 'integer)

(defcustom max-mini-window-height 0.25
  "How far the echo area may grow: a number of rows, or a fraction of the screen."
  :type 'number)

(defcustom visible-bell nil
  "Non-nil means `ding' flashes the echo area and makes no sound."
  :type 'boolean)

(defcustom ring-bell-function nil
  "A function that `ding' calls instead of ringing the bell, or nil."
  :type 'sexp)

(defvar inhibit-redisplay nil
  "Non-nil means leave the screen as it is.")

(defvar cursor-in-echo-area nil
  "Non-nil means put the cursor after the message in the echo area.")

(defun ding (&optional keep-macro)
  "Ring the bell.  End a running keyboard macro instead, unless KEEP-MACRO is non-nil."
  (cond (noninteractive nil)
        ((and executing-kbd-macro (not keep-macro))
         (user-error "Keyboard macro terminated by a command ringing the bell"))
        (ring-bell-function (funcall ring-bell-function))
        (visible-bell (unwind-protect (progn (display--flash) (sleep-for 0.1))
                        (redisplay t)))
        (t (display--bell)))
  nil)

(defalias 'beep #'ding)

(defun toggle-truncate-lines (&optional arg)
  "Switch this buffer between wrapping long lines and cutting them off.
With ARG, cut them off if it is positive and wrap them otherwise."
  (interactive "P")
  (setq truncate-lines (if arg (> (prefix-numeric-value arg) 0) (not truncate-lines)))
  (unless truncate-lines
    (dolist (window (get-buffer-window-list))
      (set-window-hscroll window 0)))
  (message "Truncate long lines %s" (if truncate-lines "enabled" "disabled")))

(defun toggle-word-wrap (&optional arg)
  "Switch this buffer between wrapping lines between words and at the edge.
With ARG, wrap between words if it is positive and at the edge otherwise."
  (interactive "P")
  (setq word-wrap (if arg (> (prefix-numeric-value arg) 0) (not word-wrap)))
  (message "Word wrapping %s" (if word-wrap "enabled" "disabled")))

;;; options.el ends here
