;;; face-remap.el --- Faces that look different in one buffer  -*- lexical-binding: t -*-

(defvar face-remapping-alist nil
  "Entries (FACE . REPLACEMENT) that change how faces are drawn, usually buffer-local.
REPLACEMENT is anything that the `face' property takes.  Within it,
FACE stands for its usual look.")

;; The functions here keep an entry as (FACE RELATIVE... BASE).

(defun face-remap--layers (face)
  "Return the list of the relative remappings of FACE and its base."
  (let ((replacement (alist-get face face-remapping-alist)))
    (cond ((null replacement) (list face))
          ((or (atom replacement) (keywordp (car replacement))) (list replacement))
          (t replacement))))

(defun face-remap--store (face layers)
  "Make LAYERS the remapping of FACE in this buffer, leaving shared lists alone."
  (let ((others (remq (assq face face-remapping-alist) face-remapping-alist)))
    (setq-local face-remapping-alist
                (if (equal layers (list face)) others (cons (cons face layers) others)))))

(defun face-remap--layer (specs)
  "Return the argument list SPECS as one face reference."
  (if (cdr specs) specs (car specs)))

(defun face-remap-add-relative (face &rest specs)
  "Draw FACE in this buffer with SPECS, faces or attributes, on top.
Return a value to give to `face-remap-remove-relative'."
  (let ((layer (face-remap--layer specs)))
    (face-remap--store face (cons layer (face-remap--layers face)))
    (cons face layer)))

(defun face-remap-remove-relative (cookie)
  "Undo the call of `face-remap-add-relative' that returned COOKIE."
  (when cookie
    (let* ((layers (face-remap--layers (car cookie)))
           (from (memq (cdr cookie) layers)))
      (when (cdr from)
        (face-remap--store (car cookie) (append (butlast layers (length from)) (cdr from)))))))

(defun face-remap-set-base (face &rest specs)
  "Draw FACE in this buffer as SPECS, beneath its relative remappings.
Without SPECS, it has its usual look again."
  (face-remap--store face (append (butlast (face-remap--layers face))
                                  (list (or (face-remap--layer specs) face)))))

(defun face-remap-reset-base (face)
  "Give FACE its usual look in this buffer, beneath its relative remappings."
  (face-remap-set-base face))

(provide 'face-remap)
