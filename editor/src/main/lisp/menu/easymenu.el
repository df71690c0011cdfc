;;; easymenu.el --- Turn the short notation for menus into keymaps  -*- lexical-binding: t -*-

(defun easy-menu--split (items)
  "Return (KEYWORDS . REST), where KEYWORDS is the plist with which ITEMS begin."
  (let (keywords)
    (while (keywordp (car items))
      (setq keywords (plist-put keywords (pop items) (pop items))))
    (cons keywords items)))

(defun easy-menu--entry (name binding keywords)
  "Return the keymap entry of the item NAME, with BINDING and the notation's KEYWORDS."
  (let (properties)
    (pcase-dolist (`(,keyword ,value) (seq-partition keywords 2))
      (pcase keyword
        ((or :active :enable) (push (list :enable value) properties))
        ((or :included :visible) (push (list :visible value) properties))
        ((or :help :keys) (push (list keyword value) properties))
        (:style (when (memq value '(toggle radio))
                  (push `(:button (,(intern (format ":%s" value)) . ,(plist-get keywords :selected)))
                        properties)))))
    `(,(intern name) menu-item ,(easy-menu--label name keywords) ,binding
      ,@(apply #'append (nreverse properties)))))

(defun easy-menu--label (name keywords)
  "Return the string or form that labels the item NAME with KEYWORDS."
  (let ((label (or (plist-get keywords :label) name))
        (suffix (plist-get keywords :suffix)))
    (if suffix `(concat ,label " " ,suffix) label)))

(defun easy-menu--command (action)
  "Return ACTION if it is a command, and otherwise one that evaluates it."
  (if (or (symbolp action) (commandp action) (keymapp action))
      action
    (eval `(lambda () (interactive) ,action) t)))

(defun easy-menu-convert-item (item)
  "Return the keymap entry for ITEM, as described in `easy-menu-define'."
  (cond ((stringp item) (list (make-symbol item) 'menu-item item))
        ((keymapp item) (easy-menu--entry (or (keymap-prompt item) "") item nil))
        ((vectorp item)
         (pcase-let ((`(,name ,action . ,rest) (append item nil)))
           (easy-menu--entry name (easy-menu--command action)
                             (if (and rest (not (keywordp (car rest)))) (list :active (car rest)) rest))))
        ((stringp (car-safe item))
         (let ((entry (easy-menu--entry (car item) (easy-menu-create-menu (car item) (cdr item))
                                        (car (easy-menu--split (cdr item)))))
               (filter (plist-get (car (easy-menu--split (cdr item))) :filter)))
           (append entry (and filter (list :filter (easy-menu--filter item filter))))))
        (t (error "Invalid menu item in easymenu: %S" item))))

(defun easy-menu--filter (menu filter)
  "Return a function that makes the keymap of MENU from what FILTER makes of its items."
  (lambda (_binding)
    (let ((items (funcall filter (cdr (easy-menu--split (cdr menu))))))
      (if (keymapp items) items (easy-menu-create-menu (car menu) items)))))

(defun easy-menu-create-menu (name items)
  "Return a keymap called NAME for ITEMS, as described in `easy-menu-define'."
  `(keymap ,name ,@(mapcar #'easy-menu-convert-item (remq nil (cdr (easy-menu--split items))))))

(defun easy-menu-do-define (symbol maps doc menu)
  "Do the work of `easy-menu-define' on SYMBOL, MAPS, DOC and MENU."
  (let ((item (cdr (easy-menu-convert-item menu))))
    (when symbol
      (set symbol (nth 2 item))
      (defalias symbol
        (lambda (&optional _event) (interactive) (popup-menu (menu--contents item)))
        doc))
    (dolist (map (if (keymapp maps) (list maps) maps))
      (define-key map (vector 'menu-bar (intern (downcase (car menu)))) item))))

(defmacro easy-menu-define (symbol maps doc menu)
  "Put MENU among the menus of MAPS, a keymap or a list; `tmm-menubar' offers them.
Unless SYMBOL is nil, it becomes a variable for the menu's keymap and a
command that offers it, with the docstring DOC.
MENU is (NAME [KEYWORD VALUE]... ITEM...).  An ITEM is a heading, another
menu, [NAME ACTION ENABLED] or [NAME ACTION [KEYWORD VALUE]...].  ACTION is
a command or a form.  The forms after :active and :visible say whether to
offer an item, :label and :suffix change its name, and :style with
:selected gives it a tick.  A menu's :filter computes its items."
  (declare (indent defun) (doc-string 3))
  `(progn ,@(and symbol `((defvar ,symbol nil ,doc)))
          (easy-menu-do-define ',symbol ,maps ,doc ,menu)))

(defun easy-menu--find (menu name)
  "Return the entry of the keymap MENU that is called NAME, in either case, or nil."
  (seq-find (lambda (entry)
              (and (consp entry)
                   (symbolp (car entry))
                   (string= (downcase (symbol-name (car entry))) (downcase (format "%s" name)))))
            (cdr menu)))

(defun easy-menu--descend (map path)
  "Return the submenu of MAP at PATH, making it if need be.  MAP nil is the global menus."
  (let ((menu (cond ((null map) (current-global-map))
                    ((symbolp map) (symbol-value map))
                    (t map))))
    (dolist (name (if map path (cons "menu-bar" path)) menu)
      (let ((entry (easy-menu--find menu name)))
        (unless entry
          (setq entry (easy-menu-convert-item (list (format "%s" name))))
          (push entry (cdr menu)))
        (setq menu (menu--contents (cdr entry)))))))

(defun easy-menu-item-present-p (map path name)
  "Return the item NAME of the menu at PATH, a list of names, in MAP, or nil."
  (easy-menu--find (easy-menu--descend map path) name))

(defun easy-menu-remove-item (map path name)
  "Remove the item NAME from the menu at PATH in MAP, and return it."
  (let* ((menu (easy-menu--descend map path))
         (entry (easy-menu--find menu name)))
    (setcdr menu (remq entry (cdr menu)))
    entry))

(defun easy-menu-add-item (map path item &optional before)
  "Put ITEM in the menu at PATH in MAP, ahead of the item called BEFORE or else last.
If the menu has an item of that name, ITEM takes its place."
  (let* ((menu (easy-menu--descend map path))
         (entry (if (eq (car-safe (cdr-safe item)) 'menu-item) item (easy-menu-convert-item item)))
         (old (assq (car entry) (cdr menu)))
         (next (if before (easy-menu--find menu before) old))
         (tail (and next (memq next menu))))
    (setcdr menu (remq old (append (butlast (cdr menu) (length tail)) (list entry) tail)))))

(defun easy-menu-change (path name items &optional before map)
  "Make ITEMS the submenu NAME at PATH in MAP; BEFORE is as for `easy-menu-add-item'."
  (easy-menu-add-item map path (cons name items) before))

;; Defining a menu installs it, so these have nothing left to do, as in Emacs.
(defalias 'easy-menu-add #'ignore)
(defalias 'easy-menu-remove #'ignore)

(provide 'easymenu)
