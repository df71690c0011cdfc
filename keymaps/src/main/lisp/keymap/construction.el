;;; construction.el --- Make, copy and rearrange keymaps  -*- lexical-binding: t -*-

(put 'keymap 'char-table-extra-slots 0)

(defun make-sparse-keymap (&optional prompt)
  "Return a new keymap without bindings.  PROMPT is its title as a menu."
  (if prompt (list 'keymap prompt) (list 'keymap)))

(defun make-keymap (&optional prompt)
  "Return a new keymap with a table for characters, fit for binding many.
PROMPT is its title as a menu."
  (cons 'keymap (cons (make-char-table 'keymap) (and prompt (list prompt)))))

(defun make-composed-keymap (maps &optional parent)
  "Return a keymap that searches MAPS in order and then PARENT.
MAPS is a keymap or a list of them.  A binding to nil in one of MAPS
hides the binding in PARENT but not those in the other MAPS."
  (cons 'keymap (append (if (keymapp maps) (list maps) maps) parent)))

(defun keymap--elements (keymap)
  "Return the elements of KEYMAP, without those of its parent."
  (let ((rest (cdr (keymap--list keymap)))
        (elements nil))
    (while (and (consp rest) (not (eq (car rest) 'keymap)))
      (push (pop rest) elements))
    (nreverse elements)))

(defun keymap-prompt (keymap)
  "Return the title of KEYMAP or of a keymap that it includes, or nil."
  (let ((prompt nil))
    (when (keymapp keymap)
      (dolist (element (append (keymap--elements keymap) (list (keymap-parent keymap))))
        (unless prompt
          (setq prompt (if (stringp element) element (keymap-prompt element))))))
    prompt))

(defun keymap--copy-part (part)
  "Return PART of a keymap, with its tables and nested keymaps copied."
  (cond ((eq (car-safe part) 'keymap) (copy-keymap part))
        ((memq (car-safe part) '(lambda closure)) part)
        ((consp part) (cons (keymap--copy-part (car part)) (keymap--copy-part (cdr part))))
        ((char-table-p part)
         (let ((table (copy-sequence part)))
           (map-char-table (lambda (range binding)
                             (set-char-table-range table range (keymap--copy-part binding)))
                           part)
           table))
        ((vectorp part) (vconcat (mapcar #'keymap--copy-part part)))
        (t part)))

(defun copy-keymap (keymap)
  "Return a copy of KEYMAP and of the prefix keymaps in it.
The parent is shared, and so are keymaps that are bound by their name."
  (cons 'keymap (nconc (mapcar #'keymap--copy-part (keymap--elements keymap))
                       (keymap-parent keymap))))

(defun define-prefix-command (command &optional variable prompt)
  "Make the symbol COMMAND name a new keymap, and return COMMAND.
The keymap also becomes the value of VARIABLE, by default COMMAND.
PROMPT is its title as a menu."
  (let ((map (make-sparse-keymap prompt)))
    (fset command map)
    (set (or variable command) map)
    command))

(defun suppress-keymap (map &optional no-digits)
  "Make the keys that would insert themselves undefined in MAP.
Digits and the minus sign give a prefix argument, unless NO-DIGITS."
  (define-key map [remap self-insert-command] 'undefined)
  (unless no-digits
    (mapc (lambda (key)
            (define-key map (vector key) (if (eq key ?-) 'negative-argument 'digit-argument)))
          "-0123456789")
    nil))

(defun define-key-after (keymap key definition &optional after)
  "In KEYMAP, bind KEY to DEFINITION, placed after the binding of event AFTER.
If AFTER is nil, t or not bound there, the new binding goes last."
  (let* ((events (listify-key-sequence key))
         (event (event--type (car (last events))))
         (map (keymap--list (if (cdr events)
                                (lookup-key keymap (vconcat (butlast events)))
                              keymap))))
    (define-key map (vector event) nil t)
    (let* ((elements (keymap--elements map))
           (anchor (and (not (booleanp after)) (assq after elements)))
           (cell (if anchor (memq anchor map) (nthcdr (length elements) map))))
      (setcdr cell (cons (cons event definition) (cdr cell)))
      nil)))
