;;; json.el --- Read and encode JSON as variables direct  -*- lexical-binding: t -*-

(define-error 'json-error "Unknown JSON error")
(define-error 'json-parse-error "could not parse JSON stream" 'json-error)
(define-error 'json-trailing-content "trailing content after JSON stream" 'json-parse-error)
(define-error 'json-end-of-file "End of file while parsing JSON" '(end-of-file json-parse-error))
(define-error 'json-object-too-deep "JSON object is cyclic or too deep" 'json-error)
(define-error 'json-readtable-error "No JSON value starts with this character" 'json-error)
(define-error 'json-unknown-keyword "JSON has no such word" 'json-error)
(define-error 'json-number-format "Malformed JSON number" 'json-error)
(define-error 'json-string-escape "Malformed escape in a JSON string" 'json-error)
(define-error 'json-string-format "Malformed JSON string" 'json-error)
(define-error 'json-key-format "A JSON key must be a string or symbol" 'json-error)
(define-error 'json-object-format "Malformed JSON object" 'json-error)
(define-error 'json-array-format "Malformed JSON array" 'json-error)

(defvar json-object-type 'alist
  "What `json-read' makes of an object: `alist', `plist' or `hash-table'.")

(defvar json-array-type 'vector
  "What `json-read' makes of an array: `vector' or `list'.")

(defvar json-key-type nil
  "What `json-read' makes of a key: `string', `symbol' or `keyword'.
With nil, hash tables get strings, alists symbols and plists keywords.")

(defvar json-false :json-false
  "The value that stands for false in `json-read' and `json-encode'.")

(defvar json-null nil
  "The value that stands for null in `json-read' and `json-encode'.")

(defvar json-encoding-separator ","
  "The text that `json-encode' puts between elements.")

(defvar json-encoding-pretty-print nil
  "Non-nil makes `json-encode' give each element an indented line.")

(defvar json-encoding-default-indentation "  "
  "The text that indents pretty JSON by one level.")

(defvar json-encoding-lisp-style-closings nil
  "Non-nil keeps the closing brackets of pretty JSON on the last element's line.")

(defvar json-encoding-object-sort-predicate nil
  "A function that orders two keys, given as strings, for `json-encode'.
With nil, members keep their order.")

(defvar json--margin ""
  "The indentation of the value being encoded.")

(defun json-available-p ()
  "Return t, since `json-parse-string' and `json-serialize' are built in."
  t)

(defun json--read-at (string start)
  "Return (VALUE . LENGTH) for the JSON value at the index START of STRING."
  (unless (stringp string)
    (signal 'wrong-type-argument (list 'stringp string)))
  (json--read-prefix
   (lambda (count) (substring-no-properties string start (min (length string) (+ start count))))))

(defun json-read-from-string (string)
  "Return the first JSON value in STRING, as `json-read' would."
  (car (json--read-at string 0)))

(defun json-alist-p (list)
  "Return t if LIST is a proper list of pairs whose keys are atoms."
  (while (and (consp (car-safe list)) (atom (caar list)))
    (pop list))
  (not list))

(defun json-plist-p (list)
  "Return t if LIST alternates keywords and values."
  (while (and (keywordp (car-safe list)) (consp (cdr list)))
    (setq list (cddr list)))
  (not list))

(defun json-encode-keyword (keyword)
  "Return the JSON word for KEYWORD, which is t, `json-false' or `json-null'.
Return nil for anything else."
  (cdr (assq keyword `((t . "true") (,json-false . "false") (,json-null . "null")))))

(defun json--name (key)
  "Return the text of the string or symbol KEY, without a keyword's colon."
  (cond ((stringp key) (substring-no-properties key))
        ((keywordp key) (substring (symbol-name key) 1))
        ((symbolp key) (symbol-name key))
        (t (signal 'json-key-format (list key)))))

(defun json--escape (text)
  "Return the escape sequence for the one character of TEXT."
  (let ((index (string-search text "\"\\\b\f\n\r\t")))
    (if index
        (string ?\\ (aref "\"\\bfnrt" index))
      (format "\\u%04x" (aref text 0)))))

(defun json-encode-string (string)
  "Return STRING, or the name of a symbol, as a JSON string."
  (concat "\""
          (replace-regexp-in-string "[\"\\\0-\37]" #'json--escape (json--name string) t t)
          "\""))

(defun json-encode-key (object)
  "Return the string or symbol OBJECT as the key of a JSON object."
  (json-encode-string object))

(defun json-encode-number (number)
  "Return NUMBER as JSON text."
  (number-to-string number))

(defun json--enclose (open encoder items close)
  "Return what ENCODER makes of each of ITEMS, laid out between OPEN and CLOSE."
  (let* ((pretty (and json-encoding-pretty-print (> (length items) 0)))
         (before-close (and pretty (not json-encoding-lisp-style-closings)
                            (concat "\n" json--margin)))
         (json--margin (concat json--margin json-encoding-default-indentation))
         (before-item (and pretty (concat "\n" json--margin))))
    (concat open before-item
            (mapconcat encoder items (concat json-encoding-separator before-item))
            before-close close)))

(defun json-encode-array (array)
  "Return the elements of the sequence ARRAY as a JSON array."
  (json--enclose "[" #'json-encode array "]"))

(defun json--encode-member (member)
  "Return the pair MEMBER as a key, a colon and a value."
  (concat (json-encode-key (car member))
          (if json-encoding-pretty-print ": " ":")
          (json-encode (cdr member))))

(defun json--member-before-p (first second)
  "Return non-nil if the pair FIRST is to be encoded before SECOND."
  (funcall json-encoding-object-sort-predicate (json--name (car first)) (json--name (car second))))

(defun json-encode-alist (alist)
  "Return ALIST as a JSON object."
  (json--enclose "{" #'json--encode-member
                 (if json-encoding-object-sort-predicate
                     (sort (copy-sequence alist) #'json--member-before-p)
                   alist)
                 "}"))

(defun json-encode-plist (plist)
  "Return PLIST as a JSON object."
  (let (members)
    (while plist
      (push (cons (pop plist) (pop plist)) members))
    (json-encode-alist (nreverse members))))

(defun json-encode-hash-table (hash-table)
  "Return HASH-TABLE as a JSON object."
  (json-encode-alist (map-pairs hash-table)))

(defun json-encode-list (list)
  "Return LIST as a JSON object if it is an alist or plist, and else as an array."
  (cond ((json-alist-p list) (json-encode-alist list))
        ((json-plist-p list) (json-encode-plist list))
        (t (json-encode-array list))))

(defun json-encode (object)
  "Return OBJECT as JSON text.
Symbols become strings, except for t, `json-false' and `json-null'."
  (or (json-encode-keyword object)
      (pcase object
        ((pred listp) (json-encode-list object))
        ((or (pred stringp) (pred symbolp)) (json-encode-string object))
        ((pred numberp) (json-encode-number object))
        ((pred arrayp) (json-encode-array object))
        ((pred hash-table-p) (json-encode-hash-table object))
        (_ (signal 'json-error (list object))))))

(provide 'json)
