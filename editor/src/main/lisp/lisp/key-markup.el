;;; key-markup.el --- The keys that `substitute-command-keys' puts into text  -*- lexical-binding: t -*-

(defun help--binding-rows (prefix keymap)
  "Return a line for each command in KEYMAP itself, which the keys PREFIX lead to."
  (let ((rows nil))
    (map-keymap (lambda (event binding)
                  (when (and binding (not (keymapp binding)) (not (eq binding 'undefined)))
                    (let ((ends (if (consp event) (list (car event) (cdr event)) (list event))))
                      (push (format "%-15s %s\n"
                                    (mapconcat (lambda (end) (key-description (vector end) prefix))
                                               ends " .. ")
                                    (cond ((symbolp binding) binding)
                                          ((arrayp binding) "Keyboard Macro")
                                          (t "??")))
                            rows))))
                keymap)
    (apply #'concat (sort rows #'string<))))

(defun help--key-text (bracket symbol keymap)
  "Return the text for the markup that names SYMBOL after BRACKET, or nil if it has none.
KEYMAP is where to look for a command, or nil for the active keymaps."
  (let ((named (and (boundp symbol) (symbol-value symbol))))
    (cond ((eq bracket ?\[)
           (let ((keys (where-is-internal symbol (and (keymapp keymap) keymap) t)))
             (and keys (key-description keys))))
          ((not (keymapp named)) nil)
          ((eq bracket ?<) "")
          (t (concat "key             binding\n---             -------\n\n"
                     (mapconcat (lambda (entry) (help--binding-rows (car entry) (cdr entry)))
                                (accessible-keymaps named) "")
                     "\n")))))

(setq help--key-markup-function #'help--key-text)
