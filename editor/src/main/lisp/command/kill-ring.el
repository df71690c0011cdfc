;;; kill-ring.el --- Keep killed text for yanking  -*- lexical-binding: t -*-

(defvar kill-ring nil
  "The texts that were killed or copied, newest first.")

(defvar kill-ring-yank-pointer nil
  "The tail of `kill-ring' whose first text `yank' inserts.")

(defcustom kill-ring-max 60
  "How many texts `kill-ring' keeps."
  :type 'integer :group 'killing)

(defcustom kill-do-not-save-duplicates nil
  "Non-nil means not to add a text that is the newest in `kill-ring' already."
  :type 'boolean :group 'killing)

(defvar interprogram-cut-function nil
  "A function to give each killed text to, such as for a clipboard, or nil.")

(defvar interprogram-paste-function nil
  "A function that returns new text from a clipboard, or nil for none.
It may return a list of texts, newest first.")

(defcustom save-interprogram-paste-before-kill nil
  "Non-nil means that a kill first saves the clipboard's text in the kill ring.
A number saves only text shorter than that."
  :type '(choice boolean integer) :group 'killing)

(defun kill-ring--save-clipboard ()
  "Put new text from `interprogram-paste-function' in the kill ring, if wanted."
  (let ((limit save-interprogram-paste-before-kill))
    (dolist (text (and limit interprogram-paste-function
                       (reverse (ensure-list (funcall interprogram-paste-function)))))
      (when (or (not (numberp limit)) (< (length text) limit))
        (push text kill-ring)))))

(defvar filter-buffer-substring-function #'kill-ring--substring
  "The function that does the work of `filter-buffer-substring'.")

(defun kill-ring--substring (start end &optional delete)
  "Return the text from START to END, and with DELETE take it out of the buffer."
  (save-excursion
    ;; Undo notes on which side of the text point was, and returns it there.
    (goto-char start)
    (if delete (delete-and-extract-region start end) (buffer-substring start end))))

(defun filter-buffer-substring (start end &optional delete)
  "Return the text from START to END in the form to keep for yanking.
With DELETE, also take it out of the buffer."
  (funcall filter-buffer-substring-function start end delete))

(defun kill-new (string &optional replace)
  "Make STRING the newest text in the kill ring, in place of the last if REPLACE."
  (unless replace
    (kill-ring--save-clipboard))
  (let ((supersede (or replace
                       (and kill-do-not-save-duplicates
                            (equal-including-properties string (car kill-ring))))))
    (setq kill-ring (take kill-ring-max (cons string (if supersede (cdr kill-ring) kill-ring)))
          kill-ring-yank-pointer kill-ring))
  (when interprogram-cut-function
    (funcall interprogram-cut-function string)))

(defun kill-append (string before)
  "Add STRING to the end of the newest kill, or to its start if BEFORE."
  (kill-new (if before (concat string (car kill-ring)) (concat (car kill-ring) string)) t))

(defun current-kill (count &optional stay)
  "Return the kill COUNT places older than the one that `yank' would insert.
It becomes that one, unless STAY.  The ring wraps around.  If COUNT is
zero, take in any text from `interprogram-paste-function' first."
  (when (and (= count 0) interprogram-paste-function)
    (let ((save-interprogram-paste-before-kill nil)
          (interprogram-cut-function nil))
      (mapc #'kill-new (reverse (ensure-list (funcall interprogram-paste-function))))))
  (unless kill-ring
    (error "Kill ring is empty"))
  (let ((tail (nthcdr (mod (- count (length kill-ring-yank-pointer)) (length kill-ring))
                      kill-ring)))
    (unless stay
      (setq kill-ring-yank-pointer tail))
    (car tail)))
