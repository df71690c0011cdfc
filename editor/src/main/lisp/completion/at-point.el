;;; at-point.el --- Complete text in an ordinary buffer  -*- lexical-binding: t -*-

(defvar completion-at-point-functions nil
  "Functions that say how to complete the text at point; the first answer counts.
Each returns nil, a function that completes by itself, or a list
\(START END TABLE . PROPERTIES).  The PROPERTIES are :predicate,
:annotation-function, :exit-function, and :exclusive, whose value `no'
gives the next function its turn if nothing matches.")

(defvar completion-in-region-function #'completion--complete-region
  "The function that does the work of `completion-in-region'.")

(defun completion-in-region (start end table &optional predicate)
  "Complete the text from START to END, which holds point, from TABLE.
PREDICATE limits TABLE.  Return nil if nothing matches."
  (funcall completion-in-region-function start end table predicate))

(defun completion--replace-region (start end text)
  "Make TEXT the text from START to END, leaving alone the start that they share."
  (let* ((comparison (compare-strings text nil nil (buffer-substring start end) nil nil))
         (same (if (eq comparison t) (length text) (1- (abs comparison)))))
    (goto-char (+ start same))
    (delete-region (point) end)
    (insert (substring text same))))

(defun completion--finish (text status properties)
  "Tell the :exit-function in PROPERTIES that completion reached TEXT with STATUS."
  (when-let* ((function (plist-get properties :exit-function)))
    (funcall function text status)))

(defun completion--hide-when-done ()
  "Take the list of candidates away once a command has nothing to do with it."
  (unless (or (memq this-command '(completion-at-point dabbrev-completion indent-for-tab-command
                                   other-window scroll-other-window scroll-other-window-down))
              (eq (selected-window) (completion-list--window)))
    (remove-hook 'post-command-hook #'completion--hide-when-done)
    (minibuffer-hide-completions)))

(defun completion--list-for-region (start end table predicate)
  "List the candidates in TABLE that PREDICATE allows for the text from START to END."
  (let* ((typed (buffer-substring-no-properties start end))
         (found (completion--search typed table predicate (- (point) start)))
         (properties completion-extra-properties)
         (from (copy-marker (+ start (car found))))
         (to (copy-marker (+ start (cadr found)) t)))
    (completion-list--show (completion-list--entries (nthcdr 3 found)
                                                     (completion-metadata typed table predicate))
                           (lambda (choice)
                             (pop-to-buffer (or (marker-buffer from)
                                                (user-error "The buffer to complete in is gone")))
                             (completion--replace-region from to choice)
                             (completion--finish choice 'finished properties)))
    (add-hook 'post-command-hook #'completion--hide-when-done)))

(defun completion--complete-region (start end table predicate)
  "Complete from START to END as far as TABLE and PREDICATE allow, or list the choices."
  (let* ((start (+ start))
         (typed (buffer-substring-no-properties start end))
         (result (completion-try-completion typed table predicate
                                            (min (length typed) (max 0 (- (point) start))))))
    (pcase result
      ('nil (message "No match"))
      ('t (goto-char end)
          (message "Sole completion")
          (completion--finish typed 'finished completion-extra-properties))
      (`(,(pred (equal typed)) . ,_)
       (if (completion-list--wanted-p)
           (completion--list-for-region start end table predicate)
         (message "Next char not unique")))
      (`(,text . ,index)
       (completion--replace-region start end text)
       (goto-char (+ start index))
       (minibuffer-hide-completions)
       (when (test-completion text table predicate)
         (completion--finish text (if (eq (try-completion text table predicate) t) 'finished 'exact)
                             completion-extra-properties))))
    (and result t)))

(defun completion--offer-from (function)
  "Return the answer of FUNCTION, from `completion-at-point-functions', if it counts."
  (let ((offer (save-excursion (funcall function))))
    (and (or (functionp offer)
             (not (eq (plist-get (nthcdr 3 offer) :exclusive) 'no))
             (try-completion (buffer-substring-no-properties (car offer) (point))
                             (nth 2 offer) (plist-get (nthcdr 3 offer) :predicate)))
         offer)))

(defun completion-at-point ()
  "Complete the text at point as `completion-at-point-functions' say."
  (interactive)
  (pcase (run-hook-wrapped 'completion-at-point-functions #'completion--offer-from)
    ((and function (pred functionp)) (funcall function))
    (`(,start ,end ,table . ,properties)
     (let ((completion-extra-properties properties))
       (completion-in-region start end table (plist-get properties :predicate))))))

(define-key esc-map "\t" #'completion-at-point)
