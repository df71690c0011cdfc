;;; ansi-color.el --- Turn a program's colour escapes into faces  -*- lexical-binding: t -*-

(defcustom ansi-color-for-compilation-mode t
  "What `ansi-color-compilation-filter' does with escapes.
It shows their colours if this is t, drops them if `filter', and keeps them if nil."
  :type '(choice boolean (const filter)))

(defface ansi-color-bold '((t :weight bold)) "Output that a program made bold.")
(defface ansi-color-faint '((t :weight light)) "Output that a program made faint.")
(defface ansi-color-italic '((t :slant italic)) "Output that a program made italic.")
(defface ansi-color-underline '((t :underline t)) "Output that a program underlined.")
(defface ansi-color-inverse '((t :inverse-video t)) "Output that a program inverted.")

(defconst ansi-color--emphases
  '((ansi-color-bold 1 22) (ansi-color-faint 2 22) (ansi-color-italic 3 23)
    (ansi-color-underline 4 24) (ansi-color-inverse 7 27))
  "Each face, with the codes that turn it on and off.")

(defconst ansi-color--palette
  ["black" "red3" "green3" "yellow3" "blue2" "magenta3" "cyan3" "grey90"
   "gray30" "red2" "green2" "yellow2" "blue1" "magenta2" "cyan2" "white"]
  "The eight plain colours and the eight bright ones.")

(defconst ansi-color--escape "\e\\[\\([0-?]*\\)[ -/]*\\([@-~]\\)"
  "Regexp for an escape, with its parameters and its final letter as groups.")

(defconst ansi-color--unfinished "\e\\(?:\\[[0-?]*[ -/]*\\)?\\'"
  "Regexp for the start of an escape whose end has yet to arrive.")

(defvar-local ansi-color-context nil
  "What `ansi-color-apply' carries over to its next call.  Set it to nil to start afresh.")

(defvar-local ansi-color-context-region nil
  "What `ansi-color-apply-on-region' carries over, as with `ansi-color-context'.")

;; A style is an alist whose keys are the faces above, `:foreground' and `:background'.

(defun ansi-color--indexed (index)
  "Return the colour at INDEX among a terminal's 256."
  (cond ((< index 16) (aref ansi-color--palette index))
        ((< index 232)
         (apply #'ansi-color--mixed
                (mapcar (lambda (unit)
                          (let ((level (% (/ (- index 16) unit) 6)))
                            (if (zerop level) 0 (+ 55 (* 40 level)))))
                        '(36 6 1))))
        (t (apply #'ansi-color--mixed (make-list 3 (+ 8 (* 10 (- index 232))))))))

(defun ansi-color--mixed (&rest parts)
  "Return the colour whose red, green and blue PARTS go up to 255."
  (apply #'format "#%02x%02x%02x" (mapcar (lambda (part) (min part 255)) parts)))

(defun ansi-color--restyle (style codes)
  "Return STYLE as the list of numbers CODES changes it."
  (setq style (copy-alist style))
  (while codes
    (let* ((code (pop codes))
           (layer (if (memq (/ code 10) '(3 9)) :foreground :background)))
      (pcase (cons code codes)
        (`(0 . ,_) (setq style nil))
        (`(,(or 38 48) 5 ,index . ,rest)
         (setf (alist-get layer style) (ansi-color--indexed index) codes rest))
        (`(,(or 38 48) 2 ,red ,green ,blue . ,rest)
         (setf (alist-get layer style) (ansi-color--mixed red green blue) codes rest))
        (`(,(or 39 49) . ,_) (setf (alist-get layer style) nil))
        ((guard (and (memq (/ code 10) '(3 4 9 10)) (< (% code 10) 8)))
         (setf (alist-get layer style) (ansi-color--indexed (+ (% code 10) (if (< code 90) 0 8)))))
        (_ (pcase-dolist (`(,face ,on ,off) ansi-color--emphases)
             (when (memq code (list on off))
               (setf (alist-get face style) (= code on))))))))
  style)

(defun ansi-color--face (style)
  "Return the value of a `face' property for STYLE."
  (let ((faces (seq-keep (lambda (key)
                           (when-let ((value (alist-get key style)))
                             (if (keywordp key) (list key value) key)))
                         `(,@(mapcar #'car ansi-color--emphases) :foreground :background))))
    (if (cdr faces) faces (car faces))))

(defun ansi-color--scan (style paint keep)
  "Deal with the escapes in the accessible text, which starts in STYLE.
Call PAINT with the start, end and face of each styled stretch.  Delete
the escapes, or with KEEP hide them.  Return the last style, with point
before an unfinished escape or else at the end."
  (goto-char (point-min))
  (let ((more t))
    (while more
      (setq more (save-excursion (re-search-forward ansi-color--escape nil t)))
      (let ((end (if (or more (save-excursion (re-search-forward ansi-color--unfinished nil t)))
                     (match-beginning 0)
                   (point-max)))
            (codes (and more (equal (match-string 2) "m") (match-string 1)))
            (face (ansi-color--face style)))
        (when (and face (< (point) end))
          (funcall paint (point) end face))
        (when codes
          (setq style (ansi-color--restyle style (mapcar #'string-to-number (split-string codes ";")))))
        (goto-char (or more end))
        (cond ((not more))
              (keep (overlay-put (make-overlay end more) 'invisible t))
              (t (delete-region end more)))))
    style))

(defun ansi-color--on-string (string paint)
  "Return STRING without its escapes, after `ansi-color--scan' has used PAINT on it."
  (pcase-let* ((`(,style . ,unfinished) ansi-color-context)
               (`(,text . ,context)
                (with-temp-buffer
                  (insert (or unfinished "") string)
                  (setq style (save-match-data (ansi-color--scan style paint nil)))
                  `(,(buffer-substring 1 (point)) ,style . ,(buffer-substring (point) (point-max))))))
    (setq ansi-color-context context)
    text))

(defun ansi-color-apply (string)
  "Return STRING with `font-lock-face' properties in place of its escapes."
  (ansi-color--on-string string (lambda (start end face)
                                  (put-text-property start end 'font-lock-face face))))

(defun ansi-color-filter-apply (string)
  "Return STRING without its escapes."
  (ansi-color--on-string string #'ignore))

(defun ansi-color--on-region (begin end paint keep)
  "Run `ansi-color--scan' with PAINT and KEEP from BEGIN to END."
  (pcase-let ((`(,style . ,unfinished) ansi-color-context-region))
    (save-excursion
      (save-restriction
        (narrow-to-region (min begin (or unfinished begin)) end)
        (setq style (save-match-data (ansi-color--scan style paint keep))
              ansi-color-context-region (cons style (and (not (eobp)) (point-marker))))))
    nil))

(defun ansi-color-apply-on-region (begin end &optional preserve-sequences)
  "Replace the escapes from BEGIN to END by overlays that show their colours.
With PRESERVE-SEQUENCES, hide the escapes and leave the text as it is."
  (ansi-color--on-region begin end
                         (lambda (from to face)
                           (let ((overlay (make-overlay from to)))
                             (overlay-put overlay 'evaporate t)
                             (overlay-put overlay 'face face)))
                         preserve-sequences))

(defun ansi-color-filter-region (begin end)
  "Delete the escapes from BEGIN to END."
  (ansi-color--on-region begin end #'ignore nil))

(defun ansi-color-compilation-filter ()
  "Treat a build's new output as `ansi-color-for-compilation-mode' says.
This is meant for `compilation-filter-hook'."
  (when ansi-color-for-compilation-mode
    (funcall (if (eq ansi-color-for-compilation-mode 'filter)
                 #'ansi-color-filter-region
               #'ansi-color-apply-on-region)
             compilation-filter-start (point))))

(provide 'ansi-color)
