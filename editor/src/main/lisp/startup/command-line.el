;;; command-line.el --- Act on the command line  -*- lexical-binding: t -*-

(defvar command-line-args nil
  "The words of the command line, beginning with the program's name.")

(defvar command-line-args-left nil
  "The arguments that have not been acted on.
Code that an option runs may remove those that are meant for it.")

(defvaralias 'argv 'command-line-args-left)

(defvar command-line-default-directory nil
  "The folder that relative file names on the command line start from.")

(defvar command-switch-alist nil
  "Further options, as elements (OPTION . FUNCTION).
FUNCTION receives OPTION, and may use up `command-line-args-left'.")

(defvar command-line-functions nil
  "Functions that are offered each argument that Wick has no meaning for.
They find it in `argi'.  The first to return non-nil has dealt with it.")

(defvar argi nil
  "The argument that `command-line-functions' are being offered.")

(defconst command-line--options
  '((("Q" "quick" "q" "no-init-file") setting no-init)
    (("nw" "no-window-system" "no-site-file" "no-site-lisp" "nsl") setting terminal)
    (("no-splash") setting no-splash)
    (("batch") setting batch)
    (("headless") setting headless)
    (("size") setting size value)
    (("keys") setting keys value)
    (("print-screen") setting print-screen)
    (("debug-init") setting debug-init)
    (("check-init") setting check-init)
    (("help") setting help)
    (("version") setting version)
    (("init-directory") setting init-directory value)
    (("init-file") setting init-file value)
    (("chdir") setting chdir value)
    (("script") action command-line--run-script value)
    (("l" "load") action command-line--load value)
    (("L" "directory") action command-line--add-to-load-path value)
    (("f" "funcall") action command-line--call value)
    (("eval" "execute") action command-line--evaluate value)
    (("file" "find-file" "visit") action command-line--visit value)
    (("insert") action command-line--insert value)
    (("kill") action kill-emacs))
  "Wick's options, as elements (NAMES KIND MEANING [value]).
A `setting' holds wherever it stands.  An `action' calls MEANING in its turn.")

(defconst command-line--help "\
Usage: wick [OPTION | FILE]...

Files and actions are dealt with in order:
  FILE                   visit FILE
  +LINE[:COLUMN]         go there in the next FILE
  -l, --load FILE        load the Lisp in FILE
  -L, --directory DIR    look in DIR for Lisp libraries
  -f, --funcall NAME     call the function NAME
  --eval FORM            evaluate FORM
  --insert FILE          insert FILE into the current buffer
  --kill                 exit without asking
  --                     take all that follows as file names

Settings:
  -q, -Q                 do not load the init file
  --init-directory DIR   load DIR/init.el, not ~/.config/wick/init.el
  --init-file FILE       load FILE as the init file
  --debug-init           add backtraces to errors in the init file
  --check-init           print the problems in the init file, and exit
  --chdir DIR            start in DIR
  --batch                run without a terminal, then exit
  --script FILE          the same as --batch -l FILE
  --no-splash            do not show the opening hint
  -nw                    accepted, as Wick always runs in the terminal
  --help, --version      print this text or the version, and exit

Without a terminal, but with a screen:
  --headless             act on the files and these options in order, then exit
  --keys KEYS            press KEYS, as in 'C-x C-s'
  --print-screen         print the screen as text
  --size COLUMNSxROWS    the size of that screen; 80x24 by default

In the editor, C-x C-s saves and C-x C-c exits.
"
  "The text that --help prints.")

(defvar command-line--place nil
  "Where to go in the next file, as (LINE . COLUMN), or nil.")

(defvar command-line--load-path-count 0
  "How many folders -L has put at the front of `load-path'.")

(defun command-line--find-option (argument)
  "Return the element of `command-line--options' for ARGUMENT, or nil."
  (when (string-prefix-p "-" argument)
    (let ((name (substring argument
                           (if (string-prefix-p "--" argument) 2 1)
                           (string-search "=" argument)))
          (options command-line--options))
      (while (and options (not (member name (caar options))))
        (setq options (cdr options)))
      (car options))))

(defun command-line--take-value (argument)
  "Return the value of the option ARGUMENT, using up the next word if need be."
  (let ((equals (string-search "=" argument)))
    (cond (equals (substring argument (1+ equals)))
          (command-line-args-left (pop command-line-args-left))
          (t (error "Option `%s' requires an argument" argument)))))

(defun command-line--extract-settings ()
  "Remove the settings from `command-line-args-left' and return them as an alist."
  (let ((settings nil)
        (kept nil))
    (while (and command-line-args-left (not (equal (car command-line-args-left) "--")))
      (let* ((argument (pop command-line-args-left))
             (option (command-line--find-option argument)))
        (if (eq (nth 1 option) 'setting)
            (push (cons (nth 2 option) (or (not (nth 3 option)) (command-line--take-value argument)))
                  settings)
          (push argument kept)
          (when (and (nth 3 option) command-line-args-left (not (string-search "=" argument)))
            (push (pop command-line-args-left) kept)))))
    (setq command-line-args-left (nconc (nreverse kept) command-line-args-left))
    settings))

(defun command-line--file-name (name)
  "Return the absolute name of the file NAME from the command line."
  (expand-file-name name command-line-default-directory))

(defun command-line--load (name)
  "Load the file NAME from the starting folder, or else from `load-path'."
  (or (load (command-line--file-name name) t t)
      (load name nil t)))

(defun command-line--run-script (name)
  "Load exactly the file NAME."
  (load (command-line--file-name name) nil t t))

(defun command-line--add-to-load-path (name)
  "Put the folder NAME in `load-path', after those that earlier options named.
If NAME begins with a colon, the rest of it goes at the very end."
  (if (string-prefix-p ":" name)
      (setq load-path (append load-path (list (command-line--file-name (substring name 1)))))
    (let ((rest (nthcdr command-line--load-path-count load-path)))
      (setq load-path (append (butlast load-path (length rest))
                              (cons (command-line--file-name name) rest)))
      (setq command-line--load-path-count (1+ command-line--load-path-count)))))

(defun command-line--call (name)
  "Call the function NAME, as a command if it is one."
  (let ((function (intern name)))
    (if (commandp function) (command-execute function) (funcall function))))

(defun command-line--evaluate (text)
  "Evaluate the one form in TEXT with lexical binding."
  (eval (read--whole-string text) t))

(defun command-line--insert (name)
  "Insert the file NAME after point."
  (insert-file-contents (command-line--file-name name)))

(defun command-line--visit (name)
  "Visit the file NAME, and go to `command-line--place' in it."
  (let ((place command-line--place))
    (setq command-line--place nil)
    (find-file (command-line--file-name name))
    (when place
      (goto-char (point-min))
      (forward-line (1- (car place)))
      (move-to-column (max 0 (1- (cdr place)))))))

(defun command-line--parse-place (argument)
  "Return (LINE . COLUMN) if ARGUMENT is +LINE or +LINE:COLUMN."
  (and (string-prefix-p "+" argument)
       (string-match "\\`\\+\\([0-9]+\\)\\(?::\\([0-9]+\\)\\)?\\'" argument)
       (cons (min (string-to-number (match-string 1 argument)) most-positive-fixnum)
             (min (string-to-number (or (match-string 2 argument) "1")) most-positive-fixnum))))

(defun command-line--reject (argument)
  "Signal that the option ARGUMENT is unknown."
  (error "Unknown option `%s'; wick --help lists the options" argument))

(defun command-line--act (argument)
  "Do what ARGUMENT, which has just left `command-line-args-left', asks for."
  (let ((option (command-line--find-option argument))
        (switch (assoc argument command-switch-alist))
        (place (command-line--parse-place argument)))
    (cond (switch (funcall (cdr switch) argument))
          ((eq (nth 1 option) 'action)
           (apply (nth 2 option) (and (nth 3 option) (list (command-line--take-value argument)))))
          (place (setq command-line--place place))
          ((let ((argi argument))
             (run-hook-with-args-until-success 'command-line-functions)))
          ((string-prefix-p "-" argument) (command-line--reject argument))
          (t (command-line--visit argument)))))

(defun command-line--act-on-all ()
  "Act on `command-line-args-left' in order."
  (let ((action #'command-line--act))
    (while command-line-args-left
      (let ((argument (pop command-line-args-left)))
        (if (and (equal argument "--") (eq action #'command-line--act))
            (setq action #'command-line--visit)
          (startup--attempt action argument))))))

(defun command-line--check ()
  "Reject an unknown option, unless an action before it could give it a meaning."
  (let ((checking t))
    (dolist (argument command-line-args-left)
      (cond ((not checking))
            ((or (equal argument "--") (command-line--find-option argument))
             (setq checking nil))
            ((string-prefix-p "-" argument) (command-line--reject argument))))))
