;;; fido.el --- Show candidates that narrow as you type  -*- lexical-binding: t -*-

(defcustom ido-enable-flex-matching nil
  "Non-nil makes `ido-mode' match letters that are apart, as `fido-mode' does."
  :type 'boolean :group 'minibuffer)

(defcustom icomplete-separator " | "
  "The text between two candidates."
  :type 'string :group 'minibuffer)

(defface icomplete-first-match '((t :weight bold)) "The candidate that would be chosen.")

(defvar-local fido--overlay nil
  "The overlay that shows the candidates after the input.")

(defvar-local fido--input nil
  "The input that `fido--candidates' were found for.")

(defvar-local fido--base ""
  "The start of the input that stays when a candidate is chosen, such as a folder.")

(defvar-local fido--candidates nil
  "The candidates that match the input, the chosen one first.")

(defvar-local fido--rotated nil
  "Non-nil if the user has stepped through the candidates for this input.")

(defun fido--sorted (candidates typed)
  "Return CANDIDATES for TYPED: itself, the default, earlier answers, then the shortest."
  (let* ((known (append (list typed) (and (equal typed "") (take 1 (history--defaults)))
                        (history--elements minibuffer-history-variable)))
         (favored (seq-filter (lambda (one) (member one candidates)) known)))
    (delete-dups (append favored
                         (sort (sort candidates #'string<)
                               (lambda (a b) (< (length a) (length b))))))))

(defun fido--refresh ()
  "Find the candidates for the input, unless that is as it was."
  (let ((input (minibuffer-contents-no-properties)))
    (unless (equal input fido--input)
      (let* ((found (completion--search input minibuffer-completion-table
                                        minibuffer-completion-predicate (length input)))
             (start (or (car found) 0))
             (matches (copy-sequence (nthcdr 3 found))))
        (when minibuffer-completing-file-name
          (setq matches (seq-difference matches '("./" "../"))))
        (setq fido--input input
              fido--rotated nil
              fido--base (substring input 0 start)
              fido--candidates (fido--sorted matches (substring input start)))))))

(defun fido--listing ()
  "Return the text that shows as many candidates as fit in about two rows."
  (let ((room (- (* 2 (window-width)) (string-width (buffer-string)) 10))
        (text (propertize (car fido--candidates) 'face 'icomplete-first-match))
        (rest (cdr fido--candidates)))
    (while (and rest (< (string-width (concat text icomplete-separator (car rest))) room))
      (setq text (concat text icomplete-separator (pop rest))))
    (concat " {" text (and rest (concat icomplete-separator "...")) "}")))

(defun fido--show ()
  "Show the candidates after the input."
  (fido--refresh)
  (move-overlay fido--overlay (point-max) (point-max))
  (let ((text (if fido--candidates (fido--listing) (copy-sequence " [No match]"))))
    (put-text-property 0 1 'cursor t text)
    (overlay-put fido--overlay 'after-string text)))

(defun icomplete-forward-completions ()
  "Choose the next candidate."
  (interactive)
  (fido--refresh)
  (setq fido--rotated t
        fido--candidates (append (cdr fido--candidates) (take 1 fido--candidates))))

(defun icomplete-backward-completions ()
  "Choose the previous candidate."
  (interactive)
  (fido--refresh)
  (setq fido--rotated t
        fido--candidates (append (last fido--candidates) (butlast fido--candidates))))

(defun icomplete-fido-exit (&optional force)
  "Accept the input as it was typed, if the prompt allows that.
With FORCE, the prefix argument, accept it even if the prompt wants a match."
  (interactive "P")
  (if force
      (exit-minibuffer)
    (call-interactively (lookup-key (keymap-parent (current-local-map)) "\r"))))

(defun icomplete-fido-ret ()
  "Accept the chosen candidate, or enter it if it is a folder.
If nothing was typed or chosen, a prompt with a default gives that."
  (interactive)
  (fido--refresh)
  (let ((choice (car fido--candidates)))
    (if (or (not choice)
            (and (equal fido--input fido--base) (not fido--rotated)
                 (or minibuffer-default minibuffer-completing-file-name)))
        (icomplete-fido-exit)
      (completion--replace-input (concat fido--base choice))
      (unless (and minibuffer-completing-file-name (directory-name-p choice))
        (exit-minibuffer)))))

(defun icomplete-fido-backward-updir ()
  "Delete the character before point, or a whole folder at the end of a file name."
  (interactive)
  (let* ((input (minibuffer-contents-no-properties))
         (parent (and minibuffer-completing-file-name (eobp) (directory-name-p input)
                      (file-name-directory (directory-file-name input)))))
    (if (and parent (not (equal parent input)))
        (completion--replace-input parent)
      (call-interactively #'delete-backward-char))))

(defvar-keymap icomplete-minibuffer-map
  :doc "The keys for choosing among the candidates in the minibuffer."
  "C-." #'icomplete-forward-completions
  "C-," #'icomplete-backward-completions
  "C-s" #'icomplete-forward-completions
  "C-r" #'icomplete-backward-completions
  "C-j" #'icomplete-fido-ret)

(defvar-keymap icomplete-fido-mode-map
  :doc "The keys that `fido-mode' and `ido-mode' add to `icomplete-minibuffer-map'."
  "RET" #'icomplete-fido-ret
  "C-j" #'icomplete-fido-exit
  "M-j" #'icomplete-fido-exit
  "DEL" #'icomplete-fido-backward-updir)

(defun fido--finish ()
  "Remove the candidates from this minibuffer."
  (delete-overlay fido--overlay))

(defun fido--start (styles)
  "Show candidates in this minibuffer.
Non-nil STYLES replace `completion-styles', and make RET take a candidate."
  (when (and minibuffer-completion-table (not fido--overlay)
             (where-is-internal #'minibuffer-complete (list (current-local-map)) t))
    (when styles
      (setq-local completion-styles styles))
    (use-local-map (make-composed-keymap
                    (append (and styles (list icomplete-fido-mode-map)) (list icomplete-minibuffer-map))
                    (current-local-map)))
    (setq fido--overlay (make-overlay (point-max) (point-max) nil t t))
    (add-hook 'post-command-hook #'fido--show nil t)
    (add-hook 'minibuffer-exit-hook #'fido--finish nil t)
    (fido--show)))

(defun fido--ido-styles ()
  "Return the completion styles of `ido-mode'."
  (if ido-enable-flex-matching '(substring flex) '(substring)))

(defun fido--set-up ()
  "Show candidates in this minibuffer, as the mode that is on asks."
  (cond (fido-mode (fido--start '(basic substring flex)))
        ((or ido-mode ido-everywhere) (fido--start (fido--ido-styles)))
        (icomplete-mode (fido--start nil))))

(defun fido--switch ()
  "Watch for prompts as long as any of the modes is on."
  (if (or fido-mode ido-mode ido-everywhere icomplete-mode)
      (add-hook 'minibuffer-setup-hook #'fido--set-up 50)
    (remove-hook 'minibuffer-setup-hook #'fido--set-up)))

(define-minor-mode fido-mode
  "Show the candidates as you type.  RET takes the first, and C-j what you typed."
  :global t :group 'minibuffer
  (fido--switch))

(define-minor-mode icomplete-mode
  "Show the candidates as you type.  RET takes what you typed, and C-j the first."
  :global t :group 'minibuffer
  (fido--switch))

(define-minor-mode ido-mode
  "Show the candidates as `fido-mode' does, matching any part of them."
  :global t :group 'minibuffer
  (unless ido-mode
    (ido-everywhere -1))
  (fido--switch))

(define-minor-mode ido-everywhere
  "Show the candidates at every prompt, which `ido-mode' does by itself too."
  :global t :group 'minibuffer
  (fido--switch))

(defun ido-completing-read (prompt choices &optional predicate require-match initial history
                                   default inherit-input-method)
  "Read one of CHOICES after PROMPT, showing them as `ido-mode' does.
PREDICATE, REQUIRE-MATCH, INITIAL, HISTORY, DEFAULT and
INHERIT-INPUT-METHOD are as for `completing-read'."
  (minibuffer-with-setup-hook (lambda () (fido--start (fido--ido-styles)))
    (completing-read-default prompt choices predicate require-match initial history default
                             inherit-input-method)))

(provide 'icomplete)
(provide 'ido)
