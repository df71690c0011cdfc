;;; eldoc.el --- Say in the echo area what is at point  -*- lexical-binding: t -*-

(defcustom eldoc-idle-delay 0.5
  "How many seconds `eldoc-mode' waits after a command."
  :type 'number :group 'eldoc)

(defvar eldoc-documentation-functions nil
  "Functions that describe what is at point.  The first to return non-nil counts.
Each gets a callback, and returns its text, or t if it gives the text to the
callback instead.  A :thing keyword may follow the text there, to label it.")

(defvar eldoc-documentation-function #'eldoc-documentation-default
  "Function of no arguments that returns the text for `eldoc-mode', or nil.")

(defface eldoc-highlight-function-argument '((t :inherit bold))
  "The parameter whose argument point is on."
  :group 'eldoc)

(defvar eldoc--timer nil
  "The timer that the latest command set, or nil.")

(defvar eldoc--shown nil
  "The text that `eldoc-mode' showed last.")

(defvar eldoc--outranked nil
  "The commands whose own messages `eldoc-mode' may replace.")

(defun eldoc-add-command (&rest commands)
  "Let `eldoc-mode' speak after COMMANDS, symbols or names, even over their messages."
  (dolist (command commands)
    (add-to-list 'eldoc--outranked (if (stringp command) (intern command) command))))

(defun eldoc--show (text &rest details)
  "Show the first line of TEXT after the :thing in DETAILS, unless a message is in the way."
  (when (and (stringp text)
             (not (active-minibuffer-window))
             (or (member (current-message) (list nil eldoc--shown))
                 (memq last-command eldoc--outranked)))
    (let ((thing (plist-get details :thing))
          (line (substring text 0 (string-search "\n" text)))
          (message-log-max nil))
      (setq eldoc--shown (truncate-string-to-width (if thing (format "%s: %s" thing line) line)
                                                   (1- (frame-width))))
      (message "%s" eldoc--shown))))

(defun eldoc-documentation-default ()
  "Return the first answer from `eldoc-documentation-functions'."
  (run-hook-with-args-until-success 'eldoc-documentation-functions #'eldoc--show))

(defun eldoc-print-current-symbol-info ()
  "Show what `eldoc-documentation-function' says about the text at point."
  (interactive)
  (eldoc--show (save-excursion (funcall eldoc-documentation-function))))

(defun eldoc--schedule ()
  "Have what is at point described, unless another command comes first."
  (when eldoc--timer
    (cancel-timer eldoc--timer))
  (setq eldoc--timer (run-with-idle-timer eldoc-idle-delay nil #'eldoc--when-idle)))

(define-minor-mode eldoc-mode
  "Describe what is at point in the echo area, such as a function's parameters."
  :lighter " ElDoc"
  (if eldoc-mode
      (add-hook 'post-command-hook #'eldoc--schedule nil t)
    (remove-hook 'post-command-hook #'eldoc--schedule t)))

(defun eldoc--when-idle ()
  "Describe what is at point, if this buffer wants that."
  (when eldoc-mode
    (eldoc-print-current-symbol-info)))

(defun turn-on-eldoc-mode ()
  "Turn on `eldoc-mode', if anything can describe this buffer's text."
  (when (or eldoc-documentation-functions
            (not (eq eldoc-documentation-function #'eldoc-documentation-default)))
    (eldoc-mode 1)))

(define-globalized-minor-mode global-eldoc-mode eldoc-mode turn-on-eldoc-mode
  :group 'eldoc)

(provide 'eldoc)
