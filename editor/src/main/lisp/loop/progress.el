;;; progress.el --- Saying how far a long job has come  -*- lexical-binding: t -*-

(cl-defstruct (progress--reporter (:constructor progress--make) (:copier nil))
  text low high least-change least-time suffix shown shown-at)

(defun progress--percent (reporter value)
  "Return VALUE as a whole percentage of the range of REPORTER, or nil if it has none."
  (let ((low (progress--reporter-low reporter))
        (high (progress--reporter-high reporter)))
    (and low high value (if (= low high) 0 (truncate (* 100.0 (- value low)) (- high low))))))

(defun progress--show (reporter percent)
  "Show the message of REPORTER with PERCENT, or for nil with the next turn of a spinner."
  (let ((turn (1+ (or (progress--reporter-shown reporter) -1)))
        (suffix (progress--reporter-suffix reporter))
        (message-log-max nil))
    (setf (progress--reporter-shown reporter) (or percent turn)
          (progress--reporter-shown-at reporter) (float-time))
    (message "%s%s%s" (progress--reporter-text reporter)
             (cond ((null percent) (string ?\s (aref "-\\|/" (% turn 4))))
                   ((> percent 0) (format "%d%%" percent))
                   (t ""))
             (if suffix (concat " " suffix) ""))))

(defun make-progress-reporter (message &optional low high current least-change least-time)
  "Show MESSAGE and return a reporter for `progress-reporter-update'.
With LOW and HIGH it shows a percentage, starting from CURRENT, and else a
spinner.  It speaks again only after LEAST-CHANGE percent, by default 1,
and LEAST-TIME seconds, by default 0.2."
  (let ((reporter (progress--make
                   :text (if (string-match-p "[[:alnum:]]\\'" message) (concat message "...") message)
                   :low low :high high
                   :least-change (or least-change 1) :least-time (or least-time 0.2))))
    (progress--show reporter (progress--percent reporter (or current low)))
    reporter))

(defalias 'progress-reporter-make #'make-progress-reporter)

(defun progress-reporter-update (reporter &optional value suffix)
  "Tell REPORTER that the job has reached VALUE.  SUFFIX is text to show after that."
  (when suffix
    (setf (progress--reporter-suffix reporter) suffix))
  (let ((percent (progress--percent reporter value)))
    (when (and (or (null percent)
                   (>= (- percent (progress--reporter-shown reporter))
                       (progress--reporter-least-change reporter)))
               (>= (- (float-time) (progress--reporter-shown-at reporter))
                   (progress--reporter-least-time reporter)))
      (progress--show reporter percent)
      nil)))

(defun progress-reporter-force-update (reporter &optional value message suffix)
  "Make REPORTER show VALUE at once, with a new MESSAGE and SUFFIX if they are given."
  (when message
    (setf (progress--reporter-text reporter) message))
  (when suffix
    (setf (progress--reporter-suffix reporter) suffix))
  (progress--show reporter (progress--percent reporter value))
  nil)

(defun progress-reporter-done (reporter)
  "Say that the job of REPORTER is done."
  (message "%sdone" (progress--reporter-text reporter)))

(defun progress--for (reporter-or-message total)
  "Return REPORTER-OR-MESSAGE as a reporter, making one for TOTAL steps if need be."
  (if (stringp reporter-or-message)
      (make-progress-reporter reporter-or-message 0 total)
    reporter-or-message))

(defmacro dotimes-with-progress-reporter (spec reporter-or-message &rest body)
  "Run BODY as `dotimes' does for SPEC, showing progress through REPORTER-OR-MESSAGE."
  (declare (indent 2))
  (let ((total (make-symbol "total"))
        (reporter (make-symbol "reporter")))
    `(let* ((,total ,(nth 1 spec))
            (,reporter (progress--for ,reporter-or-message ,total)))
       (dotimes (,(car spec) ,total (progn (progress-reporter-done ,reporter) nil ,@(cddr spec)))
         ,@body
         (progress-reporter-update ,reporter (1+ ,(car spec)))))))

(defmacro dolist-with-progress-reporter (spec reporter-or-message &rest body)
  "Run BODY as `dolist' does for SPEC, showing progress through REPORTER-OR-MESSAGE."
  (declare (indent 2))
  (let ((items (make-symbol "items"))
        (done (make-symbol "done"))
        (reporter (make-symbol "reporter")))
    `(let* ((,items ,(nth 1 spec))
            (,done 0)
            (,reporter (progress--for ,reporter-or-message (length ,items))))
       (dolist (,(car spec) ,items (progn (progress-reporter-done ,reporter) nil ,@(cddr spec)))
         ,@body
         (progress-reporter-update ,reporter (setq ,done (1+ ,done)))))))
