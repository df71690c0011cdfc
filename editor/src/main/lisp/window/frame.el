;;; frame.el --- The one frame, which is the whole screen  -*- lexical-binding: t -*-

(defvar window-system nil
  "The kind of graphical display in use.  Wick has none, so this is nil.")

(defvar frame--parameters nil
  "The frame parameters that Lisp has set, as an alist.")

(defun frame--check (frame)
  "Signal an error unless FRAME is nil or the frame."
  (unless (or (null frame) (framep frame))
    (signal 'wrong-type-argument (list 'frame-live-p frame))))

(defun window-system (&optional frame)
  "Return the kind of graphical display that FRAME is on, which is nil."
  (frame--check frame)
  nil)

(defun terminal-name (&optional terminal)
  "Return the name of the device that TERMINAL, nil or the frame, is on."
  (frame--check terminal)
  (if noninteractive "initial_terminal" "/dev/tty"))

(defun frame-live-p (object)
  "Return t if OBJECT is the frame, which is never deleted."
  (framep object))

(defun frame-visible-p (frame)
  "Return t, as FRAME, which must be the one frame, is always on the screen."
  (frame--check frame)
  t)

(defun frame-root-window-p (window)
  "Return t if WINDOW is all of the frame but for the minibuffer."
  (eq window (frame-root-window window)))

(defun frame-list ()
  "Return a list of the frames.  There is always exactly one."
  (list (selected-frame)))

(defalias 'visible-frame-list #'frame-list)

(defun window-frame (&optional window)
  "Return the frame that WINDOW is on."
  (window--valid window)
  (selected-frame))

(defun frame-width (&optional frame)
  "Return the number of columns of FRAME."
  (frame--check frame)
  (window-total-width (minibuffer-window)))

(defun frame-height (&optional frame)
  "Return the number of rows of FRAME, the echo area included."
  (frame--check frame)
  (nth 3 (window-edges (minibuffer-window))))

(defun frame-position (&optional frame)
  "Return where FRAME starts on the screen, as (X . Y)."
  (frame--check frame)
  (cons 0 0))

(defun frame-char-width (&optional frame)
  "Return the width of a character of FRAME, which a terminal counts as 1."
  (frame--check frame)
  1)

(defun frame-char-height (&optional frame)
  "Return the height of a character of FRAME, which a terminal counts as 1."
  (frame--check frame)
  1)

(defmacro with-selected-frame (frame &rest body)
  "Run BODY with FRAME, which must be the one frame, selected."
  (declare (indent 1))
  `(progn (frame--check ,frame) (save-current-buffer ,@body)))

(defun frame-selected-window (&optional frame)
  "Return the selected window of FRAME, which may also be a window on it."
  (unless (windowp frame)
    (frame--check frame))
  (selected-window))

(defun frame-first-window (&optional frame)
  "Return the window at the top left of FRAME, which may also be a window on it."
  (car (window--leaves (frame-root-window frame))))

(defun frame-parameters (&optional frame)
  "Return a new alist of the parameters of FRAME."
  (append (list (cons 'width (frame-width frame))
                (cons 'height (frame-height frame))
                (cons 'background-mode (face--background-mode))
                (cons 'display-type (if (display-color-p) 'color 'mono))
                (cons 'minibuffer t))
          (copy-alist frame--parameters)))

(defun frame-parameter (frame parameter)
  "Return the value that FRAME has for PARAMETER, or nil."
  (cdr (assq parameter (frame-parameters frame))))

(defun set-frame-parameter (frame parameter value)
  "Record VALUE as PARAMETER of FRAME, for `frame-parameter' to return.
The size and the colours belong to the terminal and do not change."
  (frame--check frame)
  (setq frame--parameters
        (cons (cons parameter value) (assq-delete-all parameter frame--parameters)))
  nil)

(defun modify-frame-parameters (frame alist)
  "Call `set-frame-parameter' on FRAME for each (PARAMETER . VALUE) in ALIST."
  (dolist (entry (reverse alist))
    (set-frame-parameter frame (car entry) (cdr entry))))

(defun display-graphic-p (&optional _display)
  "Return non-nil on a graphical display, which a terminal is not."
  (and window-system t))

(defun display-images-p (&optional display)
  "Return non-nil if DISPLAY can show images, which a terminal cannot."
  (display-graphic-p display))

(defun char-displayable-p (char)
  "Return t for an ASCII CHAR, `unicode' for another that the terminal gets as it is, else nil."
  (cond ((< char 128) t)
        ((<= char #x10ffff) 'unicode)))
