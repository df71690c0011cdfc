;;; mode.el --- Dired's major mode, and its ways to sort and hide  -*- lexical-binding: t -*-

(defvar dired-mode-hook nil
  "Hook run when a buffer enters Dired mode, before it is filled.")

(put 'dired-mode 'mode-class 'special)

(defun dired-mode (&optional dirname switches)
  "Treat this buffer as the listing of DIRNAME made with the ls options SWITCHES.
They default to `default-directory' and `dired-listing-switches'.
Use `dired' to get such a buffer.

\\{dired-mode-map}"
  (kill-all-local-variables)
  (use-local-map dired-mode-map)
  (buffer-disable-undo)
  (setq major-mode 'dired-mode
        buffer-read-only t
        truncate-lines t
        buffer-invisibility-spec (list t)
        dired-directory (or dirname default-directory)
        dired--folder (expand-file-name default-directory))
  (setq-local revert-buffer-function #'dired-revert)
  (setq-local buffer-stale-function #'dired--stale-p)
  (dired--use-switches (or switches dired-listing-switches))
  (run-mode-hooks 'dired-mode-hook))

(defun dired--by-date-p ()
  "Return non-nil if this buffer's options sort by date."
  (let ((case-fold-search nil))
    (string-match-p "\\(?:\\`\\| \\)-[[:alnum:]]*t\\|--sort=time" dired-actual-switches)))

(defun dired--use-switches (switches)
  "Make SWITCHES this buffer's options, and name their order in the mode line."
  (setq dired-actual-switches switches)
  (setq mode-name (cond ((let ((case-fold-search nil))
                           (string-match-p "\\(?:\\`\\| \\)-[[:alnum:]]*[SUX]" switches))
                         (concat "Dired " switches))
                        ((dired--by-date-p) "Dired by date")
                        (t "Dired by name")))
  (force-mode-line-update))

(defun dired-sort-other (switches &optional no-revert)
  "List this buffer with the ls options SWITCHES; with NO-REVERT, only from next time."
  (unless no-revert
    (let ((dired-actual-switches switches))
      (revert-buffer)))
  (dired--use-switches switches))

(defun dired--without-date-order (option)
  "Return the ls OPTION without its request to sort by date, or nil if that was all."
  (cond ((member option '("-t" "--sort=time")) nil)
        ((string-match-p "\\`-[[:alnum:]]" option) (string-replace "t" "" option))
        (t option)))

(defun dired-sort-toggle-or-edit (&optional arg)
  "Switch between sorting by name and by date.
With a prefix ARG, ask for the options of ls instead."
  (interactive "P")
  (dired-sort-other
   (cond (arg (read-string "ls switches (must contain -l): " dired-actual-switches))
         ((dired--by-date-p)
          (combine-and-quote-strings
           (delq nil (mapcar #'dired--without-date-order
                             (split-string-and-unquote dired-actual-switches)))))
         ((string-match-p "\\`-[[:alnum:]]+\\'" dired-actual-switches)
          (concat dired-actual-switches "t"))
         (t (concat dired-actual-switches " -t")))))

(define-minor-mode dired-hide-details-mode
  "Show only the names in this Dired buffer."
  :lighter nil
  (remove-from-invisibility-spec 'dired--details)
  (when dired-hide-details-mode
    (add-to-invisibility-spec 'dired--details)))

(define-minor-mode dired-omit-mode
  "Leave out the names that `dired-omit-files' and `dired-omit-extensions' match."
  :lighter " Omit"
  (when dired--listed-time
    (revert-buffer)))
