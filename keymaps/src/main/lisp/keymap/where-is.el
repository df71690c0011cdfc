;;; where-is.el --- Find the keys that run a definition  -*- lexical-binding: t -*-

(defvar keymap--active-maps-function nil
  "A function that returns the keymaps in effect, or nil if there are none.
Its argument is non-nil to ask for the global keymap alone.")

(defun keymap--bindings-of (definition keymap &optional literal)
  "Return (KEYS . BINDING) for each binding to DEFINITION in KEYMAP.
If LITERAL is non-nil, compare menu items whole."
  (let ((found nil))
    (dolist (entry (accessible-keymaps keymap) (nreverse found))
      (map-keymap (lambda (event binding)
                    (when (equal (if literal binding (keymap--definition binding)) definition)
                      (push (cons (keymap--extend (car entry) event) binding) found)))
                  (cdr entry)))))

(defun keymap--keys-of (definition maps literal)
  "Return the keys for DEFINITION in MAPS that no earlier binding hides.
If LITERAL is non-nil, compare menu items whole."
  (let ((found nil))
    (dolist (map maps (nreverse found))
      (dolist (entry (keymap--bindings-of definition map literal))
        (let ((sample (vconcat (mapcar (lambda (event) (or (car-safe event) event)) (car entry)))))
          (when (and (equal (lookup-key maps sample) (keymap--definition (cdr entry)))
                     (not (member (car entry) found)))
            (push (car entry) found)))))))

(defun keymap--remapping (command maps)
  "Return the command that MAPS run in place of COMMAND, or nil."
  (let ((binding (and (symbolp command) (lookup-key maps (vector 'remap command)))))
    (and (not (integerp binding)) binding)))

(defun keymap--keys-running (command maps literal)
  "Return the keys that run COMMAND in MAPS once remapping is applied.
If LITERAL is non-nil, compare menu items whole."
  (let ((direct nil)
        (remapped nil))
    (dolist (keys (keymap--keys-of (or (keymap--remapping command maps) command) maps literal))
      (if (and (= (length keys) 2) (eq (aref keys 0) 'remap))
          (setq remapped (append remapped (keymap--keys-of (aref keys 1) maps literal)))
        (push keys direct)))
    (nconc (nreverse direct) remapped)))

(defun keymap--menu-key-p (keys)
  "Return non-nil if KEYS leads into a menu or a bar, and so cannot be typed."
  (and (> (length keys) 1)
       (symbolp (aref keys 0))
       (memq (event-basic-type (aref keys 0))
             '(menu-bar tool-bar tab-bar mode-line header-line tab-line
                        mouse-1 mouse-2 mouse-3 mouse-4 mouse-5))))

(defun keymap--plain-key-p (keys)
  "Return t if KEYS holds only characters with no modifier but meta."
  (not (memq nil (mapcar (lambda (event)
                           (and (integerp event)
                                (characterp (logand event (lognot ?\M-\0)))))
                         keys))))

(defun keymap--best-key (candidates command)
  "Return the key among CANDIDATES to show for COMMAND, never that of a menu.
That is its `:advertised-binding', or else the first of plain characters."
  (let ((advertised (and (symbolp command) (get command :advertised-binding))))
    (or (and (arrayp advertised)
             (car (member (vconcat (listify-key-sequence advertised)) candidates)))
        (seq-find #'keymap--plain-key-p candidates)
        (car (seq-remove #'keymap--menu-key-p candidates)))))

(defun where-is-internal (definition &optional keymap first-only no-indirect no-remap)
  "Return the key sequences that run DEFINITION.
Search the active keymaps, or KEYMAP and the global map, or just the
keymaps in KEYMAP if it is a list of them.  With FIRST-ONLY, return one
key sequence.  Unless FIRST-ONLY is `non-ascii', that is one of plain
characters if possible, and never a menu item's.
NO-INDIRECT compares menu items whole, and NO-REMAP ignores remapping."
  (let* ((maps (cond ((keymapp (car-safe keymap)) keymap)
                     (t (append (and keymap (list keymap))
                                (and keymap--active-maps-function
                                     (funcall keymap--active-maps-function keymap))))))
         (found (if no-remap
                    (keymap--keys-of definition maps no-indirect)
                  (keymap--keys-running definition maps no-indirect))))
    (cond ((not first-only) found)
          ((eq first-only 'non-ascii) (car found))
          (t (keymap--best-key found definition)))))

(defun substitute-key-definition (old new keymap &optional old-map prefix)
  "In KEYMAP, bind to NEW every key that is bound to OLD.
With OLD-MAP, take the keys that are bound to OLD there instead.
The key sequence PREFIX goes in front of each key."
  (dolist (entry (keymap--bindings-of old (or old-map keymap)))
    (let ((binding (cdr entry)))
      (define-key keymap (vconcat prefix (car entry))
                  (cond ((eq (car-safe binding) 'menu-item)
                         `(menu-item ,(nth 1 binding) ,new ,@(nthcdr 3 binding)))
                        ((stringp (car-safe binding)) (cons (car binding) new))
                        (t new))))))
