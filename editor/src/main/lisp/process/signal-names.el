;;; signal-names.el --- The numbers, names and meanings of signals  -*- lexical-binding: t -*-

(defconst process--signals
  '((1 "HUP" "Hangup") (2 "INT" "Interrupt") (3 "QUIT" "Quit")
    (4 "ILL" "Illegal instruction") (5 "TRAP" "Trace/breakpoint trap")
    (6 "ABRT" "Aborted") (7 "BUS" "Bus error") (8 "FPE" "Floating point exception")
    (9 "KILL" "Killed") (10 "USR1" "User defined signal 1")
    (11 "SEGV" "Segmentation fault") (12 "USR2" "User defined signal 2")
    (13 "PIPE" "Broken pipe") (14 "ALRM" "Alarm clock") (15 "TERM" "Terminated")
    (17 "CHLD" "Child exited") (18 "CONT" "Continued") (19 "STOP" "Stopped (signal)")
    (20 "TSTP" "Stopped") (21 "TTIN" "Stopped (tty input)") (22 "TTOU" "Stopped (tty output)")
    (23 "URG" "Urgent I/O condition") (24 "XCPU" "CPU time limit exceeded")
    (25 "XFSZ" "File size limit exceeded") (26 "VTALRM" "Virtual timer expired")
    (27 "PROF" "Profiling timer expired") (28 "WINCH" "Window changed")
    (29 "IO" "I/O possible") (30 "PWR" "Power failure") (31 "SYS" "Bad system call"))
  "Entries (NUMBER NAME DESCRIPTION), with the numbers that Linux uses.")

(defun process--signal-description (number)
  "Return the words for the signal NUMBER."
  (or (nth 2 (assq number process--signals)) (format "Signal %d" number)))

(defun process--signal (signal)
  "Return (NAME NUMBER) for SIGNAL, a number or a symbol such as `SIGINT' or `int'."
  (cond ((integerp signal)
         (list (or (nth 1 (assq signal process--signals)) (number-to-string signal)) signal))
        ((symbolp signal)
         (let* ((name (string-remove-prefix "SIG" (upcase (symbol-name signal))))
                (entry (seq-find (lambda (known) (equal (nth 1 known) name)) process--signals)))
           (unless entry
             (error "Undefined signal name %s" signal))
           (list name (car entry))))
        (t (signal 'wrong-type-argument (list 'symbolp signal)))))

(defun process--signal-child (child signal)
  "Send SIGNAL to CHILD and to what it has started."
  (apply #'process--signal-group child (process--signal signal)))
