;;; mode.el --- Switch highlighting on and off, and bring it up to date  -*- lexical-binding: t -*-

(defcustom font-lock-global-modes t
  "The major modes that `global-font-lock-mode' acts in.
It is t for all, a list of modes, or (not MODE...) for all others."
  :type 'sexp)

(defvar font-lock-function #'font-lock-default-function
  "Function that `font-lock-mode' calls with its new state.")

(defvar-local font-lock-fontified nil
  "Non-nil if this buffer is highlighted, or will be as it is shown.")

(defvar-local font-lock--chosen nil
  "Non-nil once `font-lock-mode' was switched on or off under this major mode.")

(defun font-lock-specified-p (mode)
  "Return non-nil if this buffer has anything to highlight.
With MODE, count keywords that were added for the major mode."
  (and (or font-lock-defaults
           (font-lock--rules font-lock-keywords)
           (and mode (alist-get major-mode font-lock-keywords-alist)))
       t))

(defun font-lock--lazy-p ()
  "Return non-nil if redisplay highlights this buffer."
  (memq #'font-lock-fontify-region jit-lock-functions))

(defun font-lock--start ()
  "Have redisplay highlight this buffer."
  (font-lock-set-defaults)
  (setq font-lock-fontified t
        jit-lock--context-function #'font-lock--context
        jit-lock--plain-function #'font-lock-unfontify-region)
  (font-lock--forget-syntax 1)
  (add-hook 'before-change-functions #'font-lock--forget-syntax 99 t)
  (add-hook 'jit-lock-after-change-extend-region-functions #'font-lock--extend-after-change nil t)
  (add-hook 'change-major-mode-hook #'font-lock--stop nil t)
  ;; This pass removes all faces, so other highlighters must come after it.
  (add-hook 'jit-lock-functions #'font-lock-fontify-region -90 t)
  (jit-lock-mode t))

(defun font-lock--stop ()
  "Stop highlighting this buffer, and remove the faces that it was given."
  (when (font-lock--lazy-p)
    (setq jit-lock--context-function nil
          jit-lock--plain-function nil)
    (remove-hook 'before-change-functions #'font-lock--forget-syntax t)
    (remove-hook 'jit-lock-after-change-extend-region-functions #'font-lock--extend-after-change t)
    (jit-lock-unregister #'font-lock-fontify-region)
    (font-lock-unfontify-buffer)
    (jit-lock-refontify)))

(defun font-lock-default-function (mode)
  "Start highlighting if MODE is non-nil and there is anything to highlight, else stop."
  (if (and mode (font-lock-specified-p t))
      (font-lock--start)
    (font-lock--stop)))

(define-minor-mode font-lock-mode
  "Show the syntax of this buffer in colours, as its major mode describes it.
Text is highlighted when it comes into view.  The mode stays off in batch
and in buffers whose name starts with a space; see `font-lock-ensure'."
  :lighter nil
  (when (or noninteractive (string-prefix-p " " (buffer-name)))
    (setq font-lock-mode nil))
  (setq font-lock--chosen t)
  (funcall font-lock-function font-lock-mode))

(defun turn-on-font-lock ()
  "Switch `font-lock-mode' on, unless it is on."
  (unless font-lock-mode
    (font-lock-mode 1)))

(defun turn-on-font-lock-if-desired ()
  "Switch `font-lock-mode' on if `font-lock-global-modes' has the major mode."
  (when (cond ((booleanp font-lock-global-modes) font-lock-global-modes)
              ((eq (car font-lock-global-modes) 'not)
               (not (memq major-mode font-lock-global-modes)))
              (t (memq major-mode font-lock-global-modes)))
    (turn-on-font-lock)))

(defun font-lock--follow-major-mode ()
  "Highlight for the new major mode, unless one of its hooks switched that off."
  (fontification--call (lambda (_)
                         (cond (font-lock-mode (funcall font-lock-function t))
                               ((not font-lock--chosen) (turn-on-font-lock-if-desired))))
                       nil))

(define-minor-mode global-font-lock-mode
  "Use `font-lock-mode' in the buffers of `font-lock-global-modes'.
It is on from the start, except in batch."
  :global t
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (kill-local-variable 'font-lock--chosen)))
  (minor-mode--switch-everywhere global-font-lock-mode 'font-lock-mode
                                 #'font-lock--follow-major-mode))

(defun font-lock--start-up ()
  "Switch highlighting on in an editor that has a screen."
  (unless noninteractive
    (global-font-lock-mode 1)))

(add-hook 'wick--startup-functions #'font-lock--start-up 90)

;;;; Bringing text up to date

(defun font-lock-flush (&optional beg end)
  "Have the text from BEG to END highlighted again when it is next shown.
They default to the ends of the accessible text."
  (when (and font-lock-mode font-lock-fontified)
    (jit-lock-refontify (or beg (point-min)) (or end (point-max)))))

(defun font-lock-ensure (&optional beg end)
  "Highlight the text from BEG to END now, even without `font-lock-mode'.
They default to the ends of the accessible text."
  (when (font-lock-specified-p t)
    (funcall (if (font-lock--lazy-p) #'jit-lock-fontify-now #'font-lock-fontify-region)
             (or beg (point-min)) (or end (point-max)))
    nil))

(defun font-lock-fontify-buffer (&optional _interactive)
  "Highlight the whole buffer afresh, now."
  (interactive)
  (save-restriction
    (unless font-lock-dont-widen
      (widen))
    (font-lock-fontify-region (point-min) (point-max)))
  (setq font-lock-fontified t))

(defun font-lock-unfontify-buffer ()
  "Take the highlighting off the whole buffer."
  (save-restriction
    (widen)
    (font-lock-unfontify-region (point-min) (point-max)))
  (setq font-lock-fontified nil))

(defun font-lock-fontify-block (&optional arg)
  "Highlight afresh ARG lines on each side of point, by default 16."
  (interactive "P")
  (let ((lines (if arg (abs (prefix-numeric-value arg)) 16)))
    (font-lock-fontify-region (line-beginning-position (- 1 lines))
                              (line-end-position (1+ lines)))))

(defun font-lock-refresh-defaults ()
  "Start highlighting over from `font-lock-defaults', dropping this buffer's own keywords."
  (setq font-lock-set-defaults nil
        font-lock--local-edits nil
        font-lock--prepared nil
        font-lock-keywords nil)
  (font-lock-mode 1))

(provide 'font-core)
(provide 'font-lock)
