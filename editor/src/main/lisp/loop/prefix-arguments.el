;;; prefix-arguments.el --- Type an argument for the next command  -*- lexical-binding: t -*-

(defvar universal-argument-map (make-sparse-keymap)
  "The keys that continue a prefix argument.")

(defun prefix-numeric-value (raw)
  "Return the number that the raw prefix argument RAW stands for."
  (cond ((eq raw '-) -1)
        ((integerp raw) raw)
        ((integerp (car-safe raw)) (car raw))
        (t 1)))

(defun prefix--continue (raw)
  "Make RAW the pending prefix argument, and let further keys add to it."
  (setq prefix-arg raw)
  (set-transient-map
   ;; After a digit, a minus is the key that the argument is for.
   (if (integerp raw)
       (list 'keymap (cons ?- (key-binding "-" t)) universal-argument-map)
     universal-argument-map)))

(defun universal-argument ()
  "Begin a prefix argument for the next command.
Digits or a minus may follow.  Alone it means 4, and each repeat multiplies by 4."
  (interactive)
  (prefix--continue (list 4)))

(defun universal-argument-more (raw)
  "Multiply the prefix argument RAW by 4, or end it if it has digits."
  (interactive "P")
  (if (integerp raw)
      (setq prefix-arg raw)
    (prefix--continue (list (* 4 (prefix-numeric-value raw))))))

(defun negative-argument (raw)
  "Begin a negative prefix argument, or change the sign of RAW, the one so far."
  (interactive "P")
  (prefix--continue (cond ((integerp raw) (- raw))
                          ((not (eq raw '-)) '-))))

(defun digit-argument (raw)
  "Add the digit that was typed to RAW, the prefix argument so far."
  (interactive "P")
  (let ((digit (- (logand last-command-event 127) ?0)))
    (prefix--continue (cond ((eq raw '-) (if (zerop digit) '- (- digit)))
                            ((not (integerp raw)) digit)
                            ((< raw 0) (- (* raw 10) digit))
                            (t (+ (* raw 10) digit))))))

(define-key global-map [?\C-u] #'universal-argument)
(define-key universal-argument-map [?\C-u] #'universal-argument-more)

(dolist (character (append "-0123456789" nil))
  (let ((command (if (eq character ?-) #'negative-argument #'digit-argument))
        (with-control (vector (logior character (ash 1 26)))))
    (define-key universal-argument-map (vector character) command)
    (define-key esc-map (vector character) command)
    (define-key esc-map with-control command)
    (define-key global-map with-control command)))
