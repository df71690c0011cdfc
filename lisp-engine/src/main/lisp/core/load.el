;;; load.el --- Finding and loading files of Lisp  -*- lexical-binding: t -*-

(defvar load-path nil
  "The folders in which `load' looks for a file; nil stands for the current one.
The libraries that come with Wick are found after all of these.")

(defvar load-suffixes '(".el")
  "The endings that `load' tries on a file's name.")

(defvar load-file-rep-suffixes '("")
  "The endings of the forms, such as compressed, in which `load' can read a file.")

(defvar load-file-name nil
  "The absolute name of the file that is being loaded, or nil.")

(defvaralias 'load-true-file-name 'load-file-name
  "The absolute name of the file that is being loaded, or nil.")

(defvar load-in-progress nil
  "Non-nil while a file is being loaded.")

(defvar after-load-functions nil
  "Functions to call with the absolute name of each file that has been loaded.")

(defvar load--expand-function #'load--expand
  "The function that makes the name of a file to load absolute.")

(defvar load--read-function #'load--read
  "The function that returns the text of a file to load, or nil if there is none.")

(defvar load--handler-function #'ignore
  "The function that returns the file name handler that loads a file, or nil.")

(defvar load--in-progress nil
  "The files that are being loaded, innermost first.")

(defvar load--form-line nil
  "The line of the form being evaluated in a file that goes on after errors.")

(defconst load--bundled-folder "/wick:/library/"
  "The folder that the libraries inside Wick's jars appear to be in.")

(defun get-load-suffixes ()
  "Return each of `load-suffixes' followed by each of `load-file-rep-suffixes'."
  (mapcan (lambda (suffix)
            (mapcar (lambda (form) (concat suffix form)) load-file-rep-suffixes))
          load-suffixes))

(defun load--suffixes (file nosuffix must-suffix)
  "Return the endings to try on FILE; see `load' for NOSUFFIX and MUST-SUFFIX."
  (cond (nosuffix '(""))
        ((and must-suffix (not (string-search "/" file)) (not (string-suffix-p ".el" file)))
         (get-load-suffixes))
        (t (append (get-load-suffixes) load-file-rep-suffixes))))

(defun load--text (name)
  "Return the text of the file with the absolute NAME, or nil if there is none."
  (if (string-prefix-p load--bundled-folder name)
      (and (string-suffix-p ".el" name)
           (load--bundled-text (concat "library/" (substring name (length load--bundled-folder) -3))))
    (funcall load--read-function name)))

(defun load--find (file suffixes folders &optional handlers)
  "Return (NAME . TEXT) for FILE with the first of SUFFIXES found in FOLDERS, or nil.
With non-nil HANDLERS, a file that a handler loads has that in place of TEXT."
  (catch 'found
    (dolist (folder (if (memq (string-to-char file) '(?/ ?~)) '(nil) folders))
      (dolist (suffix suffixes)
        (let* ((name (funcall load--expand-function (concat folder (and folder "/") file suffix)))
               (text (or (and handlers (funcall load--handler-function name)) (load--text name))))
          (when text
            (throw 'found (cons name text))))))))

(defun load--folders ()
  "Return all the folders that `load' searches."
  (append load-path (list load--bundled-folder)))

(defun load--runaway-p (item in-progress)
  "Return t if ITEM is among those IN-PROGRESS so often that it must be loading itself."
  (> (- (length in-progress) (length (remove item in-progress))) 3))

(defun load--first-line-sets-p (text variable)
  "Return t if the -*- line that starts TEXT makes VARIABLE, a string, non-nil."
  (save-match-data
    (and (string-match (concat "\\`\\(?:#!.*\n\\)?;.*-\\*-\\(?:.*[ \t;]\\)?" variable
                               ":[ \t]*\\([^ \t\n;-]+\\)")
                       text)
         (not (equal (match-string 1 text) "nil")))))

(defun load--source (name text &optional on-error)
  "Load TEXT as the file NAME.  ON-ERROR is as for `load--evaluate'."
  (when (load--runaway-p name load--in-progress)
    (signal 'error (append (list "Recursive load" name) load--in-progress)))
  (let ((load--in-progress (cons name load--in-progress))
        (load-file-name name)
        (load-in-progress t)
        (current-load-list (list name)))
    (load--evaluate text name on-error)
    (load--record-history name))
  (features--file-loaded name)
  (run-hook-with-args 'after-load-functions name))

(defun load (file &optional noerror nomessage nosuffix must-suffix)
  "Evaluate the Lisp in FILE, looking for it along `load-path', and return t.
With NOERROR, return nil if there is no such file.  NOMESSAGE loads it
silently.  NOSUFFIX takes the name as it stands, and MUST-SUFFIX passes
over a file in the path whose name lacks one of `load-suffixes'."
  (unless (stringp file)
    (signal 'wrong-type-argument (list 'stringp file)))
  (let ((found (load--find file (load--suffixes file nosuffix must-suffix) (load--folders) t)))
    (cond ((and found (not (stringp (cdr found))))
           (funcall (cdr found) 'load (car found) noerror nomessage t))
          (found
           (unless nomessage
             (message "Loading %s (source)..." (car found)))
           (load--source (car found) (cdr found))
           (unless (or nomessage (bound-and-true-p noninteractive))
             (message "Loading %s (source)...done" (car found)))
           t)
          ((not noerror)
           (signal 'file-missing (list "Cannot open load file" "No such file or directory" file))))))

(defun load-file (file)
  "Load the Lisp file FILE, without searching `load-path'."
  (interactive "fLoad file: ")
  (load (funcall load--expand-function file) nil nil t))

(defun load-library (library)
  "Load the Lisp file called LIBRARY from `load-path'."
  (interactive "sLoad library: ")
  (load library))

(declare-function read-string "loop/minibuffer")

(defun locate-library (library &optional nosuffix path interactive-call)
  "Return the name of the file that `load' would find for LIBRARY, or nil.
NOSUFFIX is as for `load', and PATH replaces `load-path'.  With
INTERACTIVE-CALL, also show the answer."
  (interactive (list (read-string "Locate library: ") nil nil t))
  (let ((name (car (load--find library (load--suffixes library nosuffix nil)
                               (or path (load--folders))))))
    (when interactive-call
      (message (if name "Library is file %s" "No library %s in search path") (or name library)))
    name))
