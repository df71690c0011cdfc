;;; matches.el --- What counts as a match for the search commands  -*- lexical-binding: t -*-

(defcustom search-whitespace-regexp "\\s-+"
  "What a run of spaces matches when whitespace is lax, or nil for just itself."
  :type '(choice regexp (const nil))
  :group 'isearch)

(defcustom search-invisible 'open
  "Whether searching and replacing find hidden text.
With nil they skip it and with t they find it.  With `open' they find what
is hidden by overlays with an `isearch-open-invisible' property, and show it."
  :type '(choice boolean (const open))
  :group 'isearch)

(defvar isearch-filter-predicate #'isearch-filter-visible
  "The function that gets the start and end of a match and says whether it counts.")

(defvar isearch--opened nil
  "The overlays that show their text for now, each with its `invisible' property.")

(defun isearch-no-upper-case-p (string regexp-flag)
  "Return t if STRING has no capital.  With REGEXP-FLAG, ignore escaped letters."
  (let ((case-fold-search t)
        (search-upper-case t)
        (search-spaces-regexp nil))
    (search--folds-case-p (if regexp-flag string (regexp-quote string)))))

(defun isearch-symbol-regexp (string &optional lax)
  "Return a regexp for the symbols in STRING, whatever lies between them.
With LAX, the last symbol may be the beginning of a longer one."
  (let* ((inside "\\(?:\\sw\\|\\s_\\)")
         (outside "\\(?:\\s-\\|\\s.\\|\\s(\\|\\s)\\|\\s\"\\|\\s'\\|\\s<\\|\\s>\\|\\s\\\\|\\s$\\)+")
         (symbols (split-string string outside t)))
    (cond (symbols
           (concat (if (string-match-p (concat "\\`" inside) string) "\\_<" outside)
                   (mapconcat #'regexp-quote symbols outside)
                   (cond ((not (string-match-p (concat inside "\\'") string)) outside)
                         ((not lax) "\\_>"))))
          ((string= string "") "")
          (t outside))))

(defun isearch--openable-overlays (start end)
  "Return the overlays that hide text from START to END and can be opened."
  (seq-filter (lambda (overlay)
                (and (overlay-get overlay 'isearch-open-invisible)
                     (invisible-p (overlay-get overlay 'invisible))))
              (overlays-in start end)))

(defun isearch-filter-visible (start end)
  "Return t if `search-invisible' lets the text from START to END be found."
  (or (eq search-invisible t)
      (= start end)
      (let ((position start))
        (while (and (< position end) (invisible-p position))
          (setq position (next-single-char-property-change position 'invisible nil end)))
        (< position end))
      (and search-invisible (isearch--openable-overlays start end) t)))

(defun isearch--set-hiding (overlay value)
  "Give OVERLAY the `invisible' property VALUE, in its own way if it has one."
  (let ((function (overlay-get overlay 'isearch-open-invisible-temporary)))
    (if function
        (funcall function overlay (and value t))
      (overlay-put overlay 'invisible value))))

(defun isearch--reveal (start end)
  "Show the text from START to END for now, if `search-invisible' asks for that."
  (when (eq search-invisible 'open)
    (dolist (overlay (isearch--openable-overlays start end))
      (push (cons overlay (overlay-get overlay 'invisible)) isearch--opened)
      (isearch--set-hiding overlay nil))))

(defun isearch--conceal (&optional keep)
  "Hide what `isearch--reveal' showed, but open for good the overlays at KEEP."
  (while isearch--opened
    (pcase-let ((`(,overlay . ,value) (pop isearch--opened)))
      (when (overlay-buffer overlay)
        (isearch--set-hiding overlay value)
        (when (and keep (<= (overlay-start overlay) keep (overlay-end overlay)))
          (funcall (overlay-get overlay 'isearch-open-invisible) overlay))))))

(defun isearch--find (search pattern bound forward)
  "Call SEARCH with PATTERN and BOUND until it finds a match that counts.
FORWARD tells which way SEARCH goes.  Return nil, with point unmoved, if none."
  (let ((origin (point))
        (limit (or bound (if forward (point-max) (point-min))))
        (found nil))
    (while (and (funcall search pattern bound t)
                (not (setq found (save-match-data
                                   (funcall isearch-filter-predicate
                                            (match-beginning 0) (match-end 0)))))
                (/= (point) limit))
      (when (= (match-beginning 0) (match-end 0))
        (forward-char (if forward 1 -1))))
    (if found (point) (goto-char origin) nil)))

(defun isearch--searcher (forward spaces)
  "Return a function like `re-search-forward', or the backward one unless FORWARD.
In its patterns a run of spaces matches the regexp SPACES, if that is non-nil."
  (lambda (regexp &optional bound noerror count)
    (let ((search-spaces-regexp spaces))
      (funcall (if forward #'re-search-forward #'re-search-backward) regexp bound noerror count))))
