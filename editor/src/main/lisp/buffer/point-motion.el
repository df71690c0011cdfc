;;; point-motion.el --- Properties that decide where point may rest  -*- lexical-binding: t -*-

(defvar inhibit-point-motion-hooks t
  "Non-nil disables the properties `intangible', `point-entered' and `point-left'.")

(defvar disable-point-adjustment nil
  "Non-nil lets this command leave point inside invisible or replaced text.
It is set to nil before each command.")

(defvar global-disable-point-adjustment nil
  "Non-nil lets every command leave point inside invisible or replaced text.")

(defun point--leave-stretch (property position origin)
  "Return POSITION, or if PROPERTY is the same on both its sides, where that ends.
The end is the one that lies away from ORIGIN."
  (let ((value (get-char-property position property)))
    (cond ((not (and value
                     (< (point-min) position (point-max))
                     (eq value (get-char-property (1- position) property))))
           position)
          ((< position origin) (previous-single-char-property-change position property))
          (t (next-single-char-property-change position property)))))

;;;; During motion

(defun point--neighbour-properties (position)
  "Return the property lists of the characters before and after POSITION."
  (list (and (> position (point-min)) (text-properties-at (1- position)))
        (text-properties-at position)))

(defun point--neighbour-values (position property)
  "Return PROPERTY of the characters before and after POSITION."
  (list (and (> position (point-min)) (get-text-property (1- position) property))
        (get-text-property position property)))

(defun point--move-with-hooks (target)
  "Move to TARGET or past intangible text there, and call the functions of the text."
  (let* ((origin (point))
         (goal (point--leave-stretch 'intangible target origin))
         (left (point--neighbour-values origin 'point-left))
         (entered (point--neighbour-values goal 'point-entered)))
    (let ((inhibit-point-motion-hooks t))
      (goto-char goal))
    (unless (equal (point--neighbour-properties origin) (point--neighbour-properties goal))
      (cl-mapc (lambda (function counterpart)
                 (when (and function (not (eq function counterpart)))
                   (funcall function origin goal)))
               (append left entered)
               (append entered left)))))

;;;; After a command

(defun point--replaces-text-p (display)
  "Return non-nil if the `display' property DISPLAY is shown instead of its text."
  (cond ((stringp display))
        ((vectorp display) (point--replaces-text-p (append display nil)))
        ((atom display) nil)
        ((symbolp (car display)) (memq (car display) '(space left-fringe right-fringe)))
        ((eq (car-safe (car display)) 'margin))
        (t (or (point--replaces-text-p (car display)) (point--replaces-text-p (cdr display))))))

(defun point--leaves-trace-p (start end)
  "Return non-nil if something is shown for the invisible text from START to END."
  (let ((trace nil))
    (while (and (< start end) (not trace))
      (let ((overlay (cdr (get-char-property-and-overlay start 'invisible))))
        (setq trace (or (not (eq (invisible-p start) t))
                        (and overlay (or (overlay-get overlay 'before-string)
                                         (overlay-get overlay 'after-string))))
              start (next-single-char-property-change start 'invisible))))
    trace))

(defun point--hides-typing-p (position)
  "Return non-nil if text inserted at POSITION would inherit invisibility."
  (let ((value (get-pos-property position 'invisible)))
    (and (not (integer-or-marker-p value)) (invisible-p value))))

(defun point--choose-edge (start end origin)
  "Move from one edge of the invisible text from START to END to a better place.
Both edges look the same, so motion from ORIGIN must not stop at each."
  (let ((opposite (if (= (point) start) end start)))
    (cond ((= origin opposite) (goto-char (if (< (point) origin) (1- start) (1+ end))))
          ((= (point) (if (< (point) origin) start end)))
          ((and (point--hides-typing-p (point)) (not (point--hides-typing-p opposite)))
           (goto-char opposite)))))

(defun point--leave-invisible (origin edited)
  "Move point, which came from ORIGIN, out of invisible text.
EDITED is non-nil if the command changed the buffer."
  (let ((start (invisible--start (point)))
        (end (invisible--end (point))))
    (when (< start (point) end)
      (goto-char (cond ((< origin start) start)
                       ((> origin end) end)
                       ((< (point) origin) start)
                       (t end))))
    (unless (or edited (= start end) (point--leaves-trace-p start end))
      (point--choose-edge start end origin))))

(defun point--before-command ()
  "Return what `point--adjust' needs to know about the state before a command."
  (setq disable-point-adjustment nil)
  (list (current-buffer) (point) (buffer-modified-tick)))

(defun point--adjust (before)
  "Move point out of text that is not shown, if a command has put it there.
BEFORE is what `point--before-command' returned."
  (let ((origin (nth 1 before))
        (seen nil))
    (when (and (eq (car before) (current-buffer))
               (/= origin (point))
               (not (or disable-point-adjustment global-disable-point-adjustment)))
      ;; Leaving one kind of text may put point inside the other kind.
      (while (not (memql (point) seen))
        (push (point) seen)
        (when (point--replaces-text-p (get-char-property (point) 'display))
          (goto-char (point--leave-stretch 'display (point) origin)))
        (point--leave-invisible origin (or (cdr seen)
                                           (/= (nth 2 before) (buffer-modified-tick))))))))
