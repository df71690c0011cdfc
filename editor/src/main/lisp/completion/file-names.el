;;; file-names.el --- Read the name of a file, with completion  -*- lexical-binding: t -*-

(defvar file-name-history nil
  "The file names that were entered in the minibuffer.")

(defvar minibuffer-completing-file-name nil
  "Non-nil while the minibuffer reads the name of a file.")

(defvar read-file-name-function #'read-file-name-default
  "The function that does the work of `read-file-name'.")

(defcustom insert-default-directory t
  "Non-nil makes a prompt for a file start with the name of its folder."
  :type 'boolean :group 'minibuffer)

(defcustom read-file-name-completion-ignore-case nil
  "Non-nil makes the completion of file names ignore case."
  :type 'boolean :group 'minibuffer)

(defvar-keymap minibuffer-local-filename-completion-map
  :doc "The keys that differ when the minibuffer reads the name of a file."
  "SPC" nil)

(defun completion--protect-dollars (name)
  "Return the input that stands for the file NAME, where $ starts no variable."
  (string-replace "$" "$$" name))

(defun completion--files-in (directory predicate)
  "Return the input for each file in DIRECTORY that PREDICATE accepts.
Folders are kept whatever it says, as the way to other files."
  (when (file-accessible-directory-p directory)
    (let ((default-directory directory))
      (mapcan (lambda (name)
                (when (and (not (member name '("./" "../")))
                           (or (not predicate) (directory-name-p name) (funcall predicate name)))
                  (list (completion--protect-dollars name))))
              (file-name-all-completions "" directory)))))

(defun completion--likely-files (names)
  "Return NAMES without those in `completion-ignored-extensions', if any remain."
  (or (mapcan (lambda (name)
                (unless (memq t (mapcar (lambda (ending) (string-suffix-p ending name))
                                        completion-ignored-extensions))
                  (list name)))
              names)
      names))

(defun completion-file-name-table (string predicate action)
  "Complete STRING as a file name, in the way that ACTION asks.
PREDICATE limits the files.  The name may hold $VARIABLE and ~, and starts
afresh after //, as in `substitute-in-file-name'."
  (let* ((folder (or (file-name-directory string) ""))
         (name (substring string (length folder))))
    (pcase action
      ('metadata '(metadata (category . file)))
      (`(boundaries . ,suffix) `(boundaries ,(length folder) . ,(string-search "/" suffix)))
      ('lambda (and (not (equal string ""))
                    (funcall (or predicate #'file-exists-p) (substitute-in-file-name string))))
      (_ (let* ((directory (file-name-as-directory
                            (expand-file-name (substitute-in-file-name folder))))
                (answer (complete-with-action action (completion--files-in directory predicate)
                                              name nil)))
           (if (stringp answer) (concat folder answer) answer))))))

(defalias 'read-file-name-internal #'completion-file-name-table)

(defun completion--file-input (name)
  "Return the short input that stands for the file NAME."
  (completion--protect-dollars (abbreviate-file-name name)))

(defun read-file-name-default (prompt &optional directory default must-match initial predicate)
  "Read a file name with Wick's own completion.
PROMPT, DIRECTORY, DEFAULT, MUST-MATCH, INITIAL and PREDICATE are as for
`read-file-name'."
  (let* ((directory (file-name-as-directory (expand-file-name (or directory default-directory))))
         (defaults (ensure-list (or default
                                    (if initial (expand-file-name initial directory) buffer-file-name))))
         (folder (if insert-default-directory (completion--file-input directory) ""))
         (offered (concat folder (completion--protect-dollars (or initial ""))))
         (input (let ((default-directory directory)
                      (completion-ignore-case read-file-name-completion-ignore-case)
                      (history-add-new-input nil))
                  (minibuffer-with-setup-hook
                      (lambda () (setq minibuffer-default (mapcar #'completion--file-input defaults)))
                    (completing-read prompt #'completion-file-name-table predicate must-match
                                     (cons offered (length folder)) 'file-name-history))))
         (name (if (and defaults (equal input offered))
                   (car defaults)
                 (substitute-in-file-name input))))
    (when (and history-add-new-input (not (equal name "")))
      (add-to-history 'file-name-history (completion--file-input name)))
    name))

(defun read-file-name (prompt &optional directory default must-match initial predicate)
  "Read the name of a file after PROMPT, with completion, and return it unexpanded.
The input starts as DIRECTORY, by default `default-directory', followed by
INITIAL.  Left unchanged it gives DEFAULT, or its first element; without
one, the file that INITIAL names or else the visited file.  MUST-MATCH is
like the REQUIRE-MATCH of `completing-read'.  PREDICATE says which files
count, by default all that exist."
  (funcall (or read-file-name-function #'read-file-name-default)
           prompt directory default must-match initial predicate))

(defun read-directory-name (prompt &optional directory default must-match initial)
  "Read the name of a folder after PROMPT, with completion.
DIRECTORY, DEFAULT, MUST-MATCH and INITIAL are as for `read-file-name',
except that without DEFAULT unchanged input gives the folder that it names."
  (let ((start (or directory default-directory)))
    (read-file-name prompt start (or default (if initial (expand-file-name initial start) start))
                    must-match initial #'file-directory-p)))
