;;; syntactic.el --- Give faces to strings and comments  -*- lexical-binding: t -*-

(defvar font-lock-syntactic-face-function #'font-lock--string-or-comment-face
  "Function that gives the face of a string or comment, or nil for none.
Its argument is the parser's state inside it; see `parse-partial-sexp'.")

(defvar font-lock-comment-start-skip nil
  "Regexp for a comment's opening delimiter, if not `comment-start-skip'.")

(defvar font-lock-comment-end-skip nil
  "Regexp for a comment's closing delimiter, if not `comment-end-skip'.")

(defun font-lock--string-or-comment-face (state)
  "Return the usual face for the string or comment that STATE is in."
  (if (nth 3 state) font-lock-string-face font-lock-comment-face))

(defun font-lock--paint-comment-start (start end)
  "Highlight the delimiter of the comment that goes from START to END."
  (when-let ((opening (or font-lock-comment-start-skip comment-start-skip)))
    (goto-char start)
    (when (looking-at opening)
      (put-text-property start (min end (match-end 0)) 'face font-lock-comment-delimiter-face))))

(defun font-lock--paint-comment-end (start end)
  "Highlight the delimiter that closes the comment text from START to END."
  (when-let ((closing (or font-lock-comment-end-skip comment-end-skip)))
    (goto-char end)
    (when (looking-back closing (max start (buffer--line-start end)) t)
      (put-text-property (match-beginning 0) end 'face font-lock-comment-delimiter-face))))

(defun font-lock--paint-literal (start end inside after)
  "Highlight the part from START to END of a string or comment.
INSIDE is the parser's state in it, and AFTER the state at END."
  (goto-char (max start (min end (1+ (nth 8 inside)))))
  (when-let ((face (funcall font-lock-syntactic-face-function inside)))
    (put-text-property start end 'face face)
    (when (and (nth 4 inside) (eq face font-lock-comment-face))
      (when (= start (nth 8 inside))
        (font-lock--paint-comment-start start end))
      (unless (nth 8 after)
        (font-lock--paint-comment-end start end)))))

(defun font-lock-fontify-syntactically-region (start end &optional _loudly)
  "Give faces to the strings and comments between START and END."
  (syntax-propertize end)
  (when (and comment-start (not comment-start-skip))
    (comment-normalize-vars t))
  (let ((state (syntax-ppss start))
        (position start))
    (while (< position end)
      (let ((before state))
        (setq state (with-syntax-table (or syntax-ppss-table (syntax-table))
                      (parse-partial-sexp position end nil nil state 'syntax-table))
              position (point))
        (cond ((nth 8 before)
               (font-lock--paint-literal (max start (nth 8 before)) position before state))
              ((and (nth 8 state) (>= position end))
               (font-lock--paint-literal (max start (nth 8 state)) end state state)))))))
