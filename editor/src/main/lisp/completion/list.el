;;; list.el --- Show candidates in a window, and choose among them  -*- lexical-binding: t -*-

(defcustom completion-auto-help t
  "Non-nil lists the candidates when TAB can add nothing; `lazy' at the second TAB."
  :type '(choice boolean (const lazy)) :group 'minibuffer)

(defvar completion-extra-properties nil
  "A plist about the present completion.
:annotation-function returns text to show after a candidate in the list.")

(defconst completion-list--name "*Completions*"
  "The name of the buffer that lists candidates.")

(defvar-local completion-list--chooser nil
  "The function that takes the candidate chosen in this buffer.")

(defvar-keymap completion-list-mode-map
  :doc "The keys of `completion-list-mode'."
  "RET" #'choose-completion
  "<mouse-1>" #'choose-completion
  "<mouse-2>" #'choose-completion
  "TAB" #'next-completion
  "n" #'next-completion
  "<right>" #'next-completion
  "<backtab>" #'previous-completion
  "p" #'previous-completion
  "<left>" #'previous-completion
  "q" #'delete-completion-window
  "C-g" #'delete-completion-window)

(define-derived-mode completion-list-mode special-mode "Completion List"
  "Switch to the major mode for choosing from a list of candidates."
  (buffer-disable-undo))

(defun completion-list--window ()
  "Return the window that lists candidates, or nil."
  (and (get-buffer completion-list--name) (get-buffer-window completion-list--name)))

(defun completion-list--wanted-p ()
  "Return non-nil if `completion-auto-help' lists the candidates for this command."
  (if (eq completion-auto-help 'lazy) (eq last-command this-command) completion-auto-help))

(defun completion-list--entries (candidates metadata)
  "Return CANDIDATES as (CANDIDATE . NOTE), ordered and annotated as METADATA says."
  (let ((order (completion-metadata-get metadata 'display-sort-function))
        (annotate (or (completion-metadata-get metadata 'annotation-function)
                      (plist-get completion-extra-properties :annotation-function)
                      #'ignore)))
    (mapcar (lambda (candidate) (cons candidate (funcall annotate candidate)))
            (if order (funcall order candidates) (sort candidates #'string<)))))

(defun completion-list--insert (entries width)
  "Insert ENTRIES, a list of (CANDIDATE . NOTE), in columns that fit in WIDTH."
  (let* ((labels (mapcar (lambda (entry)
                           (propertize (concat (car entry) (cdr entry))
                                       'completion--string (car entry)))
                         entries))
         (column-width (+ 2 (apply #'max (mapcar #'string-width labels))))
         (columns (max 1 (/ width column-width)))
         (index 0)
         (indent-tabs-mode nil))
    (dolist (label labels)
      (if (zerop (% index columns))
          (insert "\n")
        (indent-to (* column-width (% index columns)) 1)
        (remove-text-properties (save-excursion (skip-chars-backward " ") (point)) (point)
                                '(completion--string nil)))
      (insert label)
      (setq index (1+ index)))))

(defun completion-list--show (entries chooser)
  "List ENTRIES, each (CANDIDATE . NOTE), in a window at the bottom.
The function CHOOSER gets the candidate that the user picks there."
  (with-current-buffer (get-buffer-create completion-list--name)
    (completion-list-mode)
    (setq completion-list--chooser chooser)
    (let ((window (display-buffer (current-buffer)
                                  '((display-buffer-reuse-window display-buffer-at-bottom))))
          (inhibit-read-only t))
      (erase-buffer)
      (insert (format "%d possible completion%s:" (length entries) (if (cdr entries) "s" "")))
      (completion-list--insert entries (if window (window-body-width window) (frame-width)))
      (goto-char (point-min))
      (set-buffer-modified-p nil)
      (when window
        (setq minibuffer-scroll-window window)
        (set-window-start window (point-min))
        (set-window-point window (point-min))
        (fit-window-to-buffer window (/ (frame-height) 2))))))

(defun completion-list--scroll (window)
  "Show the next page of candidates in WINDOW, or the first after the last."
  (with-selected-window window
    (if (not (pos-visible-in-window-p (point-max)))
        (scroll-up)
      (goto-char (point-min))
      (set-window-start window (point-min)))))

(defun minibuffer-hide-completions ()
  "Take the list of candidates off the screen."
  (when-let* ((window (completion-list--window)))
    (quit-window nil window)))

(defun delete-completion-window ()
  "Take the list of candidates off the screen and go back to the minibuffer."
  (interactive)
  (minibuffer-hide-completions)
  (when (active-minibuffer-window)
    (select-window (active-minibuffer-window))))

(defun next-completion (count)
  "Move to the start of the COUNTth next candidate, or previous if negative."
  (interactive "p")
  (dotimes (_ (abs count))
    (let ((step (if (> count 0) #'next-single-property-change #'previous-single-property-change))
          (position (point)))
      (while (and (setq position (funcall step position 'completion--string))
                  (not (get-text-property position 'completion--string))))
      (when position
        (goto-char position)))))

(defun previous-completion (count)
  "Move to the start of the COUNTth previous candidate."
  (interactive "p")
  (next-completion (- count)))

(defun choose-completion (&optional event)
  "Use the candidate at point, or where EVENT is if that is a click."
  (interactive (list last-nonmenu-event))
  (mouse--follow event)
  (let ((choice (or (get-text-property (point) 'completion--string)
                    (and (not (bobp)) (get-text-property (1- (point)) 'completion--string))
                    (user-error "No completion here")))
        (chooser completion-list--chooser))
    (delete-completion-window)
    (funcall chooser choice)))
