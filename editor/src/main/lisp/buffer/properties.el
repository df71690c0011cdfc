;;; properties.el --- Text properties, fields and invisibility  -*- lexical-binding: t -*-

(defvar default-text-properties nil
  "A property list that stands in for properties that a character lacks.")

(defvar char-property-alias-alist nil
  "Other names of text properties, as elements (PROPERTY ALIAS...).")

(defvar text-property-default-nonsticky
  '((fill-space . t) (composition . t) (syntax-table . t) (display . t))
  "How properties stick to inserted text, as elements (PROPERTY . NONSTICKY).
If NONSTICKY is non-nil, text inserted after a character does not
inherit PROPERTY.  If it is nil, text inserted before one does too.")

(defvar inhibit-field-text-motion nil
  "Non-nil makes motion ignore the limits of fields.")

;;;; Character properties

(defun buffer--property-holder (object)
  "Return the string or buffer that OBJECT, which may be a window, stands for."
  (cond ((null object) (current-buffer))
        ((or (stringp object) (bufferp object) (not (windowp object))) object)
        (t (window-buffer object))))

(defun get-char-property (position prop &optional object)
  "Return the value of PROP for the character at POSITION in OBJECT.
OBJECT is a string, buffer or window, by default the current buffer."
  (get-text-property position prop (buffer--property-holder object)))

(defun next-single-char-property-change (position prop &optional object limit)
  "Return the first position after POSITION in OBJECT where PROP changes.
If there is none before LIMIT, return LIMIT, or by default the end."
  (let* ((holder (buffer--property-holder object))
         (end (if (stringp holder) (length holder) (with-current-buffer holder (point-max)))))
    (next-single-property-change (min position end) prop holder (or limit end))))

(defun previous-single-char-property-change (position prop &optional object limit)
  "Return the last position before POSITION in OBJECT where PROP changes.
If there is none after LIMIT, return LIMIT, or by default the start."
  (let* ((holder (buffer--property-holder object))
         (start (if (stringp holder) 0 (with-current-buffer holder (point-min)))))
    (previous-single-property-change (max position start) prop holder (or limit start))))

(defun next-char-property-change (position &optional limit)
  "Return the first position after POSITION where any property changes.
Go no further than LIMIT or the end of the accessible text."
  (next-property-change position nil (min (or limit (point-max)) (point-max))))

(defun previous-char-property-change (position &optional limit)
  "Return the last position before POSITION where any property changes.
Go no further than LIMIT or the start of the accessible text."
  (previous-property-change position nil (max (or limit (point-min)) (point-min))))

;;;; Fields

(defun field-string (&optional pos)
  "Return the text of the field at POS, by default point."
  (buffer-substring (field-beginning pos) (field-end pos)))

(defun field-string-no-properties (&optional pos)
  "Return the text of the field at POS, by default point, without properties."
  (buffer-substring-no-properties (field-beginning pos) (field-end pos)))

(defun delete-field (&optional pos)
  "Delete the field at POS, by default point."
  (delete-region (field-beginning pos) (field-end pos)))

;;;; Invisibility

(defun buffer--invisibility-list ()
  "Return `buffer-invisibility-spec' as a list."
  (if (listp buffer-invisibility-spec) buffer-invisibility-spec (list t)))

(defun add-to-invisibility-spec (element)
  "Add ELEMENT to `buffer-invisibility-spec'."
  (setq buffer-invisibility-spec (cons element (buffer--invisibility-list))))

(defun remove-from-invisibility-spec (element)
  "Take everything `equal' to ELEMENT out of `buffer-invisibility-spec'."
  (setq buffer-invisibility-spec (remove element (buffer--invisibility-list))))

;;; properties.el ends here
