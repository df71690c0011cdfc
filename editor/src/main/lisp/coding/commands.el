;;; commands.el --- Commands that choose a coding system  -*- lexical-binding: t -*-

(defvar coding-system-history nil
  "The coding systems that were typed in the minibuffer.")

(defun coding--all-names ()
  "Return every name of a coding system as a string, with each kind of line end."
  (append '("unix" "dos" "mac")
          (mapcan (lambda (coding)
                    (mapcar (lambda (suffix) (concat (symbol-name coding) suffix))
                            (if (coding--line-ends coding) '("") '("" "-unix" "-dos" "-mac"))))
                  (coding-system-list))))

(defun read-coding-system (prompt &optional default-coding-system)
  "Read a coding system with PROMPT.  No answer gives DEFAULT-CODING-SYSTEM."
  (let* ((completion-ignore-case t)
         (name (completing-read prompt (coding--all-names) nil t nil 'coding-system-history
                                (and default-coding-system (format "%s" default-coding-system)))))
    (and (not (equal name "")) (check-coding-system (intern (downcase name))))))

(defun read-non-nil-coding-system (prompt)
  "Read a coding system with PROMPT, asking until one is given."
  (let ((coding nil))
    (while (not (setq coding (read-coding-system prompt))))
    coding))

(defun set-buffer-file-coding-system (coding-system &optional force nomodify)
  "Have the next save write this buffer in CODING-SYSTEM.
What that leaves open stays as it was, unless FORCE is non-nil.  The
buffer becomes modified, unless NOMODIFY is non-nil."
  (interactive (list (read-coding-system "Coding system for saving file: ") current-prefix-arg))
  (check-coding-system coding-system)
  (setq buffer-file-coding-system
        (if (and coding-system (not force))
            (merge-coding-systems coding-system buffer-file-coding-system)
          coding-system))
  (coding--settle)
  (let ((declared (car coding--settled)))
    (when (and declared (not noninteractive)
               (not (eq (coding-system-base declared) (cdr coding--settled))))
      (message "The text still declares the coding system %s" declared)))
  (force-mode-line-update)
  (unless nomodify
    (set-buffer-modified-p t)))

(defun revert-buffer-with-coding-system (coding-system &optional force)
  "Read the visited file again, this time in CODING-SYSTEM.
What that leaves open stays as it was, unless FORCE is non-nil.  Nil
means to detect everything afresh."
  (interactive (list (read-coding-system "Coding system for visited file: ") current-prefix-arg))
  (check-coding-system coding-system)
  (let ((coding-system-for-read
         (if (and coding-system (not force) (not (eq buffer-file-coding-system 'no-conversion)))
             (merge-coding-systems coding-system buffer-file-coding-system)
           coding-system)))
    (unless coding-system
      (setq coding--chosen nil))
    (revert-buffer)))

(defvar coding--for-next-command nil
  "The coding system that `universal-coding-system-argument' was last given.")

(defun coding--wrap-next-command ()
  "Make the command that is about to run use `coding--for-next-command'."
  (unless (memq this-command
                '(universal-argument universal-argument-more digit-argument negative-argument))
    (remove-hook 'pre-command-hook #'coding--wrap-next-command)
    (let ((command this-command))
      (when command
        (setq this-command
              (lambda ()
                (interactive)
                (let ((coding-system-for-read coding--for-next-command)
                      (coding-system-for-write coding--for-next-command))
                  (setq this-command command
                        prefix-arg current-prefix-arg)
                  (command-execute command))))))))

(defun universal-coding-system-argument (coding-system)
  "Have the next command read and write in CODING-SYSTEM."
  (interactive (list (read-coding-system "Coding system for following command: "
                                         buffer-file-coding-system)))
  (setq coding--for-next-command (check-coding-system coding-system)
        prefix-arg current-prefix-arg)
  (add-hook 'pre-command-hook #'coding--wrap-next-command 100))

(defvar mule-keymap (make-sparse-keymap)
  "The keymap for the commands that choose coding systems.")

(define-key mule-keymap "f" #'set-buffer-file-coding-system)
(define-key mule-keymap "r" #'revert-buffer-with-coding-system)
(define-key mule-keymap "c" #'universal-coding-system-argument)
(define-key mule-keymap "l" #'set-language-environment)
(define-key ctl-x-map "\r" mule-keymap)
