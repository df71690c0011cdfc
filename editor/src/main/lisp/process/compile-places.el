;;; compile-places.el --- Find and visit the places that a build reports  -*- lexical-binding: t -*-

(defvar compilation-error-regexp-alist-alist
  '((gnu "^\\([^ \t\n:]*[^ \t\n:0-9][^\t\n:]*\\):\\([0-9]+\\)\\(?::\\([0-9]+\\)\\)?:" 1 2 3)
    (maven "^\\[[A-Z]+\\] \\([^ \n:]+\\):\\[\\([0-9]+\\),\\([0-9]+\\)\\]" 1 2 3)
    (python "^ +File \"\\([^\"\n]+\\)\", line \\([0-9]+\\)" 1 2))
  "Named ways of reporting a place: each is (NAME REGEXP FILE LINE [COLUMN]).
The last three are the numbers of groups in REGEXP.")

(defvar compilation-error-regexp-alist '(gnu maven python)
  "The ways of reporting a place that `next-error' understands.
Each is a name in `compilation-error-regexp-alist-alist', or what follows one there.")

(defvar-local compilation--visited nil
  "Where the report that was last visited starts, or nil.")

(defvar-local compilation-highlight-regexp nil
  "Regexp for the part of a visited line to highlight until the next command, or nil.")

(defface next-error '((t :inherit region)) "The part of a visited line that a report is about.")

(defun compilation--group-number (group)
  "Return the number that GROUP is or starts with, or nil unless that group matched."
  (let ((number (if (consp group) (car group) group)))
    (and (natnump number) (match-beginning number) number)))

(defun compilation--each-report (from to function)
  "Call FUNCTION for each report between FROM and TO, with the match data set.
It gets the start of the line, and a list of the groups for file, line and
column, each a number or nil.  Of several reports on one line, that of the
earliest way counts."
  (let ((seen (make-hash-table)))
    (dolist (way compilation-error-regexp-alist)
      (pcase-let ((`(,regexp ,file ,line ,column)
                   (if (symbolp way) (alist-get way compilation-error-regexp-alist-alist) way)))
        (save-excursion
          (goto-char from)
          (while (and regexp (< (point) to) (re-search-forward regexp to t))
            (let ((start (buffer--line-start (match-beginning 0)))
                  (groups (mapcar #'compilation--group-number (list file line column))))
              (when (and (car groups)
                         (not (gethash start seen))
                         (not (get-text-property start 'compilation--command)))
                (puthash start t seen)
                (funcall function start groups)))
            (forward-line)))))))

(defun compilation--places ()
  "Return (START FILE LINE COLUMN) for each report in the buffer, in order.
START is the beginning of the report's line; the others are strings or nil."
  (let ((places nil))
    (compilation--each-report
     (point-min) (point-max)
     (lambda (start groups)
       (push (cons start (mapcar (lambda (group) (and group (match-string-no-properties group)))
                                 groups))
             places)))
    (sort places #'car-less-than-car)))

(defconst compilation--folder-regexp
  "^[^ \n]+: \\(?:\\(Entering\\)\\|Leaving\\) directory [`'‘]\\(.+\\)['’]$"
  "Regexp for a line on which make enters, as group 1 tells, or leaves the folder in group 2.")

(defun compilation--folder-at (position)
  "Return the folder that the build was in when it wrote the text at POSITION."
  (let ((folders (list default-directory)))
    (save-excursion
      (goto-char (point-min))
      (while (re-search-forward compilation--folder-regexp position t)
        (cond ((match-beginning 1)
               (push (expand-file-name (match-string-no-properties 2) (car folders)) folders))
              ((cdr folders) (pop folders)))))
    (car folders)))

(defun compilation--flash (regexp)
  "Highlight the first match of REGEXP on this line until the next command."
  (save-excursion
    (beginning-of-line)
    (when (re-search-forward regexp (line-end-position) t)
      (overlay-put (make-overlay (match-beginning 0) (match-end 0)) 'face 'next-error)
      (add-hook 'pre-command-hook #'compilation--end-flash nil t))))

(defun compilation--end-flash ()
  "Undo `compilation--flash' in this buffer."
  (remove-overlays nil nil 'face 'next-error)
  (remove-hook 'pre-command-hook #'compilation--end-flash t))

(defun compilation--visit (place)
  "Visit PLACE, one of `compilation--places', in another window than its report."
  (pcase-let* ((`(,start ,name ,line ,column) place)
               (highlight compilation-highlight-regexp)
               (folder (compilation--folder-at start))
               (file (expand-file-name name folder)))
    (setq compilation--visited start
          next-error-last-buffer (current-buffer))
    (goto-char start)
    (when-let ((window (display-buffer (current-buffer))))
      (set-window-point window start))
    (unless (file-exists-p file)
      (user-error "Cannot find %s in %s" name folder))
    (funcall (if (eq (window-buffer) (current-buffer)) #'find-file-other-window #'find-file) file)
    (widen)
    (goto-char (point-min))
    (forward-line (1- (string-to-number (or line "1"))))
    (when (stringp highlight)
      (compilation--flash highlight))
    (goto-char (min (line-end-position) (+ (point) (max 0 (1- (string-to-number (or column "1")))))))))

(defun compilation-next-error-function (count &optional reset)
  "Visit the place COUNT reports after the last visited, or with RESET from the start."
  (let* ((places (compilation--places))
         (last (and (not reset) (assq compilation--visited places)))
         (index (+ count (if last (seq-position places last) -1))))
    (compilation--visit (or (and (>= index 0) (nth index places))
                            (user-error (if (< index 0) "Moved back before first error"
                                          "Moved past last error"))))))

(defun compile-goto-error (&optional event)
  "Visit the place that this line reports, or the line on which the mouse EVENT ends."
  (interactive (list last-input-event))
  (mouse--follow event)
  (compilation--visit (or (assq (line-beginning-position) (compilation--places))
                          (user-error "No error here"))))
