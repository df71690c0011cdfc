;;; handlers.el --- Let Lisp take over operations on some file names  -*- lexical-binding: t -*-

(defvar file-name-handler-alist nil
  "List of (REGEXP . HANDLER) that give matching file names special meaning.
A file operation on such a name calls HANDLER instead, with the
operation's symbol and its arguments.  If HANDLER has an `operations'
property, it gets only the operations listed there.")

(defvar inhibit-file-name-handlers nil
  "Handlers to pass over for the operation `inhibit-file-name-operation'.")

(defvar inhibit-file-name-operation nil
  "The operation to which `inhibit-file-name-handlers' applies.")

(defcustom remote-file-name-inhibit-cache 10
  "How long a file name handler may reuse what it knows about a remote file.
A number is seconds, nil is for ever, and t is not at all.  The
auto-revert modes bind it to t."
  :type '(choice (const nil) (const t) number)
  :group 'files)

(defun file--handler-accepts-p (handler operation)
  "Return non-nil if HANDLER may be given OPERATION now."
  (let ((wanted (and (symbolp handler) (get handler 'operations))))
    (and (or (null wanted) (memq operation wanted))
         (not (and (eq operation inhibit-file-name-operation)
                   (memq handler inhibit-file-name-handlers))))))

(defun find-file-name-handler (filename operation)
  "Return the handler that performs OPERATION on FILENAME, or nil.
Of several in `file-name-handler-alist', the one whose match starts
latest wins.  A name quoted with \"/:\" has none."
  (file--check-string filename)
  (let ((case-fold-search nil)
        (latest -1)
        (found nil))
    (unless (string-prefix-p "/:" filename)
      (dolist (entry file-name-handler-alist)
        (let ((start (and (stringp (car-safe entry))
                          (file--handler-accepts-p (cdr entry) operation)
                          (string-match-p (car entry) filename))))
          (when (and start (> start latest))
            (setq latest start
                  found (cdr entry))))))
    found))

(defun file--check-string (object)
  "Return OBJECT, or signal an error if it is not a string."
  (if (stringp object)
      object
    (signal 'wrong-type-argument (list 'stringp object))))

(defun file--handler (operation &rest names)
  "Return the handler of OPERATION for the first string in NAMES that has one."
  (let ((handler nil))
    (dolist (name (and (file--operation-wanted-p operation) names) handler)
      (when (and (not handler) (stringp name))
        (setq handler (find-file-name-handler name operation))))))

(defmacro file--defun (name arguments docstring &rest body)
  "Define NAME as a file operation that handlers can take over.
ARGUMENTS, DOCSTRING and BODY are as for `defun', but BODY starts with
keywords, each followed by a value:

:interactive  The arguments of `interactive'.
:prepare      A form to evaluate before anything else.
:expand       The arguments to make absolute, and then find a handler for.
:as-given     Non-nil if a handler gets those arguments as they came.
:consult      Forms for further names to find a handler for.
:pass         A form for the handler's arguments, if they are not ARGUMENTS.
:handled      A form to evaluate once a handler has returned."
  (declare (indent defun) (doc-string 3))
  (let ((options nil)
        (handler (make-symbol "handler")))
    (while (keywordp (car body))
      (setq options (plist-put options (car body) (cadr body))
            body (cddr body)))
    (let ((expanded (plist-get options :expand))
          (expansions (mapcar (lambda (file) `(setq ,file (expand-file-name ,file)))
                              (plist-get options :expand)))
          (as-given (plist-get options :as-given))
          (interactive (plist-get options :interactive))
          (prepare (plist-get options :prepare))
          (passed (or (plist-get options :pass) `(list ,@(remq '&optional arguments)))))
      `(defun ,name ,arguments
         ,docstring
         ,@(and interactive `((interactive ,@interactive)))
         ,@(and prepare (list prepare))
         ,@(and (not as-given) expansions)
         (let ((,handler (and (file--operation-wanted-p ',name)
                              (file--handler ',name
                                             ,@(if as-given (mapcar #'caddr expansions) expanded)
                                             ,@(plist-get options :consult)))))
           (if ,handler
               (prog1 (apply ,handler ',name ,passed)
                 ,(plist-get options :handled))
             ,@(and as-given expansions)
             ,@body))))))

(defun file--pass-on (handler operation &rest arguments)
  "Perform OPERATION with ARGUMENTS as if there were no HANDLER."
  (let ((inhibit-file-name-handlers
         (cons handler (and (eq inhibit-file-name-operation operation) inhibit-file-name-handlers)))
        (inhibit-file-name-operation operation))
    (apply operation arguments)))

(file--defun file-remote-p (file &optional identification connected)
  "Return what FILE's handler says identifies its machine, or nil if it is local.
IDENTIFICATION and CONNECTED are for the handler."
  :consult (file)
  (ignore (file--check-string file)))

(defun file-local-name (file)
  "Return the part of FILE that names it on its own machine."
  (or (file-remote-p file 'localname) file))

(file--defun file-local-copy (file)
  "Return the name of a local copy of FILE, or nil if it is local already."
  :consult (file)
  (ignore (file--check-string file)))

(file--defun unhandled-file-name-directory (filename)
  "Return FILENAME as a directory name that other programs can use."
  :consult (filename)
  (file-name-as-directory (file-name-unquote filename)))
