;;; button.el --- Text that does something when pressed  -*- lexical-binding: t -*-

;; A button is an overlay, or a marker into text that has the `button' property.
;; Its type supplies defaults through the `category' property.

(defface button '((t :inherit link)) "Text that can be pressed.")

(defvar-keymap button-buffer-map
  :doc "The keys that move between buttons, for modes to inherit."
  "TAB" 'forward-button
  "C-M-i" 'backward-button
  "<backtab>" 'backward-button)

(defvar-keymap button-map
  :doc "The keys that work on a button."
  :parent button-buffer-map
  "RET" 'push-button
  "<mouse-2>" 'push-button)

(setplist 'default-button
          (list 'type 'button 'face 'button 'keymap button-map 'action #'ignore
                'evaporate t 'rear-nonsticky t))
(put 'button 'button-category-symbol 'default-button)

;;;; Types

(defun button-category-symbol (type)
  "Return the symbol whose properties are the defaults for buttons of TYPE."
  (or (get type 'button-category-symbol) (error "Unknown button type `%s'" type)))

(defun button-type-get (type property)
  "Return the default of PROPERTY for buttons of TYPE."
  (get (button-category-symbol type) property))

(defun button-type-put (type property value)
  "Make VALUE the default of PROPERTY for buttons of TYPE."
  (put (button-category-symbol type) property value))

(defun define-button-type (name &rest properties)
  "Define the button type NAME with default PROPERTIES, and return NAME.
The property `supertype' or `:supertype' names a type to start from."
  (declare (indent defun))
  (let* ((parent (or (plist-get properties 'supertype) (plist-get properties :supertype) 'button))
         (defaults (make-symbol (format "%s-button" name))))
    (setplist defaults (copy-sequence (symbol-plist (button-category-symbol parent))))
    (cl-loop for (property value) on `(type ,name ,@properties supertype ,parent) by #'cddr
             unless (eq property :supertype) do (put defaults property value))
    (put name 'button-category-symbol defaults)
    name))

(defun button-type-subtype-p (type supertype)
  "Return t if the button TYPE is SUPERTYPE or descends from it."
  (while (and type (not (eq type supertype)))
    (setq type (button-type-get type 'supertype)))
  (and type t))

;;;; Properties

(defun button--buffer (button)
  "Return the buffer that holds BUTTON."
  (cond ((overlayp button) (overlay-buffer button))
        ((markerp button) (marker-buffer button))
        (t (current-buffer))))

(defun button-start (button)
  "Return the position at which BUTTON starts."
  (if (overlayp button)
      (overlay-start button)
    (with-current-buffer (button--buffer button)
      (previous-single-property-change (1+ button) 'button nil (point-min)))))

(defun button-end (button)
  "Return the position just after BUTTON."
  (if (overlayp button)
      (overlay-end button)
    (with-current-buffer (button--buffer button)
      (next-single-property-change button 'button nil (point-max)))))

(defun button-get (button property)
  "Return PROPERTY of BUTTON, or its type's default.  Return nil if BUTTON is nil."
  (cond ((overlayp button) (overlay-get button property))
        (button (get-text-property button property (button--buffer button)))))

(defun button--stored (property value)
  "Return the list of the property and value under which PROPERTY with VALUE is kept."
  (pcase property
    ((or 'type :type) (list 'category (button-category-symbol value)))
    ('category (error "A button's `category' comes from its type"))
    (_ (list property value))))

(defun button-put (button property value)
  "Set PROPERTY of BUTTON to VALUE."
  (let ((stored (button--stored property value)))
    (if (overlayp button)
        (apply #'overlay-put button stored)
      (add-text-properties (button-start button) (button-end button) stored
                           (button--buffer button)))))

(defun button-label (button)
  "Return the text of BUTTON, without properties."
  (with-current-buffer (button--buffer button)
    (buffer-substring-no-properties (button-start button) (button-end button))))

(defun button-type (button)
  "Return the type of BUTTON."
  (button-get button 'type))

(defun button-has-type-p (button type)
  "Return t if BUTTON is of TYPE or of a type that descends from it."
  (button-type-subtype-p (button-type button) type))

;;;; Making buttons

(defun button--properties (given)
  "Return the properties to store for a button that was GIVEN these."
  (let ((stored (list 'category 'default-button)))
    (cl-loop for (property value) on given by #'cddr
             do (setq stored (apply #'plist-put stored (button--stored property value))))
    stored))

(defun make-button (start end &rest properties)
  "Return a new overlay button from START to END with PROPERTIES.
`action' is a function to call with the button, and `type' a button type."
  (let ((stored (button--properties properties))
        (overlay (make-overlay start end nil t)))
    (cl-loop for (property value) on `(button ,overlay ,@stored) by #'cddr
             do (overlay-put overlay property value))
    overlay))

(defun make-text-button (start end &rest properties)
  "Make the text from START to END a button with PROPERTIES, and return START.
If START is a string, return a copy of it that is a button."
  ;; A fresh list keeps neighbouring buttons apart.
  (let ((stored `(button ,(list t) ,@(button--properties properties))))
    (if (stringp start)
        (apply #'propertize start stored)
      (add-text-properties start end stored)
      start)))

(defun insert-button (label &rest properties)
  "Insert LABEL as an overlay button with PROPERTIES, and return the button."
  (let ((start (point)))
    (insert label)
    (apply #'make-button start (point) properties)))

(defun insert-text-button (label &rest properties)
  "Insert LABEL as a text button with PROPERTIES, and return where it starts."
  (prog1 (point)
    (insert (apply #'make-text-button label nil properties))))

(defun buttonize (string callback &optional data)
  "Return STRING as a button that calls CALLBACK with DATA, or with itself if that is nil."
  (make-text-button string nil 'action callback 'button-data data))

(defalias 'button-buttonize #'buttonize)

;;;; Finding and pressing

(defun button-at (position)
  "Return the button at POSITION, or nil."
  (let ((found (get-char-property position 'button)))
    (cond ((overlayp found) found)
          (found (copy-marker position t)))))

(defun next-button (position &optional count-current)
  "Return the first button after POSITION, or nil.  COUNT-CURRENT admits one at POSITION."
  (let ((found (and count-current (button-at position))))
    (while (and (not found) (< position (point-max)))
      (setq position (next-single-char-property-change position 'button)
            found (button-at position)))
    found))

(defun previous-button (position &optional count-current)
  "Return the last button before POSITION, or nil.  COUNT-CURRENT admits one at POSITION."
  (let* ((here (button-at position))
         (found (and count-current here)))
    (when here
      (setq position (button-start here)))
    (while (and (not found) (> position (point-min)))
      (setq position (previous-single-char-property-change position 'button)
            found (button-at position)))
    found))

(defun button-activate (button &optional use-mouse-action)
  "Call the `action' of BUTTON, or with USE-MOUSE-ACTION its `mouse-action' if any.
The function gets the `button-data' property, or else BUTTON.  An action
that is a marker is shown instead."
  (let ((action (or (and use-mouse-action (button-get button 'mouse-action))
                    (button-get button 'action))))
    (if (not (markerp action))
        (funcall action (or (button-get button 'button-data) button))
      (pop-to-buffer (marker-buffer action))
      (goto-char action))))

(defun push-button (&optional position use-mouse-action)
  "Press the button at POSITION, by default point, and return t if there is one.
POSITION may be a mouse event.  USE-MOUSE-ACTION is as for `button-activate'."
  (interactive (list (and (consp last-command-event) last-command-event)))
  (if (consp position)
      (let ((place (event-start position)))
        (with-current-buffer (window-buffer (posn-window place))
          (and (posn-point place) (push-button (posn-point place) t))))
    (when-let* ((button (button-at (or position (point)))))
      (button-activate button use-mouse-action)
      t)))

(defun button--neighbour (position forward wrap)
  "Return the nearest button without `skip' from POSITION, going FORWARD or back.
With WRAP, go on from the other end of the buffer."
  (let* ((step (if forward #'next-button #'previous-button))
         (usable (lambda (button)
                   (while (button-get button 'skip)
                     (setq button (funcall step (button-start button))))
                   button)))
    (or (funcall usable (funcall step position))
        (and wrap (funcall usable (funcall step (if forward (point-min) (point-max)) t))))))

(defun forward-button (count &optional wrap display-message no-error)
  "Move to the start of the COUNTth next button, or back if negative, and return it.
With WRAP, go on from the other end.  DISPLAY-MESSAGE shows the button's
`help-echo'.  If there is no button, signal, or with NO-ERROR return nil."
  (interactive "p\nd\nd")
  (let ((button (if (zerop count) (button-at (point)) t)))
    (dotimes (_ (abs count))
      (when (setq button (and button (button--neighbour (point) (> count 0) wrap)))
        (goto-char (button-start button))))
    (cond (button
           (goto-char (button-start button))
           (when (and display-message (stringp (button-get button 'help-echo)))
             (message "%s" (button-get button 'help-echo)))
           button)
          ((not no-error) (user-error (if wrap "No buttons!" "No more buttons"))))))

(defun backward-button (count &optional wrap display-message no-error)
  "Move to the start of the COUNTth previous button, and return it.
WRAP, DISPLAY-MESSAGE and NO-ERROR are as for `forward-button'."
  (interactive "p\nd\nd")
  (forward-button (- count) wrap display-message no-error))

(provide 'button)
