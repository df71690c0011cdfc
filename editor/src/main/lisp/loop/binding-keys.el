;;; binding-keys.el --- Bind keys globally or in the current buffer  -*- lexical-binding: t -*-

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
