;;; declarations.el --- What a file's name and text say about its coding system  -*- lexical-binding: t -*-

(defcustom auto-coding-alist
  '(("\\.\\(7z\\|[ejw]ar\\|exe\\|odt\\|rar\\|tar\\|zip\\)\\'" . no-conversion)
    ("\\.\\(bz2\\|gpg\\|xz\\|zst\\)\\'" . no-conversion)
    ("\\.\\(gif\\|jpe?g\\|pdf\\|png\\|tiff?\\)\\'" . no-conversion))
  "Entries (REGEXP . CODING) for files whose name decides, whatever they hold."
  :type '(alist :key-type regexp :value-type symbol)
  :group 'files)

(defcustom auto-coding-regexp-alist
  '(("\\`\357\273\277" . utf-8-with-signature)
    ("\\`\377\376" . utf-16le-with-signature)
    ("\\`\376\377" . utf-16be-with-signature))
  "Entries (REGEXP . CODING) for files whose first bytes decide, over any cookie."
  :type '(alist :key-type regexp :value-type symbol)
  :group 'files)

(defcustom auto-coding-functions '(sgml-xml-auto-coding-function sgml-html-meta-auto-coding-function)
  "Functions that may find the coding system of a file that has no cookie.
Each is called with point before the text, and gets its size."
  :type '(repeat function)
  :group 'files)

(defvar file-coding-system-alist '(("\\.el\\'" . prefer-utf-8) ("\\.utf\\(-8\\)?\\'" . utf-8))
  "Entries (REGEXP . CODING) for files by name, where the text declares nothing.
CODING may also be (DECODING . ENCODING), or a function that returns
either when given the list of the operation and its arguments.")

(defvar process-coding-system-alist nil
  "Entries like those of `file-coding-system-alist', for programs by name.")

(defun coding--match-name (name alist)
  "Return the value of the first entry of ALIST whose regexp matches NAME."
  (while (and alist (not (string-match-p (caar alist) name)))
    (setq alist (cdr alist)))
  (cdar alist))

(defun find-operation-coding-system (operation &rest arguments)
  "Return (DECODING . ENCODING) for calling OPERATION with ARGUMENTS, or nil.
OPERATION is `insert-file-contents', `write-region', `call-process',
`call-process-region' or `start-process'.  The answer comes from
`file-coding-system-alist' or `process-coding-system-alist'."
  (let* ((target (cond ((memq operation '(insert-file-contents call-process)) (car arguments))
                       ((memq operation '(write-region call-process-region start-process))
                        (nth 2 arguments))
                       (t (error "Invalid first argument"))))
         (case-fold-search nil)
         (entry (coding--match-name (or (car-safe target) target)
                                    (if (memq operation '(insert-file-contents write-region))
                                        file-coding-system-alist
                                      process-coding-system-alist)))
         (found (if (and (functionp entry) (not (coding-system-p entry)))
                    (funcall entry (cons operation arguments))
                  entry)))
    (if (listp found) found (cons found found))))

(defun modify-coding-system-alist (target-type regexp coding-system)
  "Use CODING-SYSTEM for the files or programs whose names match REGEXP.
TARGET-TYPE is `file' or `process'.  CODING-SYSTEM may take any form
that `file-coding-system-alist' allows."
  (let ((variable (or (cdr (assq target-type '((file . file-coding-system-alist)
                                               (process . process-coding-system-alist))))
                      (error "Invalid target type: %s" target-type)))
        (value (cond ((functionp coding-system) coding-system)
                     ((consp coding-system) (cons (check-coding-system (car coding-system))
                                                  (check-coding-system (cdr coding-system))))
                     (t (cons (check-coding-system coding-system) coding-system)))))
    (unless (stringp regexp)
      (error "Invalid regular expression: %s" regexp))
    (let ((entry (assoc regexp (symbol-value variable))))
      (if entry
          (setcdr entry value)
        (set variable (cons (cons regexp value) (symbol-value variable)))))))

(defconst coding--head-size 1024
  "How far from the start of a file a declaration is looked for.")

(defconst coding--tail-size 3072
  "How far from the end of a file its local variables are looked for.")

(defun coding--head (size)
  "Return the part of the SIZE characters after point in which a declaration may be."
  (buffer-substring-no-properties (point) (min (point-max) (+ (point) (min size coding--head-size)))))

(defun coding--first-line-cookie (head)
  "Return the name after \"coding:\" between the -*- marks that start HEAD, or nil.
They are on the first line, or on the second in a script or a manual page."
  (when (and (string-search "-*-" head)
             (string-match "\\`\\(?:\\(?:#!\\|'\\\\\"\\).*\n\\)??[^\r\n]*?-\\*-\\([^\r\n]*?\\)-\\*-" head))
    (let ((settings (match-string 1 head)))
      (and (string-match "\\(?:\\`\\|;\\)[ \t]*coding[ \t]*:[ \t]*\\([^ \t;]+\\)" settings)
           (match-string 1 settings)))))

(defun coding--local-variables-cookie (start end)
  "Return the name after \"coding:\" in the local variables of the text from START to END."
  (goto-char end)
  (let ((limit (max start (- end coding--tail-size))))
    (when (search-backward "\n\f" limit t)
      (setq limit (point)))
    (goto-char limit))
  (when (search-forward "Local Variables:" end t)
    (let* ((after (point))
           (before (progn (goto-char (match-beginning 0)) (point)))
           (line (concat "[\r\n]"
                         (progn (skip-chars-backward "^\r\n" start)
                                (regexp-quote (buffer-substring-no-properties (point) before)))
                         "[ \t]*")))
      (goto-char after)
      (and (re-search-forward (concat line "End:") end t)
           (re-search-backward (concat line "coding[ \t]*:[ \t]*\\([-_[:alnum:]]+\\)") after t)
           (match-string-no-properties 1)))))

(defun coding--cookie (size)
  "Return the name in the coding cookie of the SIZE characters after point, or nil."
  (save-excursion
    (or (coding--first-line-cookie (coding--head size))
        (coding--local-variables-cookie (point) (min (point-max) (+ (point) size))))))

(defun sgml-xml-auto-coding-function (size)
  "Return the coding system in the XML declaration of the SIZE characters after point."
  (let ((head (coding--head size)))
    (and (string-prefix-p "<?xml" head)
         (string-match "\\`[^>]*encoding[ \t]*=[ \t]*[\"']\\([^\"']+\\)" head)
         (coding--named (match-string 1 head)))))

(defun sgml-html-meta-auto-coding-function (size)
  "Return the coding system in a meta tag, if the SIZE characters after point are HTML."
  (let ((head (coding--head size))
        (case-fold-search t))
    (and (string-match "\\`[ \t\r\n]*<\\(?:!doctype[ \t\r\n]+\\)?html" head)
         (string-match "<meta[ \t\r\n][^>]*charset=[\"']?\\([-_[:alnum:]]+\\)" head)
         (coding--named (match-string 1 head)))))

(defun coding--declared (size)
  "Return (CODING . SOURCE) if the SIZE characters after point name their coding system."
  (let* ((case-fold-search t)
         (cookie (coding--cookie size))
         (coding (and cookie (coding--named (string-remove-suffix "!" cookie))))
         (functions auto-coding-functions)
         (found (and coding (cons coding :coding))))
    (while (and functions (not found))
      (let ((coding (save-excursion (funcall (pop functions) size))))
        (setq found (and coding (cons coding 'auto-coding-functions)))))
    found))

(defun find-auto-coding (filename size)
  "Return (CODING . SOURCE) for FILENAME, whose SIZE bytes follow point, or nil.
SOURCE says what decided.  In order of rank it is `auto-coding-alist',
`auto-coding-regexp-alist', :coding for a cookie, or `auto-coding-functions'."
  (save-match-data
    (let* ((by-name (let ((case-fold-search t))
                      (coding--match-name (file-name-sans-versions filename) auto-coding-alist)))
           (by-bytes (let ((case-fold-search nil))
                       (coding--match-name (coding--head size) auto-coding-regexp-alist))))
      (cond (by-name (cons by-name 'auto-coding-alist))
            (by-bytes (cons by-bytes 'auto-coding-regexp-alist))
            (t (coding--declared size))))))

(defun set-auto-coding (filename size)
  "Return the coding system that `find-auto-coding' finds for FILENAME and SIZE."
  (car (find-auto-coding filename size)))
