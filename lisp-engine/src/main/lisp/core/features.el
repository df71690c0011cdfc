;;; features.el --- Requiring libraries, and running code once they load  -*- lexical-binding: t -*-

;; Not special, because programs use this name for lexical variables of their own.
(defvar features)
(setq features (list 'emacs 'wick))
(put 'features 'variable-documentation "The features that have been provided, newest first.")

(defvar after-load-alist nil
  "Functions that wait for a library: each entry is (FEATURE-OR-FILE FUNCTION...).")

(defvar features--requiring nil
  "The features that are being required, innermost first.")

(defvar features--provided-while-loading nil
  "A (FILE . FEATURE) for each feature whose functions wait for the end of its file.")

(defun featurep (feature &optional subfeature)
  "Return t if FEATURE has been provided, and with SUBFEATURE if that is given."
  (and (memq feature features)
       (or (null subfeature) (member subfeature (get feature 'subfeatures)))
       t))

(defun provide (feature &optional subfeatures)
  "Announce that FEATURE, with the list of SUBFEATURES, is now there.  Return FEATURE."
  (when subfeatures
    (put feature 'subfeatures subfeatures))
  (unless (featurep feature)
    (push feature features))
  (when current-load-list
    (push (cons 'provide feature) current-load-list))
  (if load--in-progress
      (push (cons (car load--in-progress) feature) features--provided-while-loading)
    (features--run-waiting feature))
  feature)

(defun require (feature &optional file noerror)
  "Load FILE, by default the library named after FEATURE, unless FEATURE is there.
Return FEATURE.  With NOERROR, return nil if there is no such file."
  (when (and current-load-list (not (member (cons 'require feature) current-load-list)))
    (push (cons 'require feature) current-load-list))
  (cond ((featurep feature) feature)
        ((load--runaway-p feature features--requiring)
         (error "Recursive `require' for feature `%s'" feature))
        ((let ((features--requiring (cons feature features--requiring)))
           (save-match-data
             (load (or file (symbol-name feature)) noerror t nil (not file))))
         (unless (featurep feature)
           (error "Loading file %s failed to provide feature `%s'" (caar load-history) feature))
         feature)))

(defun features--run-waiting (key)
  "Call the functions in `after-load-alist' that wait for KEY."
  (mapc #'funcall (cdr (assoc key after-load-alist))))

(defun features--names-file-p (name file)
  "Return non-nil if NAME, as given to `eval-after-load', stands for the absolute FILE."
  (let ((tail (if (string-prefix-p "/" name) name (concat "/" name))))
    (assoc file
           (mapcar (lambda (suffix) (list (concat tail suffix))) (load--suffixes name nil nil))
           #'string-suffix-p)))

(defun features--file-loaded (file)
  "Call the functions that wait for FILE, which has just loaded, or for its features."
  (dolist (entry (reverse features--provided-while-loading))
    (when (equal (car entry) file)
      (setq features--provided-while-loading (delq entry features--provided-while-loading))
      (features--run-waiting (cdr entry))))
  (dolist (key (mapcar #'car after-load-alist))
    (when (and (stringp key) (features--names-file-p key file))
      (features--run-waiting key))))

(defun features--loaded-p (library)
  "Return non-nil if LIBRARY, a feature or the name of a file, has been loaded."
  (if (symbolp library)
      (featurep library)
    (or (featurep (intern library))
        (assoc library load-history
               (lambda (file name) (and (stringp file) (features--names-file-p name file)))))))

(defun eval-after-load (library form)
  "Run FORM each time that LIBRARY is loaded, and now if it has been.
LIBRARY is a feature or the name of a file.  FORM may also be a function."
  (declare (indent 1))
  (let ((function (if (functionp form) form (eval `(lambda () ,form) lexical-binding)))
        (entry (or (assoc library after-load-alist) (car (push (list library) after-load-alist)))))
    (unless (member function (cdr entry))
      (nconc entry (list function)))
    (when (features--loaded-p library)
      (funcall function))))

(defmacro with-eval-after-load (library &rest body)
  "Run BODY each time that LIBRARY is loaded, and now if it has been."
  (declare (indent 1) (debug t))
  `(eval-after-load ,library (lambda () ,@body)))

(mapc #'provide '(macroexp gv pcase custom backquote))
