;;; events.el --- The parts of an input event  -*- lexical-binding: t -*-

(defvar meta-prefix-char 27
  "The character that, typed before another, stands for the meta key.")

(defconst event--modifiers
  '((alt ?A #x400000) (control ?C #x4000000) (hyper ?H #x1000000)
    (meta ?M #x8000000) (shift ?S #x2000000) (super ?s #x800000))
  "Each keyboard modifier with its letter and its bit, in written order.")

(defun event--bit (modifier)
  "Return the bit that stands for MODIFIER in a character event."
  (nth 2 (assq modifier event--modifiers)))

(defun event--character (event)
  "Return the integer EVENT without its modifier bits."
  (logand event #x3fffff))

(defun eventp (object)
  "Return t if OBJECT could be an input event."
  (let ((type (if (consp object) (car object) object)))
    (or (integerp object)
        (and type (symbolp type) (not (keywordp type))))))

(defun event--character-modifiers (event)
  "Return the modifiers of the integer EVENT, those its code implies included."
  (let ((character (event--character event))
        (found nil))
    (dolist (modifier '(meta control shift hyper super alt) found)
      (when (or (/= 0 (logand event (event--bit modifier)))
                (and (eq modifier 'control) (< character 32))
                (and (eq modifier 'shift) (/= character (downcase character))))
        (push modifier found)))))

(defun event--symbol-modifiers (symbol)
  "Return the modifiers of the function key or mouse event SYMBOL."
  (let* ((parts (event--split symbol))
         (plain-click (string-match-p "\\`\\(?:mouse-[0-9]\\'\\|wheel-\\)" (symbol-name (car parts))))
         (found nil))
    (dolist (modifier '(meta control shift hyper super alt triple double drag down up))
      (when (memq modifier (cdr parts))
        (push modifier found)
        (unless (assq modifier event--modifiers)
          (setq plain-click nil))))
    (nreverse (if plain-click (cons 'click found) found))))

(defun event-modifiers (event)
  "Return the modifiers of EVENT, as a list of symbols such as `control'.
A capital letter counts as shifted and a code below 32 as controlled."
  (let ((type (if (consp event) (car event) event)))
    (cond ((stringp type) nil)
          ((symbolp type) (event--symbol-modifiers type))
          (t (event--character-modifiers type)))))

(defun event-basic-type (event)
  "Return EVENT without modifiers: a lower-case character or a symbol."
  (let ((type (if (consp event) (car event) event)))
    (cond ((stringp type) nil)
          ((symbolp type) (car (event--split type)))
          (t (let ((character (event--character type)))
               (downcase (if (< character 32) (+ character 64) character)))))))

(defun mouse-event-p (object)
  "Return non-nil if OBJECT is a click, drag or movement of the mouse."
  (and (eventp object)
       (memq (event-basic-type object) '(mouse-1 mouse-2 mouse-3 mouse-movement))))
