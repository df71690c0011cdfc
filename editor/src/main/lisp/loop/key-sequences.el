;;; key-sequences.el --- Read events until they make up a key  -*- lexical-binding: t -*-

(defvar input-decode-map (make-sparse-keymap)
  "Sequences of events to replace before anything else looks at them.
A binding is the new sequence, or a function of the prompt that returns it.")

(defvar function-key-map (make-sparse-keymap)
  "Replacements, as in `input-decode-map', for sequences that have no binding.")

(defvar local-function-key-map (make-sparse-keymap)
  "The keymap through which `function-key-map', its parent, takes effect.")

(defvar key-translation-map (make-sparse-keymap)
  "Replacements, as in `input-decode-map', that are made last, binding or not.")

(defvar input-method-function #'list
  "A function that turns a typed character into the list of events to use for it, or nil.
It sees the printing characters below 256 that start a key, and may read more events.")

(set-keymap-parent local-function-key-map function-key-map)

(dolist (key '((return . ?\r) (tab . ?\t) (backspace . ?\d) (escape . ?\e) (linefeed . ?\n)
               (delete . deletechar) (kp-enter . ?\r) (S-tab . backtab) (?\C-@ . ?\C-\s)
               (M-return . ?\M-\r) (M-tab . ?\M-\t) (M-backspace . ?\M-\d)))
  (define-key function-key-map (vector (car key)) (vector (cdr key))))

(defcustom echo-keystrokes 1
  "The seconds of pause after which unfinished keys are shown, or 0 for never."
  :type 'number
  :group 'keyboard)

(defvar this-command-keys-shift-translated nil
  "Non-nil if the latest key had no binding, and so was tried without Shift.")

(defvar num-input-keys 0
  "How many complete key sequences have been read.")

(defvar key--latest []
  "The latest key sequence that was read, after translation.")

(defvar key--latest-raw []
  "The events of the latest key sequence, before translation.")

(defvar key--echoing nil
  "Non-nil once the keys of the next command are being shown as they are typed.")

(defun this-single-command-keys ()
  "Return a vector of the key that invoked this command, without prefix arguments."
  key--latest)

(defun this-single-command-raw-keys ()
  "Return what `this-single-command-keys' was before any translation."
  key--latest-raw)

(defun key--echo (prompt keys)
  "Show PROMPT and the unfinished KEYS.  Without PROMPT, wait for a pause first."
  (cond ((or noninteractive executing-kbd-macro))
        (prompt (event--show-prompt
                 (concat prompt (key-description keys) (and (> (length keys) 0) "-"))))
        ((and event--command-keys
              (numberp echo-keystrokes)
              (> echo-keystrokes 0)
              (not (current-message))
              (or key--echoing (not (wait--for-typing (wait--deadline echo-keystrokes)))))
         (setq key--echoing t)
         (event--show-prompt (concat (key-description (this-command-keys-vector)) "-")))))

(defun key--translate (map keys start prompt)
  "Look in the translation MAP for an ending of KEYS that begins at START or later.
Return KEYS with that ending replaced, t if more events could complete
one, or nil.  A function in MAP receives PROMPT."
  (let ((outcome nil))
    (while (and (not outcome) (< start (length keys)))
      (let ((found (keymap--lookup map (substring keys start) nil)))
        (when (and (functionp found) (not (keymapp found)))
          (setq found (funcall found prompt)))
        (setq outcome (cond ((keymapp found) t)
                            ((arrayp found)
                             (vconcat (substring keys 0 start) (listify-key-sequence found))))
              start (1+ start))))
    outcome))

(defun key--without-shift (keys)
  "Return KEYS with Shift taken off its last event, or nil if it has none."
  (let* ((event (aref keys (1- (length keys))))
         (plain (cond ((symbolp event)
                       (and (memq 'shift (event-modifiers event))
                            (event-convert-list (append (remq 'shift (event-modifiers event))
                                                        (list (event-basic-type event))))))
                      ((not (integerp event)) nil)
                      ((/= 0 (logand event ?\S-\0)) (logxor event ?\S-\0))
                      (t (let ((character (logand event (max-char))))
                           (+ (- event character) (downcase character)))))))
    (and plain (not (eq plain event)) (vconcat (substring keys 0 -1) (list plain)))))

(defun key--with-meta (keys)
  "Return KEYS with a final ESC and function key as that key with Meta, or nil."
  (let ((count (length keys)))
    (and (> count 1)
         (eq (aref keys (- count 2)) ?\e)
         (symbolp (aref keys (1- count)))
         (let ((event (aref keys (1- count))))
           (vconcat (substring keys 0 -2)
                    (list (event-convert-list
                           `(meta ,@(event-modifiers event) ,(event-basic-type event)))))))))

(defun key--binding (maps keys)
  "Return the binding of KEYS in MAPS, default bindings included."
  (keymap--lookup maps keys t))

(defun key--give-back-excess (maps keys)
  "Return the first complete key in KEYS for MAPS, and leave the rest to be read."
  (let ((length 1))
    (while (and (< length (length keys)) (keymapp (key--binding maps (substring keys 0 length))))
      (setq length (1+ length)))
    (if (>= length (length keys))
        keys
      (setq unread-command-events (append (substring keys length) unread-command-events))
      (substring keys 0 length))))

(defun key--read-first-event ()
  "Read an event, which passes through `input-method-function' if it has just been typed."
  (let* ((typed (not unread-command-events))
         (event (event--read)))
    (if (not (and typed
                  (not (memq input-method-function '(nil list)))
                  (not overriding-local-map)
                  (not overriding-terminal-local-map)
                  (integerp event)
                  (<= ?\s event 255)
                  (/= event ?\d)))
        event
      (let ((events (let ((event--command-keys nil))
                      (funcall input-method-function event))))
        (pop event--command-keys)
        (setq unread-command-events (append events unread-command-events))
        (key--read-first-event)))))

(defun key--collect (prompt find-maps)
  "Read and translate events until they are a complete key, showing PROMPT.
FIND-MAPS returns the keymap to go by.  The value is (KEYS BINDING KEYMAP),
or nil if a keyboard macro ended first."
  (let ((keys [])
        (raw nil)
        (maps nil)
        (binding nil)
        ;; What a map has produced must not pass through it again.
        (stages (list (cons input-decode-map 0)
                      (cons local-function-key-map 0)
                      (cons key-translation-map 0)))
        (unfinished t))
    (while (and unfinished keys)
      (let ((event (wait--idly
                     (key-hints--await prompt maps keys)
                     (if raw (event--read) (key--read-first-event))))
            (expecting nil))
        (if (not event)
            (setq keys nil)
          (push event raw)
          (setq keys (vconcat keys (list event))
                maps (or maps (funcall find-maps))
                binding (key--binding maps keys))
          (dolist (stage stages)
            (unless (or (not (cdar stage))
                        (and (eq (car stage) local-function-key-map)
                             (not (memq binding '(nil undefined)))))
              (let ((outcome (key--translate (car stage) keys (cdr stage) prompt)))
                (cond ((eq outcome t) (setq expecting t))
                      (outcome (setq keys outcome
                                     binding (key--binding maps keys))
                               (setcdr stage (length keys)))))))
          (setq unfinished (or (keymapp binding) (and expecting (not binding)))))))
    (when keys
      (setq key--latest-raw (vconcat (nreverse raw)))
      (let ((first (key--give-back-excess maps keys)))
        (list first (if (eq first keys) binding (key--binding maps first)) maps)))))

(defun key--try-variants (key keep-shift)
  "Return KEY, an unbound value of `key--collect', in a variant that has a binding.
ESC may stand for Meta, and Shift may go unless KEEP-SHIFT.  Failing both, return KEY."
  (let* ((maps (nth 2 key))
         (bound (lambda (keys)
                  (let ((binding (and keys (key--binding maps keys))))
                    (and binding (list keys binding maps)))))
         (unshifted (and (not keep-shift) (key--without-shift (car key)))))
    (cond ((funcall bound (key--with-meta (car key))))
          (unshifted (setq this-command-keys-shift-translated t)
                     (or (funcall bound unshifted) key))
          (t key))))

(defun key--read (prompt find-maps &optional keep-shift)
  "Read and return a key as `key--collect' does for PROMPT and FIND-MAPS, and record it.
Unless KEEP-SHIFT, a key without a binding is tried without Shift."
  (let* ((earlier event--command-keys)
         (key (key--collect prompt find-maps)))
    (when key
      (setq this-command-keys-shift-translated nil)
      (unless (cadr key)
        (setq key (key--try-variants key keep-shift)))
      (if (keymapp (cadr key))
          (progn (setq event--command-keys earlier
                       unread-command-events (append (car key) unread-command-events))
                 (key--read prompt find-maps keep-shift))
        (setq event--command-keys (nconc (nreverse (append (car key) nil)) earlier)
              key--latest (car key)
              num-input-keys (1+ num-input-keys))
        key))))

(defun read-key-sequence-vector (prompt &optional continue-echo keep-shift _switch-frame _loop)
  "Show PROMPT, read one complete key sequence and return it as a vector.
C-g is read like any key.  With CONTINUE-ECHO the key is added to
`this-command-keys', which it otherwise replaces.  Unless KEEP-SHIFT, a
key that has a binding only without Shift is returned in that form."
  (event--check-interaction)
  (unless continue-echo
    (setq event--command-keys nil))
  (or (car (key--read prompt #'keymap--for-latest-event keep-shift)) []))

(defun read-key-sequence (prompt &optional continue-echo keep-shift _switch-frame _loop)
  "Read a key as `read-key-sequence-vector' does, but return a string if possible.
PROMPT, CONTINUE-ECHO and KEEP-SHIFT are passed on."
  (event--to-keys (read-key-sequence-vector prompt continue-echo keep-shift)))

(defun read-key (&optional prompt _disable-fallbacks)
  "Show PROMPT and return the next event after translation.  C-g is read like any key."
  (event--check-interaction)
  (let* ((maps (list 'keymap (cons ?\C-@ #'ignore)))
         (keys (car (key--collect prompt (lambda () maps)))))
    (unless keys
      (error "The keyboard macro ended before its input was complete"))
    (aref keys 0)))
