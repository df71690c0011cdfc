;;; modes.el --- Read and change permissions and times  -*- lexical-binding: t -*-

(file--defun file-modes (filename &optional flag)
  "Return the mode bits of FILENAME, or nil if it does not exist.
If FLAG is `nofollow', a symbolic link gives its own."
  :expand (filename)
  (let ((status (file--status filename flag)))
    (and status (logand (file-attribute-modes status) #o7777))))

(file--defun set-file-modes (filename mode &optional flag)
  "Give FILENAME the mode bits MODE.
If FLAG is `nofollow', a symbolic link is not followed."
  :interactive ((let ((file (read-file-name "Change modes of file: " nil nil t)))
                  (list file (read-file-modes nil file))))
  :expand (filename)
  (file--set-mode filename mode flag))

(defalias 'chmod #'set-file-modes)

(file--defun set-file-times (filename &optional timestamp flag)
  "Set the access and modification times of FILENAME to TIMESTAMP, and return t.
Nil means now.  If FLAG is `nofollow', a symbolic link is not followed."
  :expand (filename)
  (file--set-times filename (car (time-convert timestamp 1000000000)) flag)
  t)

(defmacro with-file-modes (modes &rest body)
  "Evaluate BODY with MODES as the `default-file-modes'."
  (declare (indent 1))
  (let ((before (make-symbol "before")))
    `(let ((,before (default-file-modes)))
       (unwind-protect
           (progn (set-default-file-modes ,modes) ,@body)
         (set-default-file-modes ,before)))))

(defun file--mode-triple (bits special letters)
  "Show the low three BITS as \"rwx\".
If SPECIAL is not zero, end with the first of LETTERS for x and the
second for its absence."
  (string (if (zerop (logand bits 4)) ?- ?r)
          (if (zerop (logand bits 2)) ?- ?w)
          (aref (if (zerop special) "x-" letters) (- 1 (logand bits 1)))))

(defun file-modes-number-to-symbolic (mode &optional filetype)
  "Return MODE as `ls -l' shows it.  FILETYPE, if given, is the first character."
  (concat (string (or filetype (aref "-pc-d-b---l-s---" (logand (ash mode -12) 15))))
          (file--mode-triple (ash mode -6) (logand mode #o4000) "sS")
          (file--mode-triple (ash mode -3) (logand mode #o2000) "sS")
          (file--mode-triple mode (logand mode #o1000) "tT")))

(defun file--mode-bits (letters table)
  "Return the union of the bits that TABLE, an alist, gives for LETTERS."
  (apply #'logior (mapcar (lambda (letter) (cdr (assq letter table))) letters)))

(defun file--mode-rights (mode)
  "Return an alist of the bits that each of chmod's letters grants, given MODE."
  `((?r . #o444) (?w . #o222) (?x . #o111) (?s . #o6000) (?t . #o1000)
    (?X . ,(if (zerop (logand mode #o111)) 0 #o111))
    (?u . ,(* #o111 (logand (ash mode -6) 7)))
    (?g . ,(* #o111 (logand (ash mode -3) 7)))
    (?o . ,(* #o111 (logand mode 7)))))

(defun file--apply-mode-clause (clause mode)
  "Return MODE changed by CLAUSE, such as \"go-w\"."
  (unless (string-match "\\`\\([ugoa]*\\)\\(?:[-+=][rwxXstugo]*\\)+\\'" clause)
    (error "Parse error in modes near `%s'" clause))
  (let* ((start (match-end 1))
         (whom (if (zerop start)
                   (logior #o7000 (default-file-modes))
                 (file--mode-bits (match-string 1 clause)
                                  '((?u . #o4700) (?g . #o2070) (?o . #o1007) (?a . #o7777))))))
    (while (string-match "[-+=]\\([^-+=]*\\)" clause start)
      (let ((bits (logand whom (file--mode-bits (match-string 1 clause)
                                                (file--mode-rights mode))))
            (operator (aref clause start)))
        (setq mode (cond ((eq operator ?+) (logior mode bits))
                         ((eq operator ?-) (logand mode (lognot bits)))
                         (t (logior bits (logand mode (lognot whom)))))
              start (match-end 0))))
    mode))

(defun file-modes-symbolic-to-number (modes &optional from)
  "Return the mode bits that MODES, such as \"u+x,go-w\", makes of FROM or of 0."
  (let ((mode (or from 0))
        (case-fold-search nil))
    (save-match-data
      (dolist (clause (split-string modes "," t) mode)
        (setq mode (file--apply-mode-clause clause mode))))))

(defun read-file-modes (&optional prompt orig-file)
  "Read mode bits in octal or in chmod's letters, asking with PROMPT.
Letters change the modes of ORIG-FILE, if that is given."
  (let ((answer (read-string (or prompt "File modes (octal or symbolic): "))))
    (if (string-match-p "\\`[0-7]+\\'" answer)
        (string-to-number answer 8)
      (file-modes-symbolic-to-number answer (and orig-file (file-modes orig-file))))))
