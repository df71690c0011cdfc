;;; pp.el --- Print Lisp values on indented lines  -*- lexical-binding: t -*-

;; The layout works on the printed text, so that the `print-' variables apply.
;; A node is an atom's text, or (OPENER CLOSER . CHILDREN) for a list or vector.

(defvar pp-escape-newlines t
  "The value that `print-escape-newlines' has while `pp' prints.")

(defconst pp--token-regexp
  (concat " *\\(?:\\(\\(?:#[0-9]+=\\|#[s^']?\\^?\\|,@\\|['`,]\\)*[[(]\\)\\|\\([])]\\)"
          "\\|\\(?:\"\\(?:[^\"\\]\\|\\\\[^z-a]\\)*\"\\|\\\\[^z-a]\\|[^][() ]\\)+\\)")
  "Matches an opener as group 1, a closer as group 2, or an atom.")

(defun pp--width (text)
  "Return the columns that TEXT takes.  Only an editor knows of wide characters."
  (if (fboundp 'string-width) (string-width text) (length text)))

(defun pp--nodes (text)
  "Return the nodes that the printed TEXT consists of."
  (let ((open (list (list nil nil)))
        (index 0))
    (while (string-match pp--token-regexp text index)
      (setq index (match-end 0))
      (if (match-beginning 1)
          (push (list nil (match-string 1 text)) open)
        (let ((node (if (and (match-beginning 2) (cdr open))
                        (pp--close (pop open) (match-string 2 text))
                      (replace-regexp-in-string "\\` +" "" (match-string 0 text)))))
          (push node (car open)))))
    (while (cdr open)
      (let ((node (pp--close (pop open) "")))
        (push node (car open))))
    (cddr (nreverse (car open)))))

(defun pp--close (reversed closer)
  "Return the node whose parts are REVERSED, ended by CLOSER."
  (let ((node (nreverse reversed)))
    (setcar (cdr node) closer)
    node))

(defun pp--indentation (head index column aligned)
  "Return the column for argument INDEX of HEAD's form, which opens at COLUMN.
ALIGNED is the column of the earlier arguments, or nil if there are none."
  (let ((rule (and (stringp head) (lisp-indent--rule head)))
        (usual (or aligned (1+ column))))
    (cond ((integerp lisp-indent-offset) (+ column lisp-indent-offset))
          ((eq rule 'defun) (+ column lisp-body-indent))
          ((integerp rule) (lisp-indent--argument-column rule (1- index) column usual))
          (t usual))))

(defun pp--layout (node column)
  "Return the text of NODE, which starts at COLUMN.
A list inside another starts a line, and so does what follows it."
  (if (stringp node)
      node
    (let* ((head (nth 2 node))
           (here (+ column (length (car node))))
           (bracket (1- here))
           (aligned (and (or (consp head) (and head (string-prefix-p "\"" head))) here))
           (index 0)
           pieces previous)
      (dolist (child (cddr node))
        (cond ((not previous))
              ((or (consp child) (consp previous))
               (setq here (pp--indentation head index bracket aligned)
                     aligned here)
               (push (concat "\n" (make-string here ?\s)) pieces))
              (t (setq here (+ here (pp--width previous) 1)
                       aligned (or aligned here))
                 (push " " pieces)))
        (push (pp--layout child here) pieces)
        (setq previous child index (1+ index)))
      (concat (car node) (apply #'concat (nreverse pieces)) (cadr node)))))

(defun pp-to-string (object)
  "Return OBJECT printed readably, with nested lists on indented lines.
The indentation is that of Lisp code, in spaces.  A form whose rule is a
function, which would need a buffer, is indented like a plain call."
  (save-match-data
    (let* ((print-escape-newlines pp-escape-newlines)
           (print-quoted t)
           (text (prin1-to-string object))
           (nodes (pp--nodes text)))
      (if (and (consp (car nodes)) (not (cdr nodes)))
          (concat (pp--layout (car nodes) 0) "\n")
        text))))

(defun pp (object &optional stream)
  "Print OBJECT as `pp-to-string' lays it out, to STREAM or `standard-output'."
  (princ (pp-to-string object) stream))

(provide 'pp)
