;;; timers.el --- Call functions later, or when the user is idle  -*- lexical-binding: t -*-

;; Times are whole microseconds, so that a virtual clock meets them exactly.

(defvar timer-list nil
  "The active timers that run at a given time, the earliest first.")

(defvar timer-idle-list nil
  "The active timers that run after a spell of idleness, the shortest first.")

(defcustom timer-max-repeats 10
  "How many missed runs a repeating timer may make up for, or nil for all."
  :type '(choice integer (const nil))
  :group 'keyboard)

(defvar timer--idle-since nil
  "When the command loop began to wait for the user, or nil if it is busy.")

(defvar timer--spent nil
  "The idle timers that have run in this spell of idleness.")

(defvar timer--reported (make-hash-table :test 'eq :weakness 'key)
  "The latest error report of each timer that has failed.")

(defun timer-create ()
  "Return a new timer that is not active and has no time or function."
  (record 'timer nil nil nil nil))

(defun timerp (object)
  "Return non-nil if OBJECT is a timer."
  (and (recordp object) (eq (aref object 0) 'timer)))

(defun timer--check (timer)
  "Return TIMER, or signal if it is no timer."
  (if (timerp timer) timer (signal 'wrong-type-argument (list 'timerp timer))))

(defun timer--due (timer)
  "Return when TIMER runs, counted from the epoch or from the start of idleness."
  (aref timer 1))

(defun timer--repeat-delay (timer)
  "Return the seconds between the runs of TIMER, or nil if it runs once."
  (aref timer 2))

(defun timer--function (timer)
  "Return the function that TIMER calls."
  (aref timer 3))

(defun timer--args (timer)
  "Return the arguments that TIMER passes to its function."
  (aref timer 4))

(defun timer--microseconds (time)
  "Return TIME, in seconds or as a time value, in microseconds that fit a fixnum."
  (let ((count (cond ((integerp time) (* time 1000000))
                     ((floatp time) (round (* (max -1e12 (min time 1e12)) 1000000)))
                     (t (car (time-convert time 1000000))))))
    (max (- (ash most-positive-fixnum -1)) (min count (ash most-positive-fixnum -1)))))

(defun timer-set-time (timer time &optional delta)
  "Have TIMER run at the time value TIME, then every DELTA seconds if positive."
  (aset (timer--check timer) 1 (timer--microseconds time))
  (aset timer 2 (and (numberp delta) (> delta 0) delta))
  timer)

(defun timer-set-idle-time (timer seconds &optional repeat)
  "Have TIMER run after SECONDS of idleness; with REPEAT, in each such spell."
  (aset (timer--check timer) 1 (timer--microseconds seconds))
  (aset timer 2 repeat)
  timer)

(defun timer-set-function (timer function &optional args)
  "Have TIMER call FUNCTION with the list ARGS."
  (aset (timer--check timer) 3 function)
  (aset timer 4 args)
  timer)

(defun timer--merge (timer timers)
  "Return the sorted list TIMERS with TIMER at its place."
  (unless (and (timer--due (timer--check timer)) (timer--function timer))
    (error "Invalid or uninitialized timer"))
  (sort (append (remq timer timers) (list timer))
        (lambda (one other) (< (timer--due one) (timer--due other)))))

(defun timer-activate (timer)
  "Put TIMER in `timer-list'."
  (setq timer-list (timer--merge timer timer-list))
  nil)

(defun timer-activate-when-idle (timer &optional dont-wait)
  "Put TIMER in `timer-idle-list'.
Unless DONT-WAIT, it does not run in the present spell of idleness."
  (setq timer-idle-list (timer--merge timer timer-idle-list)
        timer--spent (if dont-wait (delq timer timer--spent) (cons timer timer--spent)))
  nil)

(defun cancel-timer (timer)
  "Stop TIMER from running."
  (setq timer-list (remq (timer--check timer) timer-list)
        timer-idle-list (remq timer timer-idle-list))
  nil)

(defun cancel-function-timers (function)
  "Stop all timers that would call FUNCTION."
  (interactive "aCancel timers of function: ")
  (dolist (timer (append timer-list timer-idle-list))
    (when (eq (timer--function timer) function)
      (cancel-timer timer))))

(defun timer--as-time (microseconds)
  "Return MICROSECONDS as a time value."
  (time-convert (cons microseconds 1000000) 'list))

(defun timer--next-multiple (microseconds seconds)
  "Return the first microsecond after MICROSECONDS that is a multiple of SECONDS."
  (let ((period (max 1 (timer--microseconds seconds))))
    (* period (1+ (floor microseconds period)))))

(defun timer-next-integral-multiple-of-time (time seconds)
  "Return the first time after TIME that is a whole multiple of SECONDS."
  (timer--as-time (timer--next-multiple (timer--microseconds time) seconds)))

(defun timer-relative-time (time seconds &optional microseconds)
  "Return the time that lies SECONDS and MICROSECONDS after TIME."
  (timer--as-time (+ (timer--microseconds time) (timer--microseconds seconds) (or microseconds 0))))

(defun timer--first-run (time repeat)
  "Return the microsecond that TIME and REPEAT mean to `run-at-time'."
  (let ((now (wait--now))
        (delay (if (stringp time) (timer-duration time) (or time 0))))
    (cond ((numberp delay) (+ now (timer--microseconds delay)))
          ((and (eq time t) repeat) (timer--next-multiple now repeat))
          ((consp time) (timer--microseconds time))
          (t (timer--microseconds (or (and (stringp time) (timer--time-of-day time))
                                      (error "Invalid time specification")))))))

(defun run-at-time (time repeat function &rest args)
  "Call FUNCTION with ARGS at TIME, then every REPEAT seconds, and return the timer.
TIME is nil for now, seconds from now, a time value, a string such as
\"2 min\" or \"11:23pm\", or t for the next multiple of REPEAT.
With a nil REPEAT the timer runs once."
  (interactive "sRun at time: \nNRepeat interval: \naFunction: ")
  (unless (or (null repeat) (and (numberp repeat) (>= repeat 0)))
    (error "Invalid repetition interval"))
  (let ((timer (record 'timer (timer--first-run time repeat)
                       (and repeat (> repeat 0) repeat) function args)))
    (timer-activate timer)
    timer))

(defun run-with-timer (seconds repeat function &rest args)
  "Call FUNCTION with ARGS after SECONDS, then every REPEAT seconds unless nil.
Return the timer."
  (interactive "sRun after delay (seconds): \nNRepeat interval: \naFunction: ")
  (apply #'run-at-time seconds repeat function args))

(defun run-with-idle-timer (seconds repeat function &rest args)
  "Call FUNCTION with ARGS once the user has been idle for SECONDS.
With REPEAT, do so in every such spell of idleness.  Return the timer."
  (interactive "nRun after idle (seconds): \nP\naFunction: ")
  (let ((timer (record 'timer (timer--microseconds seconds) repeat function args)))
    (timer-activate-when-idle timer t)
    timer))

(defun current-idle-time ()
  "Return how long the user has been idle, as a time value, or nil if not idle."
  (and timer--idle-since (timer--as-time (- (wait--now) timer--idle-since))))

(defun timer--next-idle ()
  "Return the next idle timer to run in this spell of idleness, or nil."
  (let ((timers (and timer--idle-since timer-idle-list)))
    (while (and timers (memq (car timers) timer--spent))
      (setq timers (cdr timers)))
    (car timers)))

(defun timer--next-time ()
  "Return when the next timer of either kind runs, or nil if none will."
  (let ((idle (timer--next-idle)))
    (wait--earlier (and timer-list (timer--due (car timer-list)))
                   (and idle (+ timer--idle-since (timer--due idle))))))

(defun timer--reschedule (timer)
  "Make the repeating TIMER active for its next run."
  (let* ((period (max 1 (timer--microseconds (timer--repeat-delay timer))))
         (next (+ (timer--due timer) period)))
    (aset timer 1 (if timer-max-repeats
                      (max next (- (wait--now) (* period timer-max-repeats)))
                    next))
    (timer-activate timer)))

(defun timer--call (timer)
  "Call the function of TIMER.  Report an error, unless it is the same as last time."
  (condition-case failure
      (wait--aside (lambda () (apply (timer--function timer) (timer--args timer))))
    (error
     (let ((report (format "Error running timer%s: %S"
                           (if (symbolp (timer--function timer))
                               (format-message " `%s'" (timer--function timer))
                             "")
                           failure)))
       (unless (equal report (gethash timer timer--reported))
         (message "%s" (puthash timer report timer--reported)))))))

(defun timer--run-due ()
  "Run each timer whose time has come, once.  Return non-nil if any ran."
  (let ((now (wait--now))
        (ran nil)
        (idle nil))
    (dolist (timer timer-list)
      (when (and (<= (timer--due timer) now) (memq timer timer-list))
        (if (timer--repeat-delay timer) (timer--reschedule timer) (cancel-timer timer))
        (setq ran t)
        (timer--call timer)))
    (when (and (setq idle (timer--next-idle)) (<= (+ timer--idle-since (timer--due idle)) now))
      (if (timer--repeat-delay idle) (push idle timer--spent) (cancel-timer idle))
      (setq ran t)
      (timer--call idle))
    ran))

(defmacro with-timeout (limit &rest body)
  "Run BODY, but give up if it is still waiting after some time.
LIMIT is (SECONDS FORM...).  On giving up, the value is that of the FORMs."
  (declare (indent 1))
  `(timer--with-timeout ,(car limit) (lambda () ,@body) (lambda () ,@(cdr limit))))

(defun timer--with-timeout (seconds work fallback)
  "Return the value of WORK, or of FALLBACK if WORK still waits after SECONDS."
  (let* ((tag (make-symbol "timeout"))
         (timer (run-with-timer seconds nil (lambda () (throw tag nil))))
         (outcome (unwind-protect (catch tag (list (funcall work)))
                    (cancel-timer timer))))
    (if outcome (car outcome) (funcall fallback))))
