;;; standard-maps.el --- The global keymap and its prefix keys  -*- lexical-binding: t -*-

(defvar global-map (make-keymap)
  "The keymap that applies wherever no other binds a key.")

(defvar esc-map (make-keymap)
  "The keymap for keys typed with meta or after ESC.")

(defvar ctl-x-map (make-keymap)
  "The keymap for keys that follow C-x.")

(defvar ctl-x-4-map (make-sparse-keymap)
  "The keymap for keys that follow C-x 4, which act in another window.")

(defvar ctl-x-r-map (make-sparse-keymap)
  "The keymap for keys that follow C-x r.")

(defvar narrow-map (make-sparse-keymap)
  "The keymap for keys that follow C-x n.")

(defvar mode-specific-map (make-sparse-keymap)
  "The keymap for keys that follow C-c, which are left to users and modes.")

(defvar help-map (make-sparse-keymap)
  "The keymap for keys that follow C-h or F1.")

(defvar goto-map (make-sparse-keymap)
  "The keymap for keys that follow M-g.")

(defvar search-map (make-sparse-keymap)
  "The keymap for keys that follow M-s.")

(fset 'ESC-prefix esc-map)
(fset 'Control-X-prefix ctl-x-map)
(fset 'ctl-x-4-prefix ctl-x-4-map)
(fset 'mode-specific-command-prefix mode-specific-map)
(fset 'help-command help-map)

(define-key global-map "\e" 'ESC-prefix)
(define-key global-map "\C-x" 'Control-X-prefix)
(define-key global-map "\C-c" 'mode-specific-command-prefix)
(define-key global-map "\C-h" 'help-command)
(define-key global-map [f1] 'help-command)
(define-key ctl-x-map "4" 'ctl-x-4-prefix)
(define-key ctl-x-map "r" ctl-x-r-map)
(define-key ctl-x-map "n" narrow-map)
(define-key esc-map "g" goto-map)
(define-key esc-map "s" search-map)
