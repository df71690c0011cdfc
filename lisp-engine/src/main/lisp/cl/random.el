;;; random.el --- Random numbers from a state that can be copied  -*- lexical-binding: t -*-

;; A state is a record that holds a seed and the number of draws so far.  Each draw hashes the
;; two, so that seeds which are close still give unrelated numbers.

(defvar cl--random-state nil
  "The state that `cl-random' uses by default, or nil before its first use.")

(defun cl--default-random-state ()
  "Return the state that `cl-random' uses by default."
  (or cl--random-state (setq cl--random-state (cl-make-random-state t))))

(defun cl-random-state-p (object)
  "Tell whether OBJECT is a state for `cl-random'."
  (and (recordp object) (eq (aref object 0) 'cl--random-state)))

(defun cl-make-random-state (&optional state)
  "Return a copy of the random STATE, by default of the one `cl-random' uses.
If STATE is an integer, return a state with that seed; if t, a fresh one."
  (cond ((null state) (copy-sequence (cl--default-random-state)))
        ((cl-random-state-p state) (copy-sequence state))
        (t (record 'cl--random-state (if (integerp state) state (random)) 0))))

(defun cl--random-bits (state count)
  "Return an integer of COUNT random bits, advancing STATE."
  (unless (cl-random-state-p state)
    (signal 'wrong-type-argument (list 'cl--random-state state)))
  (let ((bits 0))
    (dotimes (_ (ceiling count 128))
      (let ((draw (format "%d %d" (aref state 1) (aset state 2 (1+ (aref state 2))))))
        (setq bits (+ (ash bits 128) (string-to-number (md5 draw) 16)))))
    (logand bits (1- (ash 1 count)))))

(defun cl-random (limit &optional state)
  "Return a random number from zero to below LIMIT, a float if LIMIT is one.
STATE, from `cl-make-random-state', says where in which series to draw."
  (let ((source (or state (cl--default-random-state))))
    (if (integerp limit)
        ;; The spare bits keep the remainder from favouring small numbers.
        (% (cl--random-bits source (+ 64 (logb (1+ (abs limit))))) limit)
      (* limit (ldexp (float (cl--random-bits source 53)) -53)))))
