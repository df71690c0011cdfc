;;; commands.el --- List the lines that match a regexp, and visit them  -*- lexical-binding: t -*-

(defcustom list-matching-lines-default-context-lines 0
  "How many lines `occur' shows around each match, or before it if negative."
  :type 'integer
  :group 'matching)

(defvar occur-hook nil "Functions to call in the list when `occur' has found matches.")
(defvar occur-mode-find-occurrence-hook nil "Functions to call after visiting a listed match.")
(defvar-local occur--arguments nil "The arguments of `occur--list' that made this list.")

(defvar-keymap occur-mode-map
  :doc "The keys in a list of matching lines."
  "RET" #'occur-mode-goto-occurrence
  "C-c C-c" #'occur-mode-goto-occurrence
  "<mouse-1>" #'occur-mode-goto-occurrence
  "<mouse-2>" #'occur-mode-goto-occurrence
  "o" #'occur-mode-goto-occurrence-other-window
  "C-o" #'occur-mode-display-occurrence
  "n" #'next-error-no-select
  "p" #'previous-error-no-select
  "M-n" #'occur-next
  "M-p" #'occur-prev)

(define-derived-mode occur-mode special-mode "Occur"
  "Major mode for the lines that `occur' found.  RET visits one and g looks again."
  (setq-local revert-buffer-function
              (lambda (&rest _) (apply #'occur--list (buffer-name) occur--arguments)))
  (setq next-error-function #'occur-next-error))

(defun occur--fill (text arguments)
  "Make the current buffer the list TEXT, which `occur--list' made from ARGUMENTS."
  (occur-mode)
  (let ((inhibit-read-only t))
    (setq buffer-undo-list t
          occur--arguments arguments
          next-error-last-buffer (current-buffer))
    (erase-buffer)
    (insert text))
  (goto-char (point-min))
  (set-buffer-modified-p nil)
  (set-window-point (display-buffer (current-buffer)) (point))
  (run-hooks 'occur-hook))

(defun occur--list (name regexp nlines buffers ranges)
  "List in the buffer NAME the lines of BUFFERS that match REGEXP.
NLINES and RANGES are as for `occur'."
  (when (equal regexp "")
    (error "Occur doesn't work with the empty regexp"))
  (let* ((buffers (seq-filter #'buffer-live-p buffers))
         (title (format " for \"%s\"" regexp))
         (context (or nlines list-matching-lines-default-context-lines))
         (sections (delq nil (mapcar (lambda (buffer)
                                       (with-current-buffer buffer
                                         (occur--section regexp context ranges (if (cdr buffers) "" title))))
                                     buffers)))
         (matches (apply #'+ (mapcar #'car sections)))
         (lines (apply #'+ (mapcar #'cadr sections))))
    (when (memq (get-buffer name) buffers)
      (with-current-buffer name (rename-buffer (generate-new-buffer-name name))))
    (cond (sections
           (with-current-buffer (get-buffer-create name)
             (occur--fill (concat (and (cdr buffers) (format "%s total%s:\n" (occur--tally matches lines) title))
                                  (mapconcat #'caddr sections ""))
                          (list regexp nlines buffers ranges))))
          ((get-buffer name) (kill-buffer name)))
    (message "Searched %d buffer%s; %s%s" (length buffers) (if (cdr buffers) "s" "")
             (if sections (occur--tally matches matches) "no matches") title)))

(defun occur-read-primary-args ()
  "Read the regexp for `occur', and return it in a list with the prefix's number."
  (let ((nlines (and current-prefix-arg (prefix-numeric-value current-prefix-arg))))
    (list (read-regexp "List lines matching regexp" 'regexp-history-last) nlines)))

(defun occur (regexp &optional nlines region)
  "List the lines that match REGEXP in the buffer *Occur*.
Show NLINES lines around each, or before each if it is negative.  REGION is
a list of (START . END) to look in, interactively the active region.
A capital in REGEXP makes case count."
  (interactive (append (occur-read-primary-args) (list (and (use-region-p) (region-bounds)))))
  (occur--list "*Occur*" regexp nlines (list (current-buffer)) region))

(defalias 'list-matching-lines #'occur)

(defun multi-occur (buffers regexp &optional nlines)
  "List the lines of BUFFERS that match REGEXP, with NLINES as for `occur'."
  (interactive (let ((names (list (read-buffer "First buffer to search: " (current-buffer) t))))
                 (while (not (equal (car names) ""))
                   (push (read-buffer "Next buffer to search (RET to end): " nil t) names))
                 (cons (reverse (cdr names)) (occur-read-primary-args))))
  (occur--list "*Occur*" regexp nlines (mapcar #'get-buffer buffers) nil))

(defun isearch-occur (regexp &optional nlines)
  "List the lines that match REGEXP, by default as this search does.
NLINES is as for `occur'."
  (interactive (list (let ((isearch--unfinished nil))
                       (isearch--regexp isearch-string))
                     (and current-prefix-arg (prefix-numeric-value current-prefix-arg))))
  (let ((case-fold-search (isearch--folds-case-p))
        (search-upper-case nil)
        (spaces (isearch--spaces)))
    (occur (if (and spaces (not isearch-regexp))
               (replace-regexp-in-string " +" (concat "\\(?:" spaces "\\)") regexp t t)
             regexp)
           nlines)))

(defun occur--target ()
  "Return the marker at the match that this line lists."
  (let ((target (or (get-text-property (point) 'occur-target) (user-error "No occurrence on this line"))))
    (unless (marker-buffer target)
      (user-error "Buffer for this occurrence was killed"))
    target))

(defun occur--visit (show)
  "Go to the match that this line lists, showing its buffer with the function SHOW."
  (let ((target (occur--target)))
    (setq next-error-last-buffer (current-buffer))
    (funcall show (marker-buffer target))
    (goto-char target)
    (run-hooks 'occur-mode-find-occurrence-hook)))

(defun occur-mode-goto-occurrence (&optional event)
  "Go to the match that this line lists, or the line of EVENT if that is a click."
  (interactive (list last-nonmenu-event))
  (mouse--follow event)
  (occur--visit #'pop-to-buffer))

(defun occur-mode-goto-occurrence-other-window ()
  "Go to the match that this line lists, in another window."
  (interactive)
  (occur--visit #'switch-to-buffer-other-window))

(defun occur-mode-display-occurrence ()
  "Show the match that this line lists in another window, and stay here."
  (interactive)
  (save-selected-window (occur-mode-goto-occurrence-other-window)))

(defun occur--neighbour (step)
  "Return the start of the next entry if STEP is 1, or of the previous if it is -1."
  (save-excursion
    (let ((own (get-text-property (point) 'occur-target))
          (target nil))
      (while (or (null target) (eq target own))
        (unless (zerop (forward-line step))
          (user-error (if (> step 0) "No more matches" "No earlier matches")))
        (setq target (get-text-property (point) 'occur-target)))
      (previous-single-property-change (1+ (point)) 'occur-target nil (point-min)))))

(defun occur-next (&optional count)
  "Move to the next entry of the list, or by COUNT entries."
  (interactive "p")
  (dotimes (_ (abs (or count 1)))
    (goto-char (occur--neighbour (if (< (or count 1) 0) -1 1)))))

(defun occur-prev (&optional count)
  "Move to the previous entry of the list, or back by COUNT entries."
  (interactive "p")
  (occur-next (- (or count 1))))

(defun occur-next-error (&optional count reset)
  "Visit the match COUNT entries on, counting from the start if RESET."
  (interactive "p")
  (let ((window (get-buffer-window)))
    (cond (reset (goto-char (point-min)))
          (window (goto-char (window-point window))))
    (occur-next count)
    (when window
      (set-window-point window (point))))
  (occur-mode-goto-occurrence))

(define-key search-map "o" #'occur)
