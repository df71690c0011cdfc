;;; annotations.el --- Change text on its way to a file  -*- lexical-binding: t -*-

(defvar write-region-annotate-functions nil
  "Functions that add to what `write-region' writes from a buffer.
Each gets START and END, which are nil for the whole buffer, and returns
a list of (POSITION . STRING) in order of position.  Each STRING is
written before the character at POSITION.  A function may instead make
another buffer current, whose text is then written in place of all this.")

(defvar write-region-annotations-so-far nil
  "The annotations from the earlier of `write-region-annotate-functions'.")

(defvar write-region-post-annotation-function nil
  "Nil, or a function to call with no arguments when `write-region' has written.
It runs in each buffer that an annotation function made current, latest
first, and then in the original one.")
(put 'write-region-post-annotation-function 'permanent-local t)

(defun annotation--merge (earlier later)
  "Return the annotations EARLIER and LATER in order of position."
  (sort (append earlier later nil) (lambda (one other) (< (car one) (car other)))))

(defun annotation--weave (start end annotations)
  "Return the text from START to END with those of ANNOTATIONS that lie there."
  (let ((pieces nil))
    (dolist (annotation annotations)
      (when (and (<= start (car annotation) end) (stringp (cdr annotation)))
        (push (buffer-substring start (car annotation)) pieces)
        (push (cdr annotation) pieces)
        (setq start (car annotation))))
    (apply #'concat (nreverse (cons (buffer-substring start end) pieces)))))

(defun annotation--encode (start end annotations formats original)
  "Return the text from START to END with ANNOTATIONS, encoded in FORMATS.
ORIGINAL is the buffer that is being written."
  ;; Encoders that only annotate see the real buffer, with its positions and variables.
  (while (and formats
              (let ((entry (assq (car formats) format-alist)))
                (not (or (nth 5 entry) (stringp (nth 4 entry))))))
    (let ((encoder (nth 4 (assq (pop formats) format-alist))))
      (when encoder
        (setq annotations
              (annotation--merge annotations
                                 (save-excursion (funcall encoder start end original)))))))
  (let ((text (annotation--weave start end annotations))
        (multibyte enable-multibyte-characters))
    (if (not formats)
        text
      (with-temp-buffer
        (set-buffer-multibyte multibyte)
        (insert text)
        (let ((inhibit-read-only t))
          (format--encode-accessible formats original))
        (widen)
        (buffer-string)))))

(defun annotation--source (start end note-buffer)
  "Return what to write for the text from START to END: a string or (START . END).
Call NOTE-BUFFER in each buffer that an annotation function makes current."
  (let ((original (current-buffer))
        (formats (ensure-list buffer-file-format))
        (write-region-annotations-so-far nil))
    (save-current-buffer
      (run-hook-wrapped
       'write-region-annotate-functions
       (lambda (function)
         (let* ((before (current-buffer))
                (added (funcall function start end)))
           (unless (eq before (current-buffer))
             (funcall note-buffer)
             (setq start (point-min) end (point-max) write-region-annotations-so-far nil))
           (setq write-region-annotations-so-far
                 (annotation--merge write-region-annotations-so-far added))
           nil)))
      (unless start
        (setq start (point-min) end (point-max)))
      (if (or formats write-region-annotations-so-far (not (eq original (current-buffer))))
          (annotation--encode (min start end) (max start end)
                              write-region-annotations-so-far formats original)
        (cons start end)))))

(defun annotation--call-with-text (start end writer)
  "Call WRITER with what `write-region' is to write for START and END.
That is a string or (START . END)."
  (let ((buffers (list (current-buffer))))
    (save-restriction
      (unless start
        (widen))
      (funcall writer (if (stringp start)
                          start
                        (annotation--source start end
                                            (lambda () (push (current-buffer) buffers))))))
    (dolist (buffer buffers)
      (when (buffer-live-p buffer)
        (with-current-buffer buffer
          (when write-region-post-annotation-function
            (let ((last-coding-system-used last-coding-system-used))
              (funcall write-region-post-annotation-function))))))))
