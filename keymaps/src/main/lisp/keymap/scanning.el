;;; scanning.el --- Walk over the bindings of keymaps  -*- lexical-binding: t -*-

(defun map-keymap-internal (function keymap)
  "Call FUNCTION as `map-keymap' does, but skip the parent of KEYMAP.
Return that parent."
  (dolist (element (keymap--elements keymap))
    (let ((visit (lambda (event binding)
                   (funcall function event (if (eq binding t) nil binding)))))
      (cond ((keymapp element) (map-keymap function element))
            ((consp element) (funcall visit (car element) (cdr element)))
            ((char-table-p element)
             (map-char-table (lambda (range binding) (funcall visit (copy-tree range) binding))
                             element))
            ((vectorp element)
             (dotimes (character (length element))
               (funcall visit character (aref element character)))))))
  (keymap-parent keymap))

(defun map-keymap (function keymap &optional sort-first)
  "Call FUNCTION with each event of KEYMAP and its binding, inherited ones too.
Characters that share a binding may come as one range, (FROM . TO).
Non-nil SORT-FIRST gives the order of `map-keymap-sorted'."
  (if sort-first
      (map-keymap-sorted function keymap)
    (while (setq keymap (map-keymap-internal function keymap)))))

(defun keymap--event-before-p (first second)
  "Return t if the event or range FIRST sorts before SECOND."
  (let ((left (or (car-safe first) first))
        (right (or (car-safe second) second)))
    (cond ((integerp left) (or (not (integerp right)) (< left right)))
          ((integerp right) nil)
          (t (string< left right)))))

(defun map-keymap-sorted (function keymap)
  "Call FUNCTION as `map-keymap' does on KEYMAP, in the order of the events.
Characters come first, by code, and then symbols, by name."
  (let ((entries nil))
    (map-keymap (lambda (event binding) (push (cons event binding) entries)) keymap)
    (dolist (entry (sort (nreverse entries)
                         (lambda (a b) (keymap--event-before-p (car a) (car b)))))
      (funcall function (car entry) (cdr entry)))))

(defun keymap--extend (prefix event)
  "Return the key sequence PREFIX followed by EVENT, with ESC turned into meta."
  (vconcat (key--join-escapes (append prefix (list event)))))

(defun accessible-keymaps (keymap &optional prefix)
  "Return a list of (KEYS . MAP) for KEYMAP and each prefix keymap within it.
Shorter KEYS come first.  With PREFIX, list only keys that start with it."
  (let* ((root (lookup-key keymap (or prefix [])))
         (found (and (keymapp root)
                     (list (list (vconcat (listify-key-sequence prefix)) (keymap--list root)))))
         (pending found))
    ;; An entry lists every keymap on its way, so that a cycle is entered once.
    (while pending
      (let ((keys (caar pending))
            (path (cdar pending)))
        (map-keymap (lambda (event binding)
                      (let ((map (keymap--definition binding)))
                        (when (and (keymapp map) (not (memq (keymap--list map) path)))
                          (nconc pending (list (cons (keymap--extend keys event)
                                                     (cons (keymap--list map) path)))))))
                    (car path)))
      (setq pending (cdr pending)))
    (mapcar (lambda (entry) (cons (car entry) (cadr entry))) found)))
