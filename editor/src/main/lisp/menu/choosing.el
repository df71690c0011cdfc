;;; choosing.el --- Choose from a menu in the minibuffer  -*- lexical-binding: t -*-

(defun menu--contents (item)
  "Return the command or keymap that the menu ITEM leads to."
  (pcase item
    (`(menu-item ,_ ,binding . ,properties)
     (funcall (or (plist-get properties :filter) #'identity) binding))
    (`(,(pred stringp) . ,rest) (menu--contents rest))
    (_ item)))

(defun menu--label (item)
  "Return the name under which to offer ITEM, or nil if it is not on offer now."
  (pcase item
    (`(menu-item ,label ,(pred identity) . ,properties)
     (and (seq-every-p (lambda (key) (eval (cadr (or (plist-member properties key) '(t t))) t))
                       '(:visible :enable))
          (concat (eval label t)
                  (and (eval (cdr (plist-get properties :button)) t) " (on)"))))
    (`(,(and (pred stringp) label) . ,(pred identity)) label)))

(defun menu--choices (menu)
  "Return an alist of the names and items that the keymap MENU offers now."
  (let (choices)
    (map-keymap (lambda (_key item)
                  (when-let ((label (menu--label item)))
                    (push (cons label item) choices)))
                menu)
    (nreverse choices)))

(defun popup-menu (menu &optional _position prefix _from-menu-bar)
  "Ask for an item of MENU and run it, with PREFIX as its prefix argument.
MENU is a keymap, a list of keymaps, or as for `easy-menu-define'."
  (let ((choice (cond ((keymapp menu) menu)
                      ((stringp (car menu)) (easy-menu-create-menu (car menu) (cdr menu)))
                      (t (make-composed-keymap menu)))))
    (while (keymapp choice)
      (let* ((choices (or (menu--choices choice) (user-error "No menu has anything to offer here")))
             (completion-ignore-case t)
             (name (completing-read (format "%s: " (or (keymap-prompt choice) "Menu")) choices nil t)))
        (setq choice (menu--contents (cdr (assoc-string name choices t))))))
    (when choice
      (setq prefix-arg prefix
            this-command choice)
      (command-execute choice))))

(defun tmm-menubar (&optional _column)
  "Choose a command from the menus of the modes that are on.
COLUMN would pick a menu from the menu bar, and none is shown."
  (interactive)
  (popup-menu `(keymap "Menu"
                       ,@(seq-filter #'keymapp (mapcar (lambda (map) (lookup-key map [menu-bar]))
                                                       (current-active-maps))))))

(define-key esc-map "`" #'tmm-menubar)

(provide 'tmm)
