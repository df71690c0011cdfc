;;; undo-list.el --- Recording changes and taking them back  -*- lexical-binding: t -*-

(defvar undo-limit 16000000
  "The size past which a buffer's undo history keeps no older steps.
The size is about that of the deleted text, plus 32 for each entry.")

(defvar undo-strong-limit 24000000
  "The size that no step but the newest may take an undo history past.")

(defvar undo-outer-limit 240000000
  "The size past which even the newest step of undo is dropped, or nil.
The whole history then goes, and a message says so.")

(defvar amalgamating-undo-limit 20
  "How many repeats of a command `undo-auto-amalgamate' joins to the first.")

(defun buffer-enable-undo (&optional buffer)
  "Start recording changes for undo in BUFFER, by default the current one."
  (interactive)
  (with-current-buffer (or buffer (current-buffer))
    (unless (listp buffer-undo-list)
      (setq buffer-undo-list nil))))

(defun buffer-disable-undo (&optional buffer)
  "Drop the undo history of BUFFER, by default the current one, and keep none."
  (interactive)
  (with-current-buffer (or buffer (current-buffer))
    (setq buffer-undo-list t)))

(defun undo--visited-file-time ()
  "Return the time by which undo tells whether the file was saved meanwhile."
  (if buffer-file-name (visited-file-modtime) 0))

(defun undo--report-overflow (buffer)
  "Say that BUFFER has lost its undo history."
  (message "The last change to %s exceeded `undo-outer-limit' and cannot be undone"
           (buffer-name buffer)))

;;;; Taking changes back

(defun undo--require-accessible (start end)
  "Signal an error unless START and END are accessible."
  (unless (<= (point-min) start end (point-max))
    (error "Changes to be undone are outside visible portion of buffer")))

(defun undo--insertion (start end)
  "Take back the insertion of the text from START to END."
  (undo--require-accessible start end)
  (goto-char start)
  (delete-region start end))

(defun undo--deletion (text position older)
  "Put TEXT back at POSITION, and return OLDER without its leading markers.
Those are the markers that the deletion displaced."
  (let ((start (abs position))
        (displaced nil))
    (undo--require-accessible start start)
    (while (markerp (car-safe (car older)))
      (let ((marker (caar older)))
        ;; One that has been moved since is where its owner wants it.
        (when (and (eq (marker-buffer marker) (current-buffer)) (= marker start))
          (push (car older) displaced)))
      (setq older (cdr older)))
    (goto-char start)
    (insert text)
    (when (> position 0)
      (goto-char start))
    (mapc #'undo--displacement displaced)
    older))

(defun undo--displacement (entry)
  "Move back the marker of ENTRY, which is (MARKER . DISTANCE)."
  (let ((marker (car entry)))
    (when (marker-buffer marker)
      (set-marker marker (- marker (cdr entry)) (marker-buffer marker)))))

(defun undo--property-change (property old range)
  "Give PROPERTY its OLD value in RANGE, which is (START . END)."
  (undo--require-accessible (car range) (cdr range))
  (put-text-property (car range) (cdr range) property old))

(defun undo--call (call)
  "Make CALL, which is an `apply' entry without that symbol."
  (let ((buffer (current-buffer)))
    (when (integerp (car call))
      (undo--require-accessible (nth 1 call) (nth 2 call))
      (setq call (nthcdr 3 call)))
    (apply (car call) (cdr call))
    (unless (eq buffer (current-buffer))
      (error "Undo function switched buffer"))))

(defun undo--entry (entries)
  "Take back the first of ENTRIES, and return those that remain."
  (let* ((entry (car entries))
         (kind (if (consp entry) (car entry) 'atom))
         (rest (cdr entries)))
    (cond ((integerp entry) (goto-char entry))
          ((integerp kind) (undo--insertion kind (cdr entry)))
          ((stringp kind) (setq rest (undo--deletion kind (cdr entry) rest)))
          ((markerp kind) (undo--displacement entry))
          ((null kind) (undo--property-change (nth 1 entry) (nth 2 entry) (nthcdr 3 entry)))
          ((eq kind 'apply) (undo--call (cdr entry)))
          ((eq kind t)
           (when (equal (cdr entry) (undo--visited-file-time))
             (set-buffer-modified-p nil)))
          (t (error "Unrecognized entry in undo list %S" entry)))
    rest))

(defun primitive-undo (count list)
  "Take back COUNT steps from the front of LIST, and return the rest of it.
LIST has the form of `buffer-undo-list', where nil ends a step."
  ;; Read-only text may have been changed on purpose, so only the buffer's flag counts.
  (let ((inhibit-read-only (or inhibit-read-only (not buffer-read-only))))
    (dotimes (_ count)
      (while (car list)
        (setq list (undo--entry list)))
      (setq list (cdr list))))
  list)
