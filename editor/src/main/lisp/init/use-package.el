;;; use-package.el --- Configure a library in one form  -*- lexical-binding: t -*-

(defcustom use-package-always-defer nil
  "Non-nil means that `use-package' loads at once only with :demand."
  :type 'boolean :group 'initialization)

(defcustom use-package-always-demand nil
  "Non-nil means that `use-package' puts off loading only with :defer."
  :type 'boolean :group 'initialization)

(defcustom use-package-hook-name-suffix "-hook"
  "What `use-package' appends to the names under :hook, or nil."
  :type '(choice string (const nil)) :group 'initialization)

(defconst use-package--triggers
  '(:bind :bind* :bind-keymap :hook :mode :interpreter :magic :commands :autoload)
  "The keywords that arrange for a library to be loaded on first use.")

(defconst use-package--keywords
  (append use-package--triggers
          '(:init :config :preface :custom :custom-face :defer :demand :after :if :when :unless
                  :requires :load-path :diminish :delight :disabled :no-require
                  :ensure :pin :straight :quelpa :vc :defines :functions))
  "All the keywords of `use-package'.  Those from :ensure on do nothing.")

;;;; Reading the arguments

(defun use-package--parse (name arguments)
  "Return the ARGUMENTS for the library NAME as an alist of (KEYWORD VALUE...)."
  (let ((clauses nil))
    (dolist (argument arguments (nreverse clauses))
      (cond ((memq argument use-package--keywords) (push (list argument) clauses))
            ((and (keywordp argument) (not (memq (caar clauses) '(:bind :bind*))))
             (error "Unknown keyword %s in use-package %s" argument name))
            (clauses (nconc (car clauses) (list argument)))
            (t (error "A keyword must come before %S in use-package %s" argument name))))))

(defun use-package--values (clauses &rest keywords)
  "Return a new list of all that follows any of KEYWORDS in CLAUSES."
  (mapcan (lambda (clause) (and (memq (car clause) keywords) (copy-sequence (cdr clause))))
          clauses))

(defun use-package--flag (clauses keyword)
  "Return the value of KEYWORD in CLAUSES, which is t if it stands alone."
  (let ((clause (assq keyword clauses)))
    (and clause (if (cdr clause) (cadr clause) t))))

(defun use-package--items (values item-p)
  "Return VALUES with each list that fails ITEM-P replaced by its own items."
  (mapcan (lambda (value)
            (if (and (proper-list-p value) (not (funcall item-p value)))
                (use-package--items value item-p)
              (list value)))
          values))

(defun use-package--pair-p (list)
  "Return non-nil if the proper LIST is a pair whose second half is a function form."
  (and (memq (cadr list) '(lambda function quote)) t))

(defun use-package--pairs (clauses keyword)
  "Return the single items and dotted pairs after KEYWORD in CLAUSES."
  (use-package--items (use-package--values clauses keyword) #'use-package--pair-p))

(defun use-package--settings (clauses keyword)
  "Return the lists (NAME VALUE) after KEYWORD in CLAUSES."
  (use-package--items (use-package--values clauses keyword)
                      (lambda (list) (and list (symbolp (car list))))))

(defun use-package--mode (name)
  "Return the name of the mode that the library NAME is taken to define."
  (if (string-suffix-p "-mode" (symbol-name name)) name (intern (format "%s-mode" name))))

(defun use-package--target (item default)
  "Return the function that ITEM pairs something with, or else DEFAULT."
  (let ((target (if (consp item) (cdr item) default)))
    (if (memq (car-safe target) '(function quote)) (cadr target) target)))

;;;; What the expansion calls

(defun use-package--present-p (name)
  "Return t if the library NAME can be had, and else warn that it cannot."
  (or (libraries--available-p name)
      (ignore (init--warn (format "Package %s is not built in or in load-path" name)))))

(defun use-package--autoload (name function &optional interactive)
  "Have FUNCTION, a command if INTERACTIVE, load the library NAME if it is undefined."
  (when (and function (symbolp function) (not (featurep name)))
    (autoload function (symbol-name name) nil interactive)))

(defun use-package--after (condition function)
  "Call FUNCTION once, when CONDITION is met.
That is a feature, or a list of conditions that may begin with :all or :any."
  (cond ((null condition) (funcall function))
        ((atom condition)
         (eval-after-load condition (use-package--once function)))
        ((memq (car condition) '(:any :or))
         (let ((once (use-package--once function)))
           (dolist (part (cdr condition))
             (use-package--after part once))))
        ((memq (car condition) '(:all :and)) (use-package--after (cdr condition) function))
        (t (use-package--after (car condition)
                               (lambda () (use-package--after (cdr condition) function))))))

(defun use-package--once (function)
  "Return a function that calls FUNCTION the first time only."
  (lambda ()
    (when function
      (funcall (prog1 function (setq function nil))))))

(defun use-package--rename-mode (mode lighter)
  "Show the minor MODE as LIGHTER in the mode line, or not at all if that is nil."
  (let ((entry (assq mode minor-mode-alist)))
    (when entry
      (setcdr entry (list (or lighter ""))))))

(defun use-package--bind-keymap (name key variable)
  "Make KEY load the library NAME and act as a prefix for the keymap in VARIABLE."
  (bind-key key (lambda ()
                  (interactive)
                  (require name)
                  (bind-key key (symbol-value variable))
                  (setq unread-command-events
                        (append (this-command-keys-vector) unread-command-events)))))

;;;; Writing the expansion

(defun use-package--key-forms (name clause)
  "Return forms for CLAUSE, a :bind or :bind*, of the library NAME."
  (let ((items (use-package--bindings (cdr clause))))
    `(,@(mapcar (lambda (item) `(use-package--autoload ',name ',(use-package--target item nil) t))
                (seq-filter (lambda (item) (arrayp (car-safe item))) items))
      (,(if (eq (car clause) :bind) 'bind-keys 'bind-keys*) :package ,name ,@items))))

(defun use-package--bindings (values)
  "Return VALUES as arguments for `bind-keys', leaving the values of options whole."
  (let ((items nil))
    (while values
      (let ((value (pop values)))
        (setq items (append items
                            (cond ((keywordp value) (list value (pop values)))
                                  ((and (listp value) (not (arrayp (car value))))
                                   (use-package--bindings value))
                                  (t (list value)))))))
    items))

(defun use-package--hook-forms (name item)
  "Return forms for ITEM under :hook of the library NAME."
  (let ((function (use-package--target item (use-package--mode name))))
    (cons `(use-package--autoload ',name ',function t)
          (mapcar (lambda (hook)
                    `(add-hook ',(intern (concat (symbol-name hook) use-package-hook-name-suffix))
                               #',function))
                  (ensure-list (if (consp item) (car item) item))))))

(defun use-package--mode-forms (name item alist)
  "Return forms that add ITEM, a regexp or pair, to ALIST for the library NAME."
  (let ((mode (use-package--target item (use-package--mode name))))
    `((use-package--autoload ',name ',mode t)
      (add-to-list ',alist (cons ,(if (consp item) (car item) item) ',mode)))))

(defun use-package--trigger-forms (name clause)
  "Return the forms by which CLAUSE makes something load the library NAME."
  (let ((keyword (car clause)))
    (cond ((memq keyword '(:bind :bind*)) (use-package--key-forms name clause))
          ((memq keyword use-package--triggers)
           (mapcan
            (lambda (item)
              (copy-sequence
               (pcase keyword
                 (:hook (use-package--hook-forms name item))
                 (:mode (use-package--mode-forms name item 'auto-mode-alist))
                 (:interpreter (use-package--mode-forms name item 'interpreter-mode-alist))
                 (:magic (use-package--mode-forms name item 'magic-mode-alist))
                 (:bind-keymap `((use-package--bind-keymap ',name ,(car item) ',(cdr item))))
                 (_ `((use-package--autoload ',name ',item ,(eq keyword :commands)))))))
            (use-package--pairs (list clause) keyword))))))

(defun use-package--lighter-forms (name values)
  "Return forms for the VALUES of a :diminish or :delight of the library NAME."
  (cond ((consp (car values))
         (mapcan (lambda (value) (use-package--lighter-forms name (flatten-tree value))) values))
        ((or (null values) (stringp (car values)))
         (list `(use-package--rename-mode ',(use-package--mode name) ,(car values))))
        ((stringp (cadr values)) (list `(use-package--rename-mode ',(car values) ,(cadr values))))
        (t (mapcar (lambda (mode) `(use-package--rename-mode ',mode nil)) values))))

(defun use-package--load-forms (name clauses)
  "Return forms that load the library NAME when CLAUSES want it, and configure it."
  (let* ((defer (use-package--flag clauses :defer))
         (lazy (cond ((use-package--flag clauses :demand) nil)
                     ((assq :defer clauses) defer)
                     (use-package-always-demand nil)
                     (t (or use-package-always-defer
                            (seq-some (lambda (keyword) (assq keyword clauses))
                                      use-package--triggers)))))
         (config (append (use-package--values clauses :config)
                         (mapcan (lambda (clause)
                                   (and (memq (car clause) '(:diminish :delight))
                                        (use-package--lighter-forms name (cdr clause))))
                                 clauses))))
    (cond ((use-package--flag clauses :no-require) config)
          ((not lazy) (cons `(require ',name) config))
          (t `(,@(and (numberp defer) `((run-with-idle-timer ,defer nil #'require ',name)))
               (use-package--after ',name (lambda () ,@config nil)))))))

(defun use-package--body (name clauses)
  "Return the forms that set up the library NAME as CLAUSES say."
  (append (mapcar (lambda (setting) `(customize-set-variable ',(car setting) ,(cadr setting)))
                  (use-package--settings clauses :custom))
          (mapcar (lambda (setting) `(face-spec-set ',(car setting) ,(list '\` (cadr setting))))
                  (use-package--settings clauses :custom-face))
          (apply #'append (mapcar (lambda (clause) (use-package--trigger-forms name clause))
                                  clauses))
          (use-package--values clauses :init)
          (use-package--load-forms name clauses)))

(defun use-package--path-form (value)
  "Return a form that adds VALUE, folders or a form that gives them, to `load-path'."
  `(dolist (folder (ensure-list ,(cond ((stringp (car-safe value)) `',value)
                                       ((eq (car-safe value) 'lambda) `(funcall ,value))
                                       (t value))))
     (add-to-list 'load-path (expand-file-name folder user-emacs-directory))))

(defmacro use-package (name &rest arguments)
  "Set up the library NAME as ARGUMENTS say, or warn once if it is missing.
:init FORMS run before it is loaded, :config FORMS after, and :preface FORMS
  before all else.  :custom and :custom-face take lists (NAME VALUE).
:bind, :bind*, :bind-keymap, :hook, :mode, :interpreter, :magic, :commands
  and :autoload put off loading until first use.  So does :defer, which
  may give idle seconds.  :demand loads at once and :no-require never.
:if, :when, :unless, :requires and :disabled decide whether anything
  happens, and :after waits for other libraries.
:load-path adds folders, and :diminish or :delight shortens the mode line.
:ensure and :pin do nothing, as Wick downloads no packages."
  (declare (indent defun))
  (let* ((name (if (stringp name) (intern name) name))
         (clauses (use-package--parse name arguments)))
    (unless (use-package--flag clauses :disabled)
      `(progn
         ,@(mapcar #'use-package--path-form (use-package--values clauses :load-path))
         ,@(use-package--values clauses :preface)
         (when (and ,@(use-package--values clauses :if :when)
                    (not (or ,@(use-package--values clauses :unless)))
                    (seq-every-p #'featurep ',(use-package--pairs clauses :requires))
                    ,(if (use-package--flag clauses :no-require) t `(use-package--present-p ',name)))
           (use-package--after ',(use-package--values clauses :after)
                               (lambda () ,@(use-package--body name clauses) nil)))))))

(provide 'use-package)
