;;; property-search.el --- Searching for text by its properties  -*- lexical-binding: t -*-

(cl-defstruct prop-match
  "A stretch of text that a property search found, with the property's value."
  beginning end value)

(defun property-search--value (property position direction)
  "Return PROPERTY of the character next to POSITION in DIRECTION, 1 or -1."
  (get-text-property (if (> direction 0) position (1- position)) property))

(defun property-search--edge (property position direction)
  "Return where PROPERTY next changes from POSITION in DIRECTION, or the text ends."
  (if (> direction 0)
      (next-single-property-change position property nil (point-max))
    (previous-single-property-change position property nil (point-min))))

(defun property-search--run (direction property value predicate not-current)
  "Search in DIRECTION, 1 or -1, as `text-property-search-forward' describes.
PROPERTY, VALUE, PREDICATE and NOT-CURRENT are its arguments."
  (let ((limit (if (> direction 0) (point-max) (point-min)))
        (test (cond ((eq predicate t) #'equal)
                    (predicate)
                    (t (lambda (wanted found) (not (equal wanted found))))))
        (place (point)))
    (cl-flet ((here () (property-search--value property place direction))
              (advance () (setq place (property-search--edge property place direction))))
      (when (and not-current (/= place limit) (eq (here) (get-text-property place property)))
        (advance))
      (while (and (/= place limit) (not (funcall test value (here))))
        (advance))
      (unless (= place limit)
        (let ((origin place))
          (advance)
          (while (and value (not predicate) (/= place limit) (funcall test value (here)))
            (advance))
          (goto-char place)
          (make-prop-match :beginning (min origin place)
                           :end (max origin place)
                           :value (get-text-property (min origin place) property)))))))

(defun text-property-search-forward (property &optional value predicate not-current)
  "Move to the end of the next text whose PROPERTY matches VALUE.
Return a `prop-match' for that text, or stay and return nil.
PREDICATE receives VALUE and the text's value.  If it is t, they match
when `equal'; if nil, when they differ, so that by default any text with
PROPERTY is found.  With NOT-CURRENT, skip the stretch that point is in."
  (interactive "SSearch for property: ")
  (property-search--run 1 property value predicate not-current))

(defun text-property-search-backward (property &optional value predicate not-current)
  "Move to the start of the previous text whose PROPERTY matches VALUE.
See `text-property-search-forward' for PREDICATE, NOT-CURRENT and the result."
  (interactive "SSearch for property: ")
  (property-search--run -1 property value predicate not-current))

(provide 'text-property-search)
