;;; reference.el --- Write the manual's lists of keys and functions  -*- lexical-binding: t -*-

;; From the project's root: bin/wick -Q --script tools/reference.el docs

(defconst reference--notice "`tools/reference.el` writes this page from the program.\n"
  "The line under the title of each page.")

(defun reference--summary (function)
  "Return the first line of the docstring of FUNCTION, fit for a table cell."
  (let ((line (car (split-string (or (documentation function t) "") "\n"))))
    (string-replace "|" "\\|" (replace-regexp-in-string "`\\([^' ]+\\)'" "`\\1`" line))))

(defun reference--bindings (keymap prefix)
  "Return a (KEYS . COMMAND) for each command in KEYMAP, whose keys follow PREFIX."
  (let ((bindings nil))
    (map-keymap (lambda (event definition)
                  (unless (or (consp event) (eq event 'remap))
                    (let ((keys (vconcat prefix (list event))))
                      (cond ((keymapp definition)
                             (setq bindings (nconc (reference--bindings definition keys) bindings)))
                            ((and (symbolp definition) (commandp definition)
                                  (not (eq definition 'self-insert-command)))
                             (push (cons (key-description keys) definition) bindings))))))
                keymap)
    bindings))

(defun reference--insert-keys ()
  "Insert the page of global key bindings."
  (insert "# Keys\n\n" reference--notice "\n| Keys | Command | What it does |\n|---|---|---|\n")
  (pcase-dolist (`(,command . ,bindings)
                 (seq-sort-by #'car #'string< (seq-group-by #'cdr (reference--bindings global-map []))))
    (insert (format "| %s | `%s` | %s |\n"
                    (mapconcat (lambda (keys) (format "`` %s ``" (string-replace "|" "\\|" keys)))
                               (sort (mapcar #'car bindings) #'string<) ", ")
                    command (reference--summary command)))))

(defun reference--insert-functions ()
  "Insert the page of public functions and macros."
  (insert "# Functions\n\n" reference--notice "`C-h f` describes each of them.\n")
  (let ((names nil))
    (mapatoms (lambda (symbol)
                (when (and (fboundp symbol) (not (string-match-p "--\\|[` ]" (symbol-name symbol))))
                  (push (symbol-name symbol) names))))
    (pcase-dolist (`(,initial . ,group)
                   (seq-sort-by #'car #'string<
                                (seq-group-by (lambda (name)
                                                (if (string-match-p "\\`[a-z]" name)
                                                    (upcase (substring name 0 1))
                                                  "%"))
                                              names)))
      (insert "\n## " (if (equal initial "%") "Signs and digits" initial) "\n\n")
      (dolist (name (sort group #'string<))
        (when (> (+ (current-column) (length name)) 96)
          (insert "\n"))
        (insert (if (bolp) "" " ") "`" name "`"))
      (insert "\n"))))

(let ((default-directory (file-name-as-directory (expand-file-name (pop argv)))))
  (with-temp-file "keys.md" (reference--insert-keys))
  (with-temp-file "functions.md" (reference--insert-functions)))
