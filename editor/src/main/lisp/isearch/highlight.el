;;; highlight.el --- Mark the current match and the others on the screen  -*- lexical-binding: t -*-

(defface isearch '((((class color)) :background "magenta" :foreground "brightwhite")
                   (t :inverse-video t))
  "The match that a search has reached.")

(defface lazy-highlight '((((class color)) :background "cyan" :foreground "black")
                          (t :underline t))
  "The other matches on the screen during a search.")

(defface isearch-fail '((((class color)) :background "red" :foreground "brightwhite")
                        (t :inverse-video t))
  "The part of a search string that was not found.")

(defface query-replace '((t :inherit isearch))
  "The match that `query-replace' asks about.")

(defcustom search-highlight t
  "Non-nil means that incremental search marks the current match."
  :type 'boolean
  :group 'isearch)

(defcustom isearch-lazy-highlight t
  "Non-nil means that incremental search marks the other matches on the screen."
  :type 'boolean
  :group 'isearch)

(defcustom lazy-highlight-cleanup t
  "Nil means that the marks on other matches stay when a search ends."
  :type 'boolean
  :group 'isearch)

(defvar isearch-overlay nil
  "The overlay on the current match, or nil.")

(defvar isearch-lazy-highlight-overlays nil
  "The overlays on the other matches.")

(defun isearch--overlay (start end face priority)
  "Return a new overlay from START to END with FACE and PRIORITY."
  (let ((overlay (make-overlay start end)))
    (overlay-put overlay 'face face)
    (overlay-put overlay 'priority priority)
    overlay))

(defun isearch-dehighlight ()
  "Remove the mark from the current match."
  (when isearch-overlay
    (delete-overlay isearch-overlay)
    (setq isearch-overlay nil)))

(defun isearch-highlight (start end)
  "Mark the text from START to END as the current match, if `search-highlight'."
  (isearch-dehighlight)
  (when search-highlight
    (setq isearch-overlay (isearch--overlay start end 'isearch 1001))))

(defun lazy-highlight-cleanup (&optional force procrastinate)
  "Unmark the other matches, if FORCE or the variable of this name is non-nil.
With PROCRASTINATE, leave that to a later call."
  (interactive '(t))
  (when (and (or force lazy-highlight-cleanup) (not procrastinate))
    (mapc #'delete-overlay isearch-lazy-highlight-overlays)
    (setq isearch-lazy-highlight-overlays nil)))

(defun isearch--screen-reach (direction)
  "Return how far from point, in DIRECTION 1 or -1, the window can show text.
The window has not scrolled to point yet, so a whole height is allowed for."
  (let* ((rows (window-body-height))
         ;; Truncated lines hold more characters than they show.
         (characters (* rows (window-body-width) (if truncate-lines 8 1)))
         (limit (max (point-min) (min (point-max) (+ (point) (* direction characters))))))
    (save-excursion
      (save-match-data (search-forward "\n" limit 'move (* direction (1+ rows))))
      (point))))

(defun isearch--find-if-valid (search pattern bound)
  "Find PATTERN before BOUND with the forward SEARCH.  A faulty regexp matches nothing."
  (condition-case nil
      (isearch--find search pattern bound t)
    (invalid-regexp nil)))

(defun isearch--highlight-others (search pattern &optional start end)
  "Mark what the forward SEARCH finds for PATTERN on the screen, from START to END."
  (let ((from (max (or start 0) (isearch--screen-reach -1)))
        (to (min (or end (point-max)) (isearch--screen-reach 1))))
    (save-excursion
      (save-match-data
        (goto-char from)
        (while (and (< (point) to) (isearch--find-if-valid search pattern to))
          (if (= (match-beginning 0) (match-end 0))
              (goto-char (min to (1+ (point))))
            (let ((overlay (isearch--overlay (match-beginning 0) (match-end 0) 'lazy-highlight 1000)))
              (overlay-put overlay 'window (selected-window))
              (push overlay isearch-lazy-highlight-overlays))))))))
