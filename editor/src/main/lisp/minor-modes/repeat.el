;;; repeat.el --- Repeat a command with its last key alone  -*- lexical-binding: t -*-

(defcustom repeat-exit-key nil
  "A key that ends repeating and does nothing else, or nil."
  :type '(choice (const nil) key-sequence) :group 'convenience)

(defcustom repeat-exit-timeout nil
  "The seconds without a key after which repeating ends, or nil for no limit."
  :type '(choice (const nil) number) :group 'convenience)

(defcustom repeat-check-key t
  "Non-nil starts repeating only if the command's last key is in its `repeat-map'.
A command's property `repeat-check-key', t or `no', overrides this."
  :type 'boolean :group 'convenience)

(defvar-keymap other-window-repeat-map
  :doc "The keys that go on after `other-window'."
  :repeat t
  "o" #'other-window)

(defvar-keymap undo-repeat-map
  :doc "The keys that go on after `undo'."
  :repeat t
  "u" #'undo)

(defvar-keymap resize-window-repeat-map
  :doc "The keys that go on after a window is resized."
  :repeat t
  "^" #'enlarge-window
  "v" #'shrink-window
  "}" #'enlarge-window-horizontally
  "{" #'shrink-window-horizontally)

(defvar-keymap next-error-repeat-map
  :doc "The keys that go on after `next-error' and `previous-error'."
  :repeat t
  "n" #'next-error
  "M-n" #'next-error
  "p" #'previous-error
  "M-p" #'previous-error)

(defun repeat--map-after (command)
  "Return the keymap to offer now that COMMAND has run, or nil."
  (let* ((named (get command 'repeat-map))
         (map (if (and (symbolp named) (boundp named)) (symbol-value named) named)))
    (and (keymapp map)
         (or (memq (or (get command 'repeat-check-key) repeat-check-key) '(nil no))
             (and last-command-event (lookup-key map (vector last-command-event))))
         map)))

(defun repeat--show-keys (map)
  "Name the keys of MAP in the echo area, after what the command said."
  (let ((keys nil)
        (message-log-max nil))
    (map-keymap (lambda (event binding)
                  (when (and binding (not (keymapp binding)))
                    (push (key-description (vector event)) keys)))
                map)
    (let ((hint (concat "Repeat with " (string-join keys ", "))))
      (if (current-message)
          (message "%s [%s]" (current-message) hint)
        (message "%s" hint)))))

(defun repeat--activate (map)
  "Let MAP have the next key, unless `repeat-exit-timeout' passes first."
  (let* ((offered (make-composed-keymap nil map))
         (timer nil)
         (dismiss (set-transient-map offered nil (lambda () (when timer (cancel-timer timer))))))
    (when repeat-exit-key
      (define-key offered (if (key-valid-p repeat-exit-key) (kbd repeat-exit-key) repeat-exit-key)
                  #'ignore))
    (when repeat-exit-timeout
      (setq timer (run-with-timer repeat-exit-timeout nil
                                  (lambda () (funcall dismiss) (message nil)))))))

(defun repeat--offer ()
  "Offer the keymap, if any, of the command that has just run."
  (when-let ((map (and (symbolp this-command) (repeat--map-after this-command))))
    (repeat--show-keys map)
    (repeat--activate map)))

(define-minor-mode repeat-mode
  "After a command with the property `repeat-map', let that keymap have the next key."
  :global t :group 'convenience
  (minor-mode--set-hooks repeat-mode 'post-command-hook #'repeat--offer))
