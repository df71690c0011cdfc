;;; init-tests.el --- Tests of the sample init file  -*- lexical-binding: t -*-

;; Run them with:
;;   wick -Q --batch -l sample-init/init-tests.el -f ert-run-tests-batch-and-exit

(require 'ert)
(require 'headless)

(defconst sample-init-file (expand-file-name "init.el" (file-name-directory load-file-name))
  "The init file under test.")

(defmacro sample-with-editor (&rest body)
  "Run BODY in a new folder, with `editor' visiting notes.txt there under the init file."
  (declare (indent 0))
  `(let ((default-directory (file-name-as-directory (make-temp-file "sample-init" t))))
     (unwind-protect
         (with-headless-editor (editor :init-file sample-init-file :arguments '("notes.txt"))
           ;; Files under a temporary folder are normally not backed up.
           (headless-eval editor '(setq backup-enable-predicate #'always backup-inhibited nil))
           ,@body)
       (delete-directory default-directory t))))

(defun sample-contents (file)
  "Return the text of FILE."
  (with-temp-buffer
    (insert-file-contents file)
    (buffer-string)))

(defun sample-copies (editor regexp)
  "Return the texts of the files that match REGEXP in the safety folder of EDITOR."
  (mapcar #'sample-contents (directory-files (headless-eval editor 'my-safety-folder) t regexp)))

(defun sample-shows-p (editor text)
  "Return non-nil if TEXT is on the screen of EDITOR."
  (string-search text (headless-screen editor)))

(ert-deftest every-form-loads-without-an-error ()
  (sample-with-editor
    (should-not (headless-eval editor 'init-file-had-error))))

(ert-deftest the-settings-take-effect ()
  (sample-with-editor
    (headless-eval editor '(progn (erase-buffer) (insert "one\n") (indent-to 8) (insert "two")))
    (headless-keys editor "M-< C-k C-e")
    (should (equal (headless-text editor) "        two"))
    (should (sample-shows-p editor "(1,11)"))))

(ert-deftest backups-are-numbered-and-thinned-in-the-safety-folder ()
  (sample-with-editor
    (dotimes (digit 9)
      (headless-eval editor '(setq buffer-backed-up nil))
      (headless-keys editor (format "M-< C-k %d C-x C-s" digit)))
    (should (equal (sample-copies editor "notes\\.txt\\.~[0-9]+~\\'")
                   '("0\n" "3\n" "4\n" "5\n" "6\n" "7\n")))
    (should (equal (directory-files "." nil "notes") '("notes.txt")))))

(ert-deftest auto-saves-go-to-the-private-safety-folder ()
  (sample-with-editor
    (headless-type editor "draft")
    (headless-advance editor 60)
    (should (equal (sample-copies editor "notes\\.txt#\\'") '("draft")))
    (should (= (file-modes (headless-eval editor 'my-safety-folder)) #o700))
    (should-not (file-exists-p "#notes.txt#"))))

(ert-deftest saving-drops-trailing-blanks ()
  (sample-with-editor
    (headless-keys editor "milk SPC SPC C-x C-s")
    (should (equal (sample-contents "notes.txt") "milk\n"))))

(ert-deftest saving-a-copy-stays-with-the-original-and-asks-before-overwriting ()
  (sample-with-editor
    (headless-keys editor "tea C-c w copy.txt RET")
    (should (equal (sample-contents "copy.txt") "tea"))
    (should (equal (headless-eval editor '(list (buffer-name) (buffer-modified-p))) '("notes.txt" t)))
    (headless-keys editor "pot C-c w copy.txt RET n")
    (should (equal (sample-contents "copy.txt") "tea"))
    (headless-keys editor "C-c w copy.txt RET y")
    (should (equal (sample-contents "copy.txt") "teapot"))))

(ert-deftest summing-reads-integers-decimals-and-signs ()
  (sample-with-editor
    (headless-type editor "tea 3, milk 1.5, refund -1")
    (headless-keys editor "C-x h C-c s")
    (should (sample-shows-p editor "Count 3, sum 3.50, mean 1.17, from -1 to 3"))))

(ert-deftest summing-refuses-a-region-without-numbers ()
  (sample-with-editor
    (headless-keys editor "tea C-x h C-c s")
    (should (sample-shows-p editor "The region holds no numbers"))))

(ert-deftest the-checklist-key-works-only-while-its-mode-is-on ()
  (sample-with-editor
    (headless-keys editor "milk C-c l C-c x")
    (should (equal (headless-text editor) "[ ] milk"))
    (should (sample-shows-p editor " List"))
    (headless-keys editor "C-c x C-c l C-c x")
    (should (equal (headless-text editor) "[x] milk"))
    (should (sample-shows-p editor "C-c x is undefined"))))

;;; init-tests.el ends here
