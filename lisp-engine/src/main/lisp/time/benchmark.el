;;; benchmark.el --- Measure how long code takes  -*- lexical-binding: t -*-

(defmacro benchmark-elapse (&rest body)
  "Run BODY and return the seconds that it took."
  (declare (indent 0))
  (let ((start (make-symbol "start")))
    `(let ((,start (current-time)))
       ,@body
       (float-time (time-subtract nil ,start)))))

(defun benchmark-call (function &optional repetitions)
  "Call FUNCTION REPETITIONS times, by default once, and return what that cost.
The value is (SECONDS COLLECTIONS COLLECTION-SECONDS); the last two count
the garbage collections of the whole Java process.  If REPETITIONS is a
float, repeat for at least that many seconds, and put the count in front."
  (if (floatp repetitions)
      (let ((count 1) (cost nil))
        (while (< (car (setq cost (benchmark-call function count))) repetitions)
          (setq count (* count 2)))
        (cons count cost))
    (let* ((before (benchmark--collections))
           (seconds (benchmark-elapse (dotimes (_ (or repetitions 1)) (funcall function))))
           (after (benchmark--collections)))
      (list seconds (- (car after) (car before)) (- (cdr after) (cdr before))))))

(defmacro benchmark-run (&optional repetitions &rest body)
  "Run BODY REPETITIONS times and return what `benchmark-call' does.
REPETITIONS is a number or a variable, and may be left out."
  (declare (indent 1))
  (if (or (numberp repetitions) (symbolp repetitions))
      `(benchmark-call (lambda () ,@body) ,repetitions)
    `(benchmark-call (lambda () ,repetitions ,@body))))

(defalias 'benchmark-run-compiled 'benchmark-run)

(defun benchmark (repetitions form)
  "Evaluate FORM REPETITIONS times and show how long that took."
  (interactive "p\nxForm: ")
  (message "Elapsed time: %fs" (car (benchmark-call (eval `(lambda () ,form) t) repetitions))))

(defmacro benchmark-progn (&rest body)
  "Run BODY, show how long it took, and return its value."
  (declare (indent 0))
  (let ((value (make-symbol "value")))
    `(let ((,value nil))
       (message "Elapsed time: %fs" (benchmark-elapse (setq ,value (progn ,@body))))
       ,value)))

(provide 'benchmark)
