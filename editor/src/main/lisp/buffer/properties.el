;;; properties.el --- Text properties and fields  -*- lexical-binding: t -*-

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
        ((windowp object) (window-buffer object))
        (t object)))

(defun get-char-property (position prop &optional object)
  "Return the value of PROP for the character at POSITION in OBJECT.
Overlays come before text properties.  OBJECT is a string or a buffer,
by default the current one, or a window, whose buffer is searched
without the overlays that belong to other windows."
  (car (get-char-property-and-overlay position prop object)))

(defun get-char-property-and-overlay (position prop &optional object)
  "Return (VALUE . OVERLAY) for PROP at POSITION in OBJECT.
VALUE is what `get-char-property' returns.  OVERLAY is the overlay that
it comes from, or nil if it comes from none."
  (buffer--char-property position prop (buffer--property-holder object)
                         (and (windowp object) object)))

(defun get-pos-property (position prop &optional object)
  "Return the value of PROP that text inserted at POSITION in OBJECT would inherit.
OBJECT is a buffer, by default the current one, or a window that shows
one.  If it is a string, return the value for the character at POSITION."
  (if (stringp object)
      (get-text-property position prop object)
    (buffer--inherited-property position prop (buffer--property-holder object))))

(defun next-single-char-property-change (position prop &optional object limit)
  "Return the first position after POSITION in OBJECT where PROP changes.
Both overlays and text properties count.  If there is no change before
LIMIT, return LIMIT, or by default the end."
  (if (stringp object)
      (next-single-property-change position prop object (or limit (length object)))
    (buffer--next-char-change position prop (buffer--property-holder object) limit)))

(defun previous-single-char-property-change (position prop &optional object limit)
  "Return the last position before POSITION in OBJECT where PROP changes.
Both overlays and text properties count.  If there is no change after
LIMIT, return LIMIT, or by default the start."
  (if (stringp object)
      (previous-single-property-change position prop object (or limit 0))
    (buffer--previous-char-change position prop (buffer--property-holder object) limit)))

(defun next-char-property-change (position &optional limit)
  "Return the first position after POSITION where properties or overlays change.
Go no further than LIMIT or the end of the accessible text."
  (let ((edge (next-overlay-change position)))
    (next-property-change position nil (min (or limit edge) edge))))

(defun previous-char-property-change (position &optional limit)
  "Return the last position before POSITION where properties or overlays change.
Go no further than LIMIT or the start of the accessible text."
  (let ((edge (previous-overlay-change position)))
    (previous-property-change position nil (max (or limit edge) edge))))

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
