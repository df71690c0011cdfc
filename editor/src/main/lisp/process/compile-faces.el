;;; compile-faces.el --- Highlight the output of a build  -*- lexical-binding: t -*-

(defface compilation-error '((t :inherit error)) "The name of a file with an error.")
(defface compilation-warning '((t :inherit warning)) "The name of a file with a warning.")
(defface compilation-info '((t :inherit success)) "The name of a file with a note or a match.")
(defface compilation-line-number '((t :inherit font-lock-keyword-face)) "A reported line number.")
(defface compilation-column-number '((t :inherit font-lock-doc-face)) "A reported column.")

(defvar-local compilation--file-faces
  '(("\\[warn\\|.*?[0-9]: *warning\\>" . compilation-warning)
    ("\\[info\\|.*?[0-9]: *\\(?:note\\|info\\)\\>" . compilation-info)
    ("" . compilation-error))
  "List of (REGEXP . FACE).  The first that a report starts with gives its file's face.")

(defconst compilation--keywords
  '((compilation--highlight-reports)
    ("^Compilation \\(finished\\)$" 1 'compilation-info)
    ("^Compilation \\(exited abnormally\\|interrupt\\|killed\\|terminated\\)" 1 'compilation-error))
  "What `compilation-mode' highlights.")

(defun compilation--file-face (start)
  "Return the face for the file of the report that begins at START."
  (let ((case-fold-search t))
    (save-excursion
      (goto-char start)
      (cdr (seq-find (lambda (rule) (looking-at-p (car rule))) compilation--file-faces)))))

(defun compilation--highlight-reports (limit)
  "Highlight the reports from point to LIMIT.  Return nil, as none is left to match."
  (compilation--each-report
   (point) limit
   (lambda (start groups)
     (seq-mapn (lambda (group face)
                 (when group
                   (put-text-property (match-beginning group) (match-end group) 'face face)))
               groups
               (list (compilation--file-face start)
                     'compilation-line-number 'compilation-column-number))))
  nil)
