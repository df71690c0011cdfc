;;; loop-paths.el --- What `cl-loop' can run through in the editor  -*- lexical-binding: t -*-

(defun cl--loop-options (&rest words)
  "Read any of WORDS, each followed by a form, and return the form or nil for each.
The word `in' counts as `of'."
  (let (word options)
    (while (setq word (apply #'cl--loop-accept 'in words))
      (push (cons (if (eq word 'in) 'of word) (cl--loop-next)) options))
    (mapcar (lambda (wanted) (alist-get wanted options)) words)))

(defun cl--loop-windows (pattern)
  "Read any frame, and return the effects that take PATTERN through its windows."
  (cl--loop-walk-list pattern 'in `(window-list ,@(cl--loop-options 'of))))

(defun cl--loop-intervals (pattern)
  "Read a part of a text, and run a round with PATTERN as each run of like properties."
  (let ((options (cl--loop-options 'of 'property 'from 'to)))
    (cl--loop-drive (list pattern) (lambda (round) `(cl--map-runs ,round ,@options)))))

(defun cl--map-runs (function text property start end)
  "Call FUNCTION with (FROM . TO) for each run of TEXT between START and END.
PROPERTY is constant in a run; nil means all properties.  TEXT is a
string or a buffer, by default the current one, which FUNCTION may edit."
  (let* ((text (or text (current-buffer)))
         (anchor (lambda (position)
                   (if (stringp text) position (set-marker (make-marker) position text))))
         (bounds (if (stringp text)
                     (cons 0 (length text))
                   (with-current-buffer text (cons (point-min) (point-max)))))
         (next (or start (car bounds)))
         (end (funcall anchor (or end (cdr bounds)))))
    (while (< next end)
      (let* ((from (+ next 0))
             (to (if property
                     (next-single-property-change from property text (+ end 0))
                   (next-property-change from text (+ end 0)))))
        (setq next (funcall anchor to))
        (funcall function (cons from to))))))

(defun cl--map-key-sequences (function keymap &optional prefix)
  "Call FUNCTION with each key sequence of KEYMAP, after PREFIX, and its binding."
  (map-keymap (lambda (event binding)
                (let ((keys (vconcat prefix (list event))))
                  (if (keymapp binding)
                      (cl--map-key-sequences function binding keys)
                    (funcall function keys binding))))
              keymap))

(defun cl--loop-keys (mapper pattern)
  "Read a keymap, and run a round with PATTERN as each key that MAPPER finds in it."
  (let ((keymap (cl--loop-source)))
    (cl--loop-drive (list pattern (cl--loop-using 'key-binding 'key-bindings))
                    (lambda (round) `(,mapper ,round ,keymap)))))

(defun cl--loop-key-bindings (pattern)
  "Read a keymap, and run a round with PATTERN as each of its bindings."
  (let ((keymap (cl--loop-source)))
    (cl--loop-drive (list (cl--loop-using 'key-code 'key-codes 'key-seq 'key-seqs) pattern)
                    (lambda (round) `(map-keymap ,round ,keymap)))))

(defun cl--loop-overlays (pattern)
  "Read any buffer and limits, and run a round with PATTERN as each overlay there."
  (let ((source (cl--loop-options 'of 'from 'to)))
    (cl--loop-drive (list pattern) (lambda (round) `(mapc ,round (overlay--list ,@source))))))

(cl--loop-define-path '(overlay overlays extent extents) #'cl--loop-overlays)
(cl--loop-define-path '(buffer buffers)
                      (lambda (pattern) (cl--loop-walk-list pattern 'in '(buffer-list))))
(cl--loop-define-path '(frame frames screen screens)
                      (lambda (pattern) (cl--loop-walk-list pattern 'in '(frame-list))))
(cl--loop-define-path '(window windows) #'cl--loop-windows)
(cl--loop-define-path '(interval intervals) #'cl--loop-intervals)
(cl--loop-define-path '(key-code key-codes) (lambda (pattern) (cl--loop-keys 'map-keymap pattern)))
(cl--loop-define-path '(key-seq key-seqs)
                      (lambda (pattern) (cl--loop-keys 'cl--map-key-sequences pattern)))
(cl--loop-define-path '(key-binding key-bindings) #'cl--loop-key-bindings)
