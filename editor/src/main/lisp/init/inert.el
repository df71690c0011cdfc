;;; inert.el --- Names that are accepted and do nothing  -*- lexical-binding: t -*-

;; Wick has no graphical display, downloads no packages, and leaves memory and
;; compiling to Java.  The names here exist only so that an init file that uses
;; them still loads.  docs/customising.md lists them.

(defconst inert--reasons
  '((display . "Wick has no graphical display and no menu bar")
    (packages . "Wick downloads no packages")
    (emacs . "Wick lacks that part of Emacs")
    (tuning . "Wick leaves memory and compiling to Java"))
  "For each kind of name here, why it has no effect.")

(defun inert--doc (opening kind)
  "Return a docstring that begins with OPENING and gives the reason for KIND."
  (format "%s, as %s.\nIt exists so that init files that use it load."
          opening (cdr (assq kind inert--reasons))))

(defmacro inert--functions (kind &rest names)
  "Define each of NAMES as a command of KIND that does nothing."
  `(progn ,@(mapcar (lambda (name)
                      `(defun ,name (&rest _arguments)
                         ,(inert--doc "Do nothing" kind)
                         (interactive)
                         nil))
                    names)))

(defmacro inert--variables (kind &rest entries)
  "Define a variable of KIND without effect for each of ENTRIES, a NAME or (NAME VALUE)."
  `(progn ,@(mapcar (lambda (entry)
                      `(defvar ,(car (ensure-list entry)) ,(cadr (ensure-list entry))
                         ,(inert--doc "This has no effect" kind)))
                    entries)))

(defmacro inert--modes (kind &rest names)
  "Define each of NAMES as a mode of KIND that stays off."
  `(progn (inert--functions ,kind ,@names) (inert--variables ,kind ,@names)))

;;;; The graphical display

(inert--modes
 display
 blink-cursor-mode context-menu-mode fringe-mode horizontal-scroll-bar-mode menu-bar-mode
 mouse-wheel-mode pixel-scroll-mode pixel-scroll-precision-mode scroll-bar-mode tool-bar-mode
 tooltip-mode window-divider-mode)

(inert--functions
 display
 find-font font-family-list font-spec set-charset-priority set-clipboard-coding-system
 set-cursor-color set-default-font set-face-font
 set-fontset-font set-frame-font set-frame-height set-frame-position set-frame-size
 set-frame-width set-fringe-mode set-mouse-color set-scroll-bar-mode text-scale-adjust
 text-scale-decrease text-scale-increase text-scale-set toggle-frame-fullscreen
 toggle-frame-maximized toggle-scroll-bar x-list-fonts)

(inert--variables
 display
 after-make-frame-functions auto-window-vscroll blink-cursor-blinks blink-cursor-interval
 cursor-in-non-selected-windows (cursor-type t) default-frame-alist
 frame-inhibit-implied-resize frame-resize-pixelwise frame-title-format icon-title-format
 indicate-buffer-boundaries indicate-empty-lines inhibit-compacting-font-caches
 initial-frame-alist line-spacing mac-command-modifier mac-option-modifier
 mouse-yank-at-point
 mouse-wheel-follow-mouse mouse-wheel-progressive-speed ns-alternate-modifier
 ns-command-modifier select-enable-clipboard select-enable-primary use-dialog-box
 use-file-dialog window-resize-pixelwise x-select-enable-clipboard x-select-enable-primary
 x-stretch-cursor x-underline-at-descent-line)

(dolist (face '(border cursor fixed-pitch fringe menu mouse scroll-bar tool-bar tooltip
                       variable-pitch))
  (unless (facep face)
    (custom-declare-face face '((t)) (inert--doc "Nothing is drawn in this face" 'display))))

;;;; Package downloads

(inert--functions
 packages
 list-packages package-activate-all package-autoremove package-initialize package-install
 package-install-selected-packages package-list-packages package-refresh-contents
 register-definition-prefixes)

(inert--variables
 packages
 gnutls-algorithm-priority package-archive-contents package-archive-priorities package-archives
 package-check-signature package-enable-at-startup package-load-list package-pinned-packages
 package-quickstart package-selected-packages (package-user-dir "~/.config/wick/elpa")
 use-package-always-ensure use-package-always-pin)

(provide 'package)
(provide 'use-package-ensure)

;;;; Other parts of Emacs, which packages look at in passing

(inert--variables
 emacs
 data-directory debug-on-signal non-essential (process-connection-type t))

;;;; Tuning Emacs's memory and compilers

(inert--variables
 tuning
 garbage-collection-messages (gc-cons-percentage 0.1) (gc-cons-threshold 800000) (gcs-done 0)
 load-prefer-newer native-comp-async-report-warnings-errors (read-process-output-max 4096))
