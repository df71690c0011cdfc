;;; waiting.el --- Wait for time or input while timers run  -*- lexical-binding: t -*-

(defun wait--earlier (one other)
  "Return the earlier of the times ONE and OTHER, where nil means never."
  (if (and one other) (min one other) (or one other)))

(defun wait--deadline (seconds)
  "Return the time that lies SECONDS ahead, or nil if SECONDS is nil."
  (when seconds
    (unless (numberp seconds)
      (signal 'wrong-type-argument (list 'numberp seconds)))
    (+ (wait--now) (timer--microseconds seconds))))

(defun wait--aside (function)
  "Call FUNCTION without disturbing the code that is waiting."
  (let ((deactivate-mark deactivate-mark))
    (save-current-buffer
      (save-match-data (funcall function)))))

(defun wait--work ()
  "Run the timers that are due and a task from another thread.
Return non-nil if there was anything to do."
  (let ((ran (and (or timer-list timer-idle-list) (timer--run-due))))
    (or (wait--aside #'wait--run-task) ran)))

(defun wait--typing-p ()
  "Return non-nil if the user's input is waiting, after dealing with notices."
  (let ((waiting nil))
    (while (eq (setq waiting (input--waiting)) 'notice)
      (pcase (input--take)
        (`(input--hang-up ,status) (exit--hang-up status))
        (_ (wait--paint))))
    (or waiting unread-command-events)))

(defun wait--paint ()
  "Bring the screen up to date, if there is one."
  (unless noninteractive
    (redisplay)))

(defun wait--for-typing (deadline &optional no-paint)
  "Wait for input until DEADLINE, or without end if nil.  Return non-nil if it came.
Keep the screen up to date meanwhile, unless NO-PAINT."
  (catch 'wait--over
    (while t
      (when (wait--typing-p)
        (throw 'wait--over t))
      (let ((worked (wait--work))
            (late (and deadline (>= (wait--now) deadline))))
        (unless (wait--typing-p)
          (unless no-paint
            (wait--paint))
          (cond (late (throw 'wait--over nil))
                ((not worked) (wait--block (wait--earlier deadline (timer--next-time)) t))))))))

(defmacro wait--idly (&rest body)
  "Run BODY, which waits for the user, as a spell of idleness or a part of one."
  (declare (indent 0))
  `(let ((timer--idle-since (or timer--idle-since
                                (progn (setq timer--spent nil) (wait--now)))))
     ,@body))

(defun wait--sleep (deadline)
  "Let timers and the tasks of other threads run until DEADLINE."
  (wait--work)
  (while (< (wait--now) deadline)
    (wait--block (wait--earlier deadline (timer--next-time)) nil)
    (wait--work)))

(defun sleep-for (seconds &optional milliseconds)
  "Pause for SECONDS and MILLISECONDS.  Timers run, and typing does not end the pause."
  (let ((deadline (wait--deadline (+ seconds (/ (or milliseconds 0) 1000.0)))))
    (when (> deadline (wait--now))
      (wait--sleep deadline))
    nil))

(defun sit-for (seconds &optional no-redisplay old-no-redisplay)
  "Update the screen and wait for SECONDS.  Return nil if input cut that short.
With NO-REDISPLAY, leave the screen as it is.  If NO-REDISPLAY is a number
it adds milliseconds, and OLD-NO-REDISPLAY takes its place."
  (when (numberp no-redisplay)
    (setq seconds (+ seconds (/ no-redisplay 1000.0))
          no-redisplay old-no-redisplay))
  (cond (noninteractive (sleep-for seconds) t)
        (executing-kbd-macro (not (input-pending-p)))
        (t (not (wait--for-typing (wait--deadline seconds) no-redisplay)))))

(defun input-pending-p (&optional check-timers)
  "Return t if an event can be read without waiting.
With CHECK-TIMERS, first run the timers that are due."
  (when check-timers
    (timer--run-due))
  (and (wait--typing-p) t))

(defun discard-input ()
  "Drop all input that has not been read, and stop defining a keyboard macro."
  (setq unread-command-events nil
        defining-kbd-macro nil)
  (input--discard-typing))

(defmacro while-no-input (&rest body)
  "Run BODY until input arrives.  Return its value, or t if input stopped it."
  (declare (indent 0))
  `(wait--until-input (lambda () ,@body)))

(defun wait--until-input (function)
  "Return the value of FUNCTION, or t as soon as there is input."
  (let ((tag (make-symbol "input")))
    (with-local-quit
      (catch tag
        (let ((throw-on-input tag))
          (or (input-pending-p) (funcall function)))))))
