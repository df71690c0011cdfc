;;; lines.el --- Find the file that a line of a listing stands for  -*- lexical-binding: t -*-

;; What is shown of a name is only for the eye.  The name itself is the text
;; property `dired--name', so no character in it can mislead a command.

(defvar-local dired-directory nil
  "What this Dired buffer lists: a folder, a shell pattern, or (FOLDER NAME...).")

(defvar-local dired--folder nil
  "The absolute name of the folder that this buffer's names are relative to.")

(defconst dired--date-regexp
  (concat "[0-9][BkKMGTP]? +\\(?:[[:alpha:]]+ +[0-9]+ +\\(?:[0-9]+:[0-9]+\\|[0-9]\\{4\\}\\)"
          "\\|[-0-9]+-[0-9]+ +[0-9]+:[0-9:.]+\\(?: [-+][0-9]\\{4\\}\\)?\\) ")
  "Matches the size and date before a name in a plain long listing.")

(defun dired--name-start ()
  "Return where this line's file name starts, or nil if it has none."
  (let ((start (line-beginning-position))
        (end (line-end-position)))
    (or (text-property-not-all start end 'dired-filename nil)
        (and (not dired--folder)
             (save-excursion
               (goto-char start)
               (save-match-data (re-search-forward dired--date-regexp end t)))))))

(defun dired--name ()
  "Return the name of this line's file as it was listed, or nil."
  (let ((start (dired--name-start)))
    (and start (get-text-property start 'dired--name))))

(defun dired--absolute (name)
  "Return the absolute name of the file listed as NAME, which may be \"~\"."
  (if (string-prefix-p "/" name) name (concat dired--folder name)))

(defun dired--dots-p (name)
  "Return non-nil if NAME is the entry for a folder itself or for its parent."
  (member (file-name-nondirectory name) '("." "..")))

(defun dired--each-line (function)
  "Call FUNCTION with each listed name, with point at the start of its line.
FUNCTION may change or delete that line."
  (save-excursion
    (let ((next (point-min-marker))
          (inhibit-read-only t))
      (while (< next (point-max))
        (goto-char next)
        (set-marker next (line-beginning-position 2))
        (let ((name (dired--name)))
          (when name (funcall function name))))
      (set-marker next nil))))

(defun dired--delete-line ()
  "Take the current line out of the listing."
  (let ((inhibit-read-only t))
    (delete-region (line-beginning-position) (line-beginning-position 2))))

(defun dired-move-to-filename (&optional raise-error eol)
  "Move to the start of this line's file name and return that position.
With no name before EOL, by default the end of the line, go to the start
of the line and return nil, or signal an error if RAISE-ERROR is non-nil."
  (beginning-of-line)
  (let ((start (dired--name-start)))
    (cond ((and start (or (not eol) (< start eol))) (goto-char start))
          (raise-error (error "No file on this line")))))

(defun dired-move-to-end-of-filename (&optional no-error)
  "Move to the end of this line's file name and return that position.
With no name there, return nil if NO-ERROR is non-nil."
  (when (dired-move-to-filename (not no-error))
    (goto-char (next-single-property-change (point) 'dired-filename nil (line-end-position)))))

(defun dired-get-filename (&optional localp no-error-if-not-filep)
  "Return the absolute name of this line's file.
If LOCALP is `no-dir' or `verbatim', return the name as listed; if it is
otherwise non-nil, relative to the buffer's folder.  A line with no file
is an error, and so are \".\" and \"..\" when LOCALP is nil or t.  With
NO-ERROR-IF-NOT-FILEP the former gives nil and the latter their names."
  (let ((name (dired--name)))
    (cond ((not name) (unless no-error-if-not-filep (error "No file on this line")))
          ((memq localp '(no-dir verbatim)) name)
          ((and (dired--dots-p name) (not no-error-if-not-filep))
           (error "Cannot operate on `.' or `..'"))
          (localp (string-remove-prefix dired--folder name))
          (t (dired--absolute name)))))

(defun dired-current-directory (&optional localp)
  "Return the folder that this Dired buffer lists, with a final slash.
With non-nil LOCALP, make it relative to `default-directory'."
  (unless dired--folder
    (error "Buffer %s is not a Dired buffer" (buffer-name)))
  (if localp
      (string-remove-prefix (expand-file-name default-directory) dired--folder)
    dired--folder))

(defun dired-goto-file (file)
  "Move to the line of the absolute FILE and return point, or nil if it is not listed."
  (interactive (list (expand-file-name (read-file-name "Goto file: "))))
  (unless (file-name-absolute-p file)
    (error "File name `%s' is not absolute" file))
  (let* ((wanted (directory-file-name (if (string-prefix-p "~" file) (expand-file-name file) file)))
         (line (catch 'found
                 (dired--each-line (lambda (name)
                                     (when (equal (dired--absolute name) wanted)
                                       (throw 'found (point)))))
                 nil)))
    (when line
      (goto-char line)
      (dired-move-to-filename))))

(defun dired--goto-first-file ()
  "Move to the first name other than \".\" and \"..\", or else to the end."
  (goto-char (point-min))
  (while (and (not (eobp)) (dired--dots-p (or (dired--name) ".")))
    (forward-line))
  (dired-move-to-filename))

(defun dired-next-line (arg)
  "Move ARG lines down, to the file name there."
  (interactive "^p")
  (forward-line arg)
  (dired-move-to-filename))

(defun dired-previous-line (arg)
  "Move ARG lines up, to the file name there."
  (interactive "^p")
  (dired-next-line (- (or arg 1))))
