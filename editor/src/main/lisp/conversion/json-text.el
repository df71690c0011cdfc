;;; json-text.el --- JSON in buffers and files  -*- lexical-binding: t -*-

(defun json--text-after-point (count)
  "Return the COUNT characters after point, or as many as there are."
  (buffer-substring-no-properties (point) (min (point-max) (+ (point) count))))

(defun json--consume (parser &rest options)
  "Move over the value that PARSER, given OPTIONS, finds at point, and return it."
  (let ((found (apply parser #'json--text-after-point options)))
    (forward-char (cdr found))
    (car found)))

(defun json-parse-buffer (&rest options)
  "Return the JSON value after point and move past it; on an error, stay.
OPTIONS are those of `json-parse-string'."
  (apply #'json--consume #'json--parse-prefix options))

(defun json-insert (object &rest options)
  "Insert OBJECT as JSON before point.  OPTIONS are those of `json-serialize'."
  (let ((text (apply #'json-serialize object options)))
    (insert (if enable-multibyte-characters text (string-as-unibyte text)))))

(defun json-read ()
  "Return the JSON value after point and move past it.
`json-object-type', `json-array-type', `json-key-type', `json-false' and
`json-null' decide what it is made of."
  (json--consume #'json--read-prefix))

(defun json-read-file (file)
  "Return the first JSON value in FILE, as `json-read' would."
  (with-temp-buffer
    (insert-file-contents file)
    (json-read)))

(defun json--reformat (text)
  "Return TEXT with each JSON value in it encoded afresh."
  (let ((json-null :json-null)
        (json-false :json-false)
        (json-object-type 'alist)
        (json-array-type 'vector)
        (json-key-type 'string)
        (next 0)
        pieces)
    (while (string-match "[^ \t\r\n]" text next)
      (push (substring text next (match-beginning 0)) pieces)
      (let ((found (json--read-at text next)))
        (push (json-encode (car found)) pieces)
        (setq next (+ next (cdr found)))))
    (apply #'concat (nreverse (cons (substring text next) pieces)))))

(defun json-pretty-print (start end &optional minimize)
  "Lay out the JSON from START to END with an indented line for each element.
With MINIMIZE, the prefix argument, remove the white space instead.
Invalid JSON is left as it is."
  (interactive "*r\nP")
  (let* ((json-encoding-pretty-print (not minimize))
         (text (save-match-data (json--reformat (buffer-substring-no-properties start end)))))
    (save-excursion
      (goto-char (min start end))
      (delete-region start end)
      (insert text))))

(defun json-pretty-print-buffer (&optional minimize)
  "Apply `json-pretty-print' with MINIMIZE to the whole buffer."
  (interactive "*P")
  (json-pretty-print (point-min) (point-max) minimize))

(defun json-pretty-print-ordered (start end &optional minimize)
  "Apply `json-pretty-print' to START, END and MINIMIZE, and sort the keys."
  (interactive "*r\nP")
  (let ((json-encoding-object-sort-predicate #'string<))
    (json-pretty-print start end minimize)))

(defun json-pretty-print-buffer-ordered (&optional minimize)
  "Apply `json-pretty-print-ordered' with MINIMIZE to the whole buffer."
  (interactive "*P")
  (json-pretty-print-ordered (point-min) (point-max) minimize))
