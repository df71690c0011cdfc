;;; yanking.el --- Commands that paste killed text  -*- lexical-binding: t -*-

(defcustom yank-excluded-properties
  '(category field fontified font-lock-face help-echo intangible invisible keymap local-map
             mouse-face read-only yank-handler)
  "The text properties that yanked text loses, or t for all of them."
  :type '(choice (const t) (repeat symbol)) :group 'killing)

(defvar yank-undo-function nil
  "A function of START and END that takes back the last yank, or nil to delete.")

(defun remove-yank-excluded-properties (start end)
  "Remove `yank-excluded-properties' from the text from START to END."
  (let ((inhibit-read-only t))
    (if (eq yank-excluded-properties t)
        (set-text-properties start end nil)
      (remove-list-of-text-properties start end yank-excluded-properties))))

(defun yanking--insert-piece (text)
  "Insert TEXT, which has the same `yank-handler' throughout."
  (pcase-let ((`(,inserter ,parameter ,keep-properties ,undoer)
               (get-text-property 0 'yank-handler text))
              (start (point)))
    (setq yank-undo-function undoer)
    (funcall (or inserter #'insert) (or parameter text))
    (unless keep-properties
      (remove-yank-excluded-properties start (point)))
    ;; What is typed next should not take on the look of the yanked text.
    (when (and (> (point) start) (text-properties-at (1- (point))))
      (put-text-property (1- (point)) (point) 'rear-nonsticky t))))

(defun insert-for-yank (string)
  "Insert STRING without its `yank-excluded-properties'.
Where it has a `yank-handler' property (FUNCTION PARAMETER KEEP UNDO),
call FUNCTION with PARAMETER or the text instead.  KEEP keeps the
properties, and UNDO becomes the `yank-undo-function'."
  (let ((start 0))
    (while (< start (length string))
      (let ((end (next-single-property-change start 'yank-handler string (length string))))
        (yanking--insert-piece (substring string start end))
        (setq start end)))))

(defun yanking--insert (text point-first)
  "Insert TEXT between mark and point, with point before it if POINT-FIRST."
  (set-marker (mark-marker) (point))
  (setq yank-undo-function nil)
  (insert-for-yank text)
  (when point-first
    (let ((start (mark t)))
      (set-marker (mark-marker) (point))
      (goto-char start)))
  (setq this-command 'yank)
  nil)

(defun yank (&optional arg)
  "Insert the last killed text, and leave the mark at its start.
With a plain \\[universal-argument] as ARG, leave point at its start and the mark at its end.
With a number, insert the kill that many back."
  (interactive "*P")
  ;; If the yank fails, `yank-pop' must not take the region for yanked text.
  (setq this-command t)
  (let ((text (current-kill (cond ((listp arg) 0) ((eq arg '-) -2) (t (1- arg))))))
    (push-mark)
    (yanking--insert text (consp arg))))

(defun yank-from-kill-ring (text &optional point-first)
  "Insert TEXT, which interactively is chosen from the kill ring.
Leave the mark at its start, or point if POINT-FIRST."
  (interactive (list (yanking--choose) current-prefix-arg))
  (push-mark)
  (yanking--insert text point-first))

(defvar yanking--history nil
  "The kills, as the minibuffer's history while one is chosen.")

(defun yanking--choose ()
  "Ask for a text from the kill ring, and return it."
  (current-kill 0 t)
  (let ((yanking--history (mapcar #'substring-no-properties kill-ring)))
    (completing-read "Yank from kill-ring: " kill-ring nil nil nil 'yanking--history)))

(defun yank-pop (&optional count)
  "Replace the text just yanked with the kill COUNT places older, by default one.
If the last command was not a yank, ask which kill to insert."
  (interactive "*p")
  (if (not (eq last-command 'yank))
      (yank-from-kill-ring (yanking--choose))
    (let ((text (current-kill (or count 1)))
          (point-first (< (point) (mark t))))
      (funcall (or yank-undo-function #'delete-region)
               (min (point) (mark t)) (max (point) (mark t)))
      (yanking--insert text point-first))))

(defun xterm-paste (event)
  "Insert the text of the paste EVENT as it is, leaving the mark at its start."
  (interactive "*e")
  (push-mark nil t)
  (insert (nth 1 event)))

(define-keymap :keymap global-map
  "C-y" #'yank
  "M-y" #'yank-pop
  "S-<insert>" #'yank
  "<xterm-paste>" #'xterm-paste)
