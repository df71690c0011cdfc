;;; undo-in-region.el --- Pick the changes within a region out of the history  -*- lexical-binding: t -*-

;; A change is (POSITION REMOVED INSERTED), the last two being lengths.  To be
;; undone out of turn, it trades places with each later change that stays.

(defun undo--entry-change (entry)
  "Return the change that ENTRY of an undo list records, or nil if it is none."
  (pcase entry
    (`(,(and (pred integerp) start) . ,end) (list start 0 (- end start)))
    (`(,(and (pred stringp) text) . ,position) (list (abs position) (length text) 0))
    (`(nil ,_ ,_ ,start . ,end) (list start (- end start) (- end start)))
    (`(apply ,(and (pred integerp) growth) ,start ,end . ,_)
     (list start (+ (- end start) growth) (- end start)))))

(defun undo--entry-at (entry position)
  "Return ENTRY of an undo list moved to POSITION, or nil if it cannot move."
  (let ((end (+ position (nth 2 (undo--entry-change entry)))))
    (pcase entry
      (`(,(pred integerp) . ,_) (cons position end))
      (`(,(and (pred stringp) text) . ,old) (cons text (if (< old 0) (- position) position)))
      (`(nil ,property ,value . ,_) `(nil ,property ,value ,position . ,end)))))

(defun undo--postpone (change later)
  "Reorder CHANGE to come after the LATER changes, which are oldest first.
Return its new position followed by those changes as they would be
without it, or nil if one of them touches its text."
  (pcase-let ((`(,position ,removed ,inserted) change)
              (reordered nil))
    (catch 'overlap
      (pcase-dolist (`(,at ,gone ,added) later)
        (cond ((>= at (+ position inserted))
               (push (list (+ at (- removed inserted)) gone added) reordered))
              ((<= (+ at gone) position)
               (push (list at gone added) reordered)
               (setq position (+ position (- added gone))))
              (t (throw 'overlap nil))))
      (cons position (nreverse reordered)))))

(defun undo-make-selective-list (start end)
  "Return an undo list of those changes to this buffer that lie from START to END."
  (let ((selected (list nil))
        (staying nil))
    (catch 'unknown
      (dolist (entry buffer-undo-list)
        (let* ((change (undo--entry-change entry))
               (postponed (and change (undo--postpone change staying)))
               (moved (and postponed
                           (<= start (car postponed) (- end (nth 2 change)))
                           (undo--entry-at entry (car postponed)))))
          (cond (moved (push moved selected)
                       (setq staying (cdr postponed)
                             end (+ end (- (nth 1 change) (nth 2 change)))))
                (change (push change staying))
                ;; Such a function may have changed anything, so older positions mean nothing.
                ((eq (car-safe entry) 'apply) (throw 'unknown nil))
                ((and (null entry) (car selected)) (push nil selected))))))
    (nreverse selected)))
