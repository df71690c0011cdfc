;;; invisible.el --- Invisible text and the lines that it leaves  -*- lexical-binding: t -*-

(defun buffer--invisibility-list ()
  "Return `buffer-invisibility-spec' as a list."
  (if (listp buffer-invisibility-spec) buffer-invisibility-spec (list t)))

(defun add-to-invisibility-spec (element)
  "Add ELEMENT to `buffer-invisibility-spec'."
  (setq buffer-invisibility-spec (cons element (buffer--invisibility-list))))

(defun remove-from-invisibility-spec (element)
  "Take everything `equal' to ELEMENT out of `buffer-invisibility-spec'."
  (setq buffer-invisibility-spec (remove element (buffer--invisibility-list))))

(defun invisible--end (position)
  "Return the end of the invisible text after POSITION, or else POSITION."
  (while (and (< position (point-max)) (invisible-p position))
    (setq position (next-single-char-property-change position 'invisible)))
  position)

(defun invisible--start (position)
  "Return the start of the invisible text before POSITION, or else POSITION."
  (while (and (> position (point-min)) (invisible-p (1- position)))
    (setq position (previous-single-char-property-change position 'invisible)))
  position)

(defun end-of-visible-line ()
  "Move to the end of this line, passing over invisible newlines."
  (end-of-line)
  (while (and (eq (char-after) ?\n) (invisible-p (point)))
    (goto-char (invisible--end (point)))
    (end-of-line)))

(defun invisible--to-line-start ()
  "Move to the start of this line, passing over invisible newlines."
  (forward-line 0)
  (while (and (not (bobp)) (invisible-p (1- (point))))
    (goto-char (invisible--start (point)))
    (forward-line 0)))

(defun forward-visible-line (arg)
  "Move to the start of the line ARG lines down, or up if ARG is negative.
Invisible newlines end no line.  Stop at the edge of the accessible text."
  (let ((inhibit-field-text-motion t))
    (when (<= arg 0)
      (invisible--to-line-start))
    (while (and (< arg 0) (not (bobp)))
      (backward-char)
      (invisible--to-line-start)
      (setq arg (1+ arg)))
    (while (and (> arg 0) (not (eobp)))
      (end-of-visible-line)
      (forward-line 1)
      (setq arg (1- arg)))))
