;;; bell.el --- Ringing the bell  -*- lexical-binding: t -*-

(defcustom visible-bell nil
  "Non-nil means `ding' flashes the echo area and makes no sound."
  :type 'boolean)

(defcustom ring-bell-function nil
  "A function that `ding' calls instead of ringing the bell, or nil."
  :type 'sexp)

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
