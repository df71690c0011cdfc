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

(defun current-active-maps (&optional overriding position)
  "Return the active keymaps, strongest first.
The overriding keymaps count only if OVERRIDING is non-nil.  Text
properties are taken from POSITION, by default point."
  (let ((place (if (integer-or-marker-p position) position (point)))
        (first (and overriding overriding-terminal-local-map)))
    (if (and overriding overriding-local-map (not first))
        (list overriding-local-map (current-global-map))
      (delq nil `(,first
                  ,(keymap--from-property 'keymap place)
                  ,@(current-minor-mode-maps)
                  ,(or (keymap--from-property 'local-map place) keymap--local)
                  ,(current-global-map))))))

(defun keymap--lookup (keymap keys accept-default)
  "Return the binding of KEYS in KEYMAP, or nil even if KEYS is too long.
ACCEPT-DEFAULT is as in `lookup-key'."
  (let ((binding (lookup-key keymap keys accept-default)))
    (and (not (integerp binding)) binding)))

(defun keymap--active (&optional position)
  "Return one keymap that is made of all that are active at POSITION."
  (cons 'keymap (current-active-maps t position)))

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

(defun keymap--read-binding (prompt)
  "Ask for a key with PROMPT and then for a command, and return a list of both."
  (let ((key (read-key-sequence prompt nil t)))
    (list key (read-command (format "Set key %s to command: " (key-description key))))))

(defun keymap--own ()
  "Return the buffer's own keymap, giving it one if need be."
  (or keymap--local (setq keymap--local (make-sparse-keymap))))

(defun global-set-key (key command)
  "Bind the key sequence KEY to COMMAND in the global keymap."
  (interactive (keymap--read-binding "Set key globally: "))
  (define-key (current-global-map) key command))

(defun local-set-key (key command)
  "Bind KEY to COMMAND in the buffer's own keymap, which its major mode may share."
  (interactive (keymap--read-binding "Set key locally: "))
  (define-key (keymap--own) key command))

(defun global-unset-key (key)
  "Remove the global binding of the key sequence KEY."
  (interactive "kUnset key globally: ")
  (global-set-key key nil))

(defun local-unset-key (key)
  "Remove the binding of the key sequence KEY from the buffer's own keymap."
  (interactive "kUnset key locally: ")
  (and keymap--local (local-set-key key nil)))

(defun keymap-global-set (key command)
  "Bind KEY, a string as `key-valid-p' wants it, to COMMAND in the global keymap."
  (keymap-set (current-global-map) key command))

(defun keymap-local-set (key command)
  "Bind KEY, a string as `key-valid-p' wants it, to COMMAND in the buffer's keymap."
  (keymap-set (keymap--own) key command))

(defun keymap-global-unset (key &optional remove)
  "Unbind KEY in the global keymap.  KEY and REMOVE are as in `keymap-unset'."
  (keymap-unset (current-global-map) key remove))

(defun keymap-local-unset (key &optional remove)
  "Unbind KEY in the buffer's keymap.  KEY and REMOVE are as in `keymap-unset'."
  (and keymap--local (keymap-unset keymap--local key remove)))

(defun keymap--add-transient (map)
  "Put MAP in front of `overriding-terminal-local-map'."
  (setq overriding-terminal-local-map
        (if overriding-terminal-local-map
            (list 'keymap map overriding-terminal-local-map)
          (list 'keymap map))))

(defun keymap--without-layer (stack layer)
  "Return STACK, built by `keymap--add-transient', without its LAYER."
  (cond ((eq stack layer) (nth 2 layer))
        ((keymapp (car-safe (cdr-safe (cdr-safe stack))))
         (let ((below (keymap--without-layer (nth 2 stack) layer)))
           (setcdr (cdr stack) (if below (cons below (nthcdr 3 stack)) (nthcdr 3 stack)))
           stack))
        (t stack)))

(defun keymap--invoked-through-p (map)
  "Return non-nil if MAP binds the keys of the present command to it."
  (let ((binding (keymap--lookup map (this-single-command-keys) t)))
    (and binding (memq binding (list this-command this-original-command)))))

(defalias 'set-temporary-overlay-map 'set-transient-map)

(defun set-transient-map (map &optional keep on-exit)
  "Let MAP come before all other keymaps for the next key sequence.
If KEEP is t, it stays for as long as its keys are used.  If KEEP is a
function, it stays while that returns non-nil before a command.  When it
goes, call ON-EXIT.  Return a function that makes it go at once."
  (let* ((layer (keymap--add-transient map))
         (watcher (make-symbol "transient-map"))
         (dismiss (lambda ()
                    (when layer
                      (remove-hook 'pre-command-hook watcher)
                      (setq overriding-terminal-local-map
                            (keymap--without-layer overriding-terminal-local-map layer))
                      (setq layer nil)
                      (when on-exit (funcall on-exit))))))
    (fset watcher (lambda ()
                    (let ((stays nil))
                      (unwind-protect
                          (setq stays (if (eq keep t)
                                          (keymap--invoked-through-p map)
                                        (and keep (funcall keep))))
                        (unless stays (funcall dismiss))))))
    (add-hook 'pre-command-hook watcher)
    dismiss))

(setq keymap--active-maps-function
      (lambda (global-only)
        (if global-only (list (current-global-map)) (current-active-maps))))

;;; active-maps.el ends here
