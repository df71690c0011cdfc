;;; transient-maps.el --- Keymaps that hold for the next keys only  -*- lexical-binding: t -*-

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

(defalias 'set-temporary-overlay-map 'set-transient-map)

(defun keymap--offer-key (key command)
  "Let the event KEY run COMMAND if it is the next key."
  (let ((map (make-sparse-keymap)))
    (define-key map (vector key) command)
    (set-transient-map map)))
