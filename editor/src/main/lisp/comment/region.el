;;; region.el --- Turn text into comments and back  -*- lexical-binding: t -*-

(defconst comment-styles
  '((plain nil nil nil nil) (indent-or-triple nil nil nil multi-char) (indent nil nil nil t)
    (aligned nil t nil t) (box nil t t t) (extra-line t nil t t) (multi-line t nil nil t)
    (box-multi t t t t))
  "The values of `comment-style', each as (STYLE SINGLE ALIGN EXTRA INDENT).
SINGLE makes one comment of all the lines, ALIGN lines up the closings,
EXTRA adds a line above and below, and INDENT starts at the text's
indentation; `multi-char' does so only for an opening of several characters.")

(defcustom comment-style 'indent
  "The look that `comment-region' gives to comments, a key of `comment-styles'."
  :type 'symbol :group 'comment)

(defcustom comment-empty-lines nil
  "Non-nil if `comment-region' comments blank lines; `eol' only for line comments."
  :type '(choice boolean (const eol)) :group 'comment)

(defvar comment-quote-nested t
  "Non-nil if delimiters inside a new block comment are broken with a backslash.")

(defvar comment-region-function #'comment-region-default
  "The function that does the work of `comment-region', with its arguments.")

(defvar uncomment-region-function #'uncomment-region-default
  "The function that does the work of `uncomment-region', with its arguments.")

(defun comment--requote (start end change)
  "In the delimiters from START to END, CHANGE the backslashes: `add' or `remove' one."
  (when (and comment-quote-nested (> (length (string-trim comment-end)) 1))
    (let ((limit (copy-marker end))
          (regexp (mapconcat (lambda (delimiter)
                               (concat (regexp-quote (substring delimiter 0 1))
                                       (if (eq change 'add) "\\\\*" "\\\\+")
                                       (regexp-quote (substring delimiter 1))))
                             (list (string-trim comment-start) (string-trim comment-end)) "\\|")))
      (goto-char start)
      (while (re-search-forward regexp limit t)
        (goto-char (1+ (match-beginning 0)))
        (if (eq change 'add) (insert "\\") (delete-char 1)))
      (set-marker limit nil))))

(defun comment--continuation ()
  "Return the text that begins the later lines of a block comment."
  (or comment-continue
      (let ((opener (string-trim comment-start)))
        (concat " " (if (> (length opener) 1) (substring opener 1) "|")))))

(defun comment--line-starts (start end keep-blank)
  "Return markers at START and each line start up to END; blank lines only if KEEP-BLANK."
  (let ((starts nil))
    (goto-char start)
    (while (progn (when (or keep-blank (not (looking-at-p "[ \t]*$")))
                    (push (point-marker) starts))
                  (search-forward "\n" end t)))
    (nreverse starts)))

(defun comment--measure (lines end)
  "Return (LEFT . RIGHT), the columns that the text of LINES spans up to END."
  (let ((left most-positive-fixnum)
        (right 0))
    (dolist (line lines (cons left right))
      (goto-char line)
      (unless (looking-at-p "[ \t]*$")
        (skip-chars-forward " \t")
        (setq left (min left (current-column)))
        (goto-char (min end (line-end-position)))
        (setq right (max right (current-column)))))))

(defun comment--wrap-line (line end left opener right closer)
  "Put OPENER at column LEFT of LINE, and CLOSER at its end or END, padded to RIGHT."
  (goto-char line)
  (when (< (current-column) left)
    (move-to-column left t))
  (insert opener)
  (goto-char (min end (line-end-position)))
  (when closer
    (indent-to (if right (+ right (string-width opener)) 0))
    (insert closer)))

(defun comment--frame (lines end left right opener closer)
  "Put a line with OPENER above LINES and one with CLOSER after END, at column LEFT.
With RIGHT, draw them out to that column."
  (let* ((open (string-trim opener))
         (close (string-trim closer))
         (single (and (comment--block-p) (nth 1 (assq comment-style comment-styles))))
         (rule (lambda (from to)
                 (concat from (make-string (max 0 (- right left (length from) (length to)))
                                           (aref open (1- (length open))))
                         to)))
         (margin (make-string left ?\s)))
    (goto-char end)
    (insert "\n" margin (cond ((not right) (concat " " close))
                              (t (funcall rule (if single " " open) close))))
    (goto-char (car lines))
    (insert (if (bolp) margin "") (if right (substring (funcall rule open close) 0 (and single -1)) open) "\n")))

(defun comment--wrap (start end extra)
  "Comment the text from START to the marker END, with EXTRA repeats in the delimiters."
  (pcase-let* ((`(,_ ,single ,align ,framed ,indent) (or (assq comment-style comment-styles)
                                                        (error "Unknown comment style: %s" comment-style)))
               (block (comment--block-p))
               (single (and block single))
               (opener (comment-padright comment-start extra))
               (closer (if block (comment-padleft comment-end extra)
                         (and align (comment-padleft (reverse (string-trim comment-start)) extra))))
               (lines (comment--line-starts start end (or single framed align
                                                          (if (eq comment-empty-lines 'eol) (not block)
                                                            comment-empty-lines))))
               (`(,left . ,right) (comment--measure lines end))
               (framed (and framed closer)))
    (when (or (not indent) (and (eq indent 'multi-char) (length= comment-start 1)))
      (setq left 0))
    (dolist (line lines)
      (let ((first (or (not single) (and (not framed) (eq line (car lines)))))
            (last (or (not single) (and (not framed) (save-excursion (goto-char line)
                                                                    (<= end (line-end-position)))))))
        (comment--wrap-line line end left (if first opener (comment-padright (comment--continuation) extra))
                            (and align right)
                            (cond (last closer) (align (substring closer 0 -1))))))
    (when framed
      (comment--frame lines end left (and align (+ right (length opener) (length closer))) opener closer))
    (dolist (line lines)
      (set-marker line nil))))

(defun comment--default-extra ()
  "Return how many repeats of its last character `comment-start' gets by default."
  (if (length= (string-trim comment-start) 1) comment-add 0))

(defun comment-region-default (start end &optional arg)
  "Comment the text from START to END as `comment-style' says; see `comment-region'."
  (if (or (consp arg) (< (prefix-numeric-value arg) 0))
      (uncomment-region start end (and (not (consp arg)) (- (prefix-numeric-value arg))))
    (goto-char start)
    (skip-chars-forward " \t\n\r" end)
    (when (= (point) end)
      (error "Nothing to comment"))
    (setq start (max start (line-beginning-position)))
    (goto-char end)
    (skip-chars-backward " \t\n\r")
    (let ((limit (copy-marker (min end (line-end-position)) t)))
      (goto-char limit)
      ;; A line comment would swallow the code that follows the region.
      (unless (or (comment--block-p) (eolp))
        (let ((place (point)))
          (insert "\n")
          (indent-according-to-mode)
          (set-marker limit place)))
      (comment--requote start limit 'add)
      (comment--wrap start limit
                     (cond (arg (1- (prefix-numeric-value arg)))
                           ((eq comment-style 'indent-or-triple) (* 2 (comment--default-extra)))
                           (t (comment--default-extra))))
      (set-marker limit nil))))

(defun comment-region (start end &optional arg)
  "Make a comment of each line from START to END.
A numeric ARG is the number of comment characters to add, or to remove if
it is negative.  A bare \\[universal-argument] uncomments."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (save-excursion (funcall comment-region-function (min start end) (max start end) arg)))

(defun comment--strip-opening (start text count)
  "Delete the opening from START to TEXT and its padding, or COUNT characters of it."
  (goto-char text)
  (skip-chars-backward " \t" start)
  (let ((repeated (regexp-quote (string (char-before)))))
    (when (looking-at (concat repeated "+"))
      (goto-char (match-end 0))))
  (if (and count (>= (- (point) start count) (length (string-trim comment-start))))
      (delete-char (- count))
    (let ((padding (comment--padding)))
      (when (looking-at (if (equal padding "") " " (regexp-quote padding)))
        (goto-char (match-end 0))))
    (delete-region start (point))
    'whole))

(defun comment--drop-line-if-blank ()
  "Delete this line if it holds only blanks."
  (when (spacing--blank-line-p)
    (delete-region (line-beginning-position) (line-beginning-position 2))))

(defun comment--strip-block (start end)
  "Delete the closing and the continuations of the block comment from START to the marker END."
  (goto-char start)
  (let ((several (> end (line-end-position)))
        (closing (concat "\\(?:" comment-end-skip "\\)")))
    (while (and (re-search-forward closing end t) (< (point) end)))
    (when (= (point) end)
      (delete-region (match-beginning 0) (point))
      (when (and several (spacing--blank-line-p))
        (delete-region (line-end-position 0) (point))))
    (comment--requote start end 'remove)
    (goto-char start)
    (while (re-search-forward (concat "\n[ \t]*?\\(" (regexp-quote (string-trim-right (comment--continuation)))
                                      "+ ?\\)")
                              end t)
      (delete-region (match-beginning 1) (point)))
    (when several
      (goto-char start)
      (comment--drop-line-if-blank))))

(defun uncomment-region-default (start end &optional arg)
  "Remove the delimiters of the comments from START to END; see `uncomment-region'."
  (let ((limit (copy-marker end))
        (count (and arg (not (consp arg)) (abs (prefix-numeric-value arg))))
        (comment-close (make-marker))
        (opening nil))
    (goto-char start)
    (while (and (< (point) limit) (setq opening (comment-search-forward limit t)))
      (let ((text (point)))
        (goto-char opening)
        (unless (comment--pass-one)
          (error "Can't find the comment end"))
        (set-marker comment-close (point))
        (let ((closed (and (not (eq (char-before) ?\n)) (comment--block-p))))
          (when (and (comment--strip-opening opening text count) closed)
            (comment--strip-block opening comment-close)))
        (goto-char comment-close)))
    (set-marker comment-close nil)
    (set-marker limit nil)))

(defun uncomment-region (start end &optional arg)
  "Turn the comments from START to END back into plain text.
A numeric ARG removes only that many characters of each opening."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (save-excursion (funcall uncomment-region-function (min start end) (max start end) arg)))

(defun comment-or-uncomment-region (start end &optional arg)
  "Uncomment the text from START to END if it is all comments, or else comment it.
ARG is as for `comment-region' and `uncomment-region'."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (if (comment-only-p (min start end) (max start end))
      (uncomment-region start end arg)
    (comment-region start end arg)))

(defun comment-box (start end &optional count)
  "Comment the text from START to END and draw a box around it, COUNT characters thick."
  (interactive "*r\np")
  (comment-normalize-vars)
  (let ((comment-style (if (nth 1 (assq comment-style comment-styles)) 'box-multi 'box)))
    (comment-region start end (+ (or count 1) (comment--default-extra)))))
