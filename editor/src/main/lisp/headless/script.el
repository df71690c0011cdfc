;;; script.el --- Run the command line of wick --headless  -*- lexical-binding: t -*-

;; This editor runs in batch and only drives another, which has the screen and visits the files.

(defconst headless-script--private-variables "\\`\\(?:HOME\\|TMPDIR\\|XDG_[A-Z_]+\\)="
  "Matches the environment variables that would lead the editor to the user's own files.")

(defun headless-script--parse (arguments)
  "Return (SIZE . STEPS) for the command line ARGUMENTS.
A step is (keys TEXT), (print-screen), or (act WORDS...) for anything else."
  (let ((command-line-args-left arguments)
        (size "80x24")
        (steps (list (list 'act))))
    (while command-line-args-left
      (let* ((argument (pop command-line-args-left))
             (option (command-line--find-option argument))
             (value (and (nth 3 option) (command-line--take-value argument))))
        (pcase (nth 2 option)
          ('headless nil)
          ('size (setq size value))
          ((and step (or 'keys 'print-screen)) (push (list step value) steps))
          (_ (unless (eq (caar steps) 'act)
               (push (list 'act) steps))
             (nconc (if (eq (nth 1 option) 'setting) (car (last steps)) (car steps))
                    (cond (value (list (concat "--" (caar option)) value))
                          ((equal argument "--")
                           (cons argument (cl-shiftf command-line-args-left nil)))
                          (t (list argument))))))))
    (cons size (nreverse steps))))

(defun headless-script--start (size arguments)
  "Start an editor whose screen has SIZE, as in \"80x24\", on the command line ARGUMENTS."
  (unless (string-match "\\`\\([0-9]+\\)x\\([0-9]+\\)\\'" size)
    (error "--size takes COLUMNSxROWS, as in 80x24, not `%s'" size))
  (headless-start :columns (string-to-number (match-string 1 size))
                  :rows (string-to-number (match-string 2 size))
                  :arguments (append '("--eval" "(setq command--errors (list nil))") arguments)
                  :environment (seq-remove
                                (apply-partially #'string-match-p headless-script--private-variables)
                                process-environment)))

(defun headless-script--report-errors (editor)
  "Print the errors that EDITOR has shown since the last call.  Return non-nil if any."
  (unless (headless-exit-status editor)
    (mapc (lambda (line) (message "%s" line))
          (headless-eval editor '(nreverse (nconc (cl-shiftf (cdr command--errors) nil)
                                                  (cl-shiftf init--problems nil)))))))

(defun headless-script--take-step (editor step)
  "Do STEP, from `headless-script--parse', in EDITOR.  Return non-nil if an error showed."
  (let ((failed nil))
    (pcase step
      (`(print-screen ,_) (princ (concat (string-remove-suffix "\n" (headless-screen editor)) "\n")))
      ;; A key may end the editor, which then can no longer tell what went wrong before it.
      (`(keys ,keys) (dolist (key (listify-key-sequence (kbd keys)))
                       (headless-keys editor (single-key-description key))
                       (setq failed (or (headless-script--report-errors editor) failed))))
      (`(act . ,words) (headless-eval editor `(let ((command-line-args-left ',words))
                                                (command-line--act-on-all)))))
    (or (headless-script--report-errors editor) failed)))

(defun headless-script--run (arguments)
  "Obey the command line ARGUMENTS, which ask for --headless, and return the exit status."
  (pcase-let* ((`(,size (act . ,first-words) . ,steps) (headless-script--parse arguments))
               (editor (headless-script--start size first-words)))
    (unwind-protect
        (let ((failed (headless-script--report-errors editor)))
          (dolist (step steps)
            (setq failed (or (headless-script--take-step editor step) failed)))
          (if failed 1 (or (headless-exit-status editor) 0)))
      (headless-close editor))))
