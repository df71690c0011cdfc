;;; matching.el --- Show and check which brackets pair up  -*- lexical-binding: t -*-

(defcustom blink-matching-paren t
  "Non-nil shows the opening bracket when a closing one is typed.
With `jump' the cursor visits it, and otherwise it is highlighted.  If
it is off the screen its line is echoed, or with `jump-offscreen' shown."
  :type '(choice boolean (const jump) (const jump-offscreen)) :group 'paren-blinking)

(defcustom blink-matching-paren-on-screen t
  "Nil means that an opening bracket is shown only if it is off the screen."
  :type 'boolean :group 'paren-blinking)

(defcustom blink-matching-paren-distance 102400
  "How many characters back to look for an opening bracket, or nil for no limit."
  :type '(choice (const nil) integer) :group 'paren-blinking)

(defcustom blink-matching-delay 1
  "For how many seconds an opening bracket is shown."
  :type 'number :group 'paren-blinking)

(defcustom blink-matching-paren-dont-ignore-comments nil
  "Non-nil lets a closing bracket pair with one in a comment."
  :type 'boolean :group 'paren-blinking)

(defvar blink-paren-function #'blink-matching-open
  "Function called after the user has typed a closing bracket, or nil.")

(defvar blink-matching-check-function #'blink-matching-check-mismatch
  "Function that returns non-nil if the list between two positions is mismatched.
The first is nil if no opening bracket was found.")

(defface blink--opener '((t :inverse-video t))
  "Face for the opening bracket of the one just typed."
  :group 'paren-blinking)

(defun blink-matching-check-mismatch (start end)
  "Return non-nil unless the brackets after START and before END belong together."
  (let ((closer (syntax-after (1- end))))
    (and (eq (syntax-class closer) 5)
         (not (and start
                   (or (eq (cdr closer) (char-after start))
                       (eq (cdr (syntax-after start)) (char-before end))))))))

(defun blink--find-opener ()
  "Return the position of the bracket that pairs with the one before point, or nil."
  (syntax-propertize (point))
  (save-excursion
    (save-restriction
      (narrow-to-region (max (minibuffer-prompt-end)
                             (- (point) (or blink-matching-paren-distance (point))))
                        (point))
      (let ((parse-sexp-ignore-comments
             (and parse-sexp-ignore-comments (not blink-matching-paren-dont-ignore-comments))))
        (ignore-error scan-error (scan-sexps (point) -1))))))

(defun blink--context (opener)
  "Return the text that identifies the bracket at OPENER to a reader."
  (save-excursion
    (goto-char opener)
    (let ((before (buffer-substring (line-beginning-position) (1+ opener)))
          (after (buffer-substring opener (line-end-position))))
      (cond ((length> (string-trim before) 1) before)
            ((length> (string-trim after) 1) after)
            (t (skip-chars-backward " \t\n")
               (concat (buffer-substring (line-beginning-position) (point))
                       (and (not (bobp)) "...")
                       (string (char-after opener))))))))

(defun blink--show (opener)
  "Draw the eye to the bracket at OPENER until the delay ends or a key comes."
  (if (memq blink-matching-paren '(jump jump-offscreen))
      (save-excursion
        (goto-char opener)
        (sit-for blink-matching-delay))
    (let ((highlight (make-overlay opener (1+ opener))))
      (overlay-put highlight 'face 'blink--opener)
      (unwind-protect (sit-for blink-matching-delay)
        (delete-overlay highlight)))))

(defun blink--report (text)
  "Show TEXT without hiding the minibuffer or logging it."
  (let ((message-log-max nil))
    (funcall (if (minibufferp) #'minibuffer-message #'message) "%s" text)))

(defun blink-matching-open ()
  "Show the bracket that pairs with the one before point, or say that none does."
  (interactive)
  (when (and blink-matching-paren (not (bobp)))
    (let ((opener (blink--find-opener)))
      (cond ((funcall blink-matching-check-function opener (point))
             (blink--report (if opener "Mismatched parentheses" "No matching parenthesis found")))
            ((not opener))
            ((or (>= opener (window-start)) (eq blink-matching-paren 'jump-offscreen))
             (when blink-matching-paren-on-screen
               (blink--show opener)))
            (t (blink--report (concat "Matches " (blink--context opener))))))))

(defun blink-paren-post-self-insert-function ()
  "Call `blink-paren-function' if the user has just typed a closing bracket."
  (when (and blink-paren-function (not noninteractive) (not executing-kbd-macro)
             (eq (char-before) last-command-event)
             (memq (char-syntax last-command-event) '(?\) ?$))
             (cl-evenp (save-excursion (backward-char) (skip-syntax-backward "/\\"))))
    (funcall blink-paren-function)))

(add-hook 'post-self-insert-hook #'blink-paren-post-self-insert-function 100)

(defun check-parens ()
  "Check that brackets and quotes balance.  If not, go to the fault and signal an error."
  (interactive)
  (when-let ((fault (condition-case failure
                        (ignore (scan-sexps (point-min) most-positive-fixnum))
                      (scan-error (nth 2 failure)))))
    (push-mark)
    (goto-char fault)
    (user-error "Unmatched bracket or quote")))
