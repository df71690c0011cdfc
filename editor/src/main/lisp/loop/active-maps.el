;;; active-maps.el --- The keymaps that decide what a key does  -*- lexical-binding: t -*-

(defvar keymap--global nil
  "The keymap that `use-global-map' chose, or nil for `global-map'.")

(defvar-local keymap--local nil
  "The keymap that `use-local-map' chose for this buffer.")

(defvar overriding-terminal-local-map nil
  "A keymap that comes before all others, or nil.")

(defvar overriding-local-map nil
  "A keymap that replaces all but the global one, or nil.
It is ignored while `overriding-terminal-local-map' is set.")

(defvar minor-mode-map-alist nil
  "Elements (VARIABLE . KEYMAP): KEYMAP is active while VARIABLE is non-nil.")

(defvar-local minor-mode-overriding-map-alist nil
  "Elements that replace those of `minor-mode-map-alist' in this buffer.")

(defvar emulation-mode-map-alists nil
  "Alists like `minor-mode-map-alist' that come before it, or variables that hold them.")

(defun keymap--check (keymap)
  "Return the list that KEYMAP is or names, or signal if it is no keymap."
  (unless (keymapp keymap)
    (signal 'wrong-type-argument (list 'keymapp keymap)))
  (indirect-function keymap))

(defun current-global-map ()
  "Return the keymap that is active in all buffers."
  (or keymap--global global-map))

(defun use-global-map (keymap)
  "Make KEYMAP the one that is active in all buffers."
  (setq keymap--global (keymap--check keymap))
  nil)

(defun current-local-map ()
  "Return the current buffer's own keymap, or nil."
  keymap--local)

(defun use-local-map (keymap)
  "Make KEYMAP the current buffer's own keymap.  A nil KEYMAP means none."
  (setq keymap--local (and keymap (keymap--check keymap)))
  nil)

(defun keymap--minor-modes ()
  "Return the active minor modes as elements (VARIABLE . KEYMAP), strongest first."
  (let ((active nil))
    (dolist (alist (append emulation-mode-map-alists
                           (list minor-mode-overriding-map-alist minor-mode-map-alist)))
      (dolist (entry (if (symbolp alist) (and (boundp alist) (symbol-value alist)) alist))
        (let ((variable (car-safe entry)))
          (when (and (symbolp variable)
                     (boundp variable)
                     (symbol-value variable)
                     (keymapp (cdr entry))
                     (not (and (eq alist minor-mode-map-alist)
                               (assq variable minor-mode-overriding-map-alist))))
            (push (cons variable (indirect-function (cdr entry))) active)))))
    (nreverse active)))

(defun current-minor-mode-maps ()
  "Return the keymaps of the active minor modes, strongest first."
  (mapcar #'cdr (keymap--minor-modes)))

(defun keymap--from-property (property position)
  "Return the keymap that PROPERTY of the text gives at POSITION, or nil."
  (let ((map (or (get-char-property position property) (get-pos-property position property))))
    (and (keymapp map) map)))

(defun keymap--at (overriding place)
  "Return the keymaps at PLACE, with OVERRIDING as in `current-active-maps'.
A nil PLACE is outside the text, where the buffer's own keymap does not count."
  (let ((first (and overriding overriding-terminal-local-map)))
    (if (and overriding overriding-local-map (not first))
        (list overriding-local-map (current-global-map))
      (delq nil `(,first
                  ,(and place (keymap--from-property 'keymap place))
                  ,@(current-minor-mode-maps)
                  ,(and place (or (keymap--from-property 'local-map place) keymap--local))
                  ,(current-global-map))))))

(defun current-active-maps (&optional overriding position)
  "Return the active keymaps, strongest first.
The overriding keymaps count only if OVERRIDING is non-nil.  Text
properties are taken from POSITION, by default point.  If that is the
position list of a click, go by the buffer and the text that were clicked."
  (if (and (consp position) (window-live-p (posn-window position)))
      (with-current-buffer (window-buffer (posn-window position))
        (keymap--at overriding (and (not (posn-area position))
                                    (max (point-min) (min (point-max) (or (posn-point position) (point)))))))
    (keymap--at overriding (if (integer-or-marker-p position) position (point)))))

(defun keymap--lookup (keymap keys accept-default)
  "Return the binding of KEYS in KEYMAP, or nil even if KEYS is too long.
ACCEPT-DEFAULT is as in `lookup-key'."
  (let ((binding (lookup-key keymap keys accept-default)))
    (and (not (integerp binding)) binding)))

(defun keymap--active (&optional position)
  "Return one keymap that is made of all that are active at POSITION."
  (cons 'keymap (current-active-maps t position)))

(defun keymap--for-latest-event ()
  "Return the keymap for a key that starts with the event that was just read."
  (keymap--active (and (consp last-input-event) (consp (nth 1 last-input-event))
                       (nth 1 last-input-event))))

(defun command-remapping (command &optional position keymaps)
  "Return the command that replaces COMMAND, or nil if none does.
Look in KEYMAPS, a keymap or a list of them, or else in the keymaps that
are active at POSITION."
  (and command
       (symbolp command)
       (keymap--lookup (cond ((null keymaps) (keymap--active position))
                             ((keymapp keymaps) keymaps)
                             (t (cons 'keymap keymaps)))
                       (vector 'remap command) nil)))

(defun key-binding (key &optional accept-default no-remap position)
  "Return what the key sequence KEY does in the keymaps active at POSITION.
Default bindings count only with ACCEPT-DEFAULT.  With NO-REMAP, do not
replace a command that is remapped."
  (let* ((maps (keymap--active position))
         (binding (keymap--lookup maps key accept-default)))
    (or (and (not no-remap) (command-remapping binding nil maps))
        binding)))

(defun local-key-binding (keys &optional accept-default)
  "Look up KEYS in the buffer's own keymap, with ACCEPT-DEFAULT as in `lookup-key'."
  (and keymap--local (lookup-key keymap--local keys accept-default)))

(defun global-key-binding (keys &optional accept-default)
  "Look up KEYS in the global keymap, with ACCEPT-DEFAULT as in `lookup-key'."
  (lookup-key (current-global-map) keys accept-default))

(defun minor-mode-key-binding (key &optional accept-default)
  "Return the minor modes' bindings of KEY that count, as elements (MODE . BINDING).
That is the first command, or else all the prefix keymaps.
ACCEPT-DEFAULT is as in `lookup-key'."
  (let ((found nil))
    (dolist (mode (keymap--minor-modes))
      (let ((binding (keymap--lookup (cdr mode) key accept-default)))
        (when (and binding (or (null found) (and (keymapp binding) (keymapp (cdar found)))))
          (push (cons (car mode) binding) found))))
    (nreverse found)))

(setq keymap--active-maps-function
      (lambda (global-only)
        (if global-only (list (current-global-map)) (current-active-maps))))
