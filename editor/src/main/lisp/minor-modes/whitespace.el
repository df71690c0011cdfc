;;; whitespace.el --- Show blanks  -*- lexical-binding: t -*-

(defcustom whitespace-style
  '(face tabs spaces trailing lines space-before-tab newline indentation empty
         space-after-tab space-mark tab-mark newline-mark)
  "What `whitespace-mode' shows and `whitespace-cleanup' mends.
With `face', these get faces: `tabs', `spaces', `newline', `trailing'
blanks, `lines' that are too long or just their `lines-tail', `empty'
lines at the buffer's ends, `space-before-tab', `space-after-tab', and
`indentation' that goes against `indent-tabs-mode', or as
`indentation::tab' or `indentation::space' against that blank.  The symbols
`space-mark', `tab-mark' and `newline-mark' draw a sign.  Other symbols,
such as `big-indent', are ignored."
  :type '(repeat symbol) :group 'whitespace)

(defcustom whitespace-line-column 80
  "The column past which a line is too long, or nil for `fill-column'."
  :type '(choice integer (const nil)) :group 'whitespace)

(defcustom whitespace-display-mappings
  '((space-mark ?\s [?·]) (space-mark ?\u00a0 [?¤]) (tab-mark ?\t [?» ?\t])
    (newline-mark ?\n [?$ ?\n]))
  "The signs for blanks, each (STYLE CHARACTER VECTOR): VECTOR holds what is drawn."
  :type 'sexp :group 'whitespace)

(defcustom whitespace-global-modes t
  "The major modes for `global-whitespace-mode': t, a list, or (not MODE...)."
  :type 'sexp :group 'whitespace)

(defface whitespace-space '((t :inherit shadow)) "Spaces.")
(defface whitespace-tab '((t :inherit shadow)) "Tabs.")
(defface whitespace-newline '((t :inherit shadow)) "The sign for a newline.")
(defface whitespace-trailing '((t :inherit trailing-whitespace)) "Blanks at the end of a line.")
(defface whitespace-line '((t :foreground "magenta")) "A line that is too long.")
(defface whitespace-empty '((t :background "yellow" :extend t)) "Blank lines at a buffer's ends.")
(defface whitespace-indentation '((t :background "yellow" :foreground "red"))
  "Indentation with the wrong kind of blank.")
(defface whitespace-space-before-tab '((t :inherit whitespace-indentation)) "Spaces before a tab.")
(defface whitespace-space-after-tab '((t :inherit whitespace-indentation))
  "Spaces after a tab that could be another tab.")

(defvar whitespace--overlays nil
  "The overlays that show blanks now.")

(defvar whitespace--shown nil
  "The states of the windows that `whitespace--overlays' were made for.")

(defconst whitespace--ranks
  '(whitespace-empty whitespace-trailing whitespace-space-before-tab whitespace-space-after-tab
                     whitespace-indentation whitespace-line)
  "The faces that win where several apply, strongest first.")

(defun whitespace--rules ()
  "Return (STYLE FACE REGEXP) for each kind of blank; the first group gets FACE."
  (let* ((wide (format " \\{%d,\\}" tab-width))
         (wants-tabs (concat "^\t*\\(" wide "\\)"))
         (wants-spaces "^ *\\(\t+\\)"))
    `((spaces whitespace-space "\\([ \u00a0]+\\)")
      (tabs whitespace-tab "\\(\t+\\)")
      (newline whitespace-newline "\\(\n\\)")
      (indentation whitespace-indentation ,(if indent-tabs-mode wants-tabs wants-spaces))
      (indentation::tab whitespace-indentation ,wants-tabs)
      (indentation::space whitespace-indentation ,wants-spaces)
      (space-after-tab whitespace-space-after-tab ,(concat "\t\\(" wide "\\)"))
      (space-before-tab whitespace-space-before-tab "\\( +\\)\t")
      (trailing whitespace-trailing "\\([ \t\u00a0]+\\)$"))))

(defun whitespace--put (start end property value)
  "Show the text from START to END in the selected window with PROPERTY set to VALUE."
  (let ((overlay (make-overlay start end)))
    (overlay-put overlay 'window (selected-window))
    (overlay-put overlay 'priority (length (memq value whitespace--ranks)))
    (overlay-put overlay property value)
    (push overlay whitespace--overlays)))

(defun whitespace--color (start end)
  "Give faces to the blanks from START to END."
  (pcase-dolist (`(,style ,face ,regexp) (whitespace--rules))
    (when (memq style whitespace-style)
      (goto-char start)
      (while (re-search-forward regexp end t)
        (whitespace--put (match-beginning 1) (match-end 1) 'face face)))))

(defun whitespace--color-long-line (start end)
  "Give a face to the text from START to END, part of one line, if that is too long."
  (when-let ((style (seq-find (lambda (one) (memq one whitespace-style)) '(lines lines-tail))))
    (goto-char start)
    (move-to-column (or whitespace-line-column fill-column))
    (unless (eolp)
      (whitespace--put (if (eq style 'lines) start (min end (max start (point)))) end
                       'face 'whitespace-line))))

(defun whitespace--empty-ends (&optional reach)
  "Return the blank lines at the buffer's end and start, as two (START . END).
Look at no more than REACH characters of each."
  (let ((reach (or reach (buffer-size))))
    (save-excursion
      (goto-char (point-max))
      (skip-chars-backward " \t\n" (- (point) reach))
      (unless (bolp)
        (forward-line 1))
      (list (cons (point) (point-max))
            (progn (goto-char (point-min))
                   (skip-chars-forward " \t\n" (+ (point) reach))
                   (forward-line 0)
                   (cons (point-min) (point)))))))

(defun whitespace--draw-signs (start end)
  "Draw the signs for the blanks from START to END."
  (pcase-dolist (`(,style ,char ,sign) whitespace-display-mappings)
    (when (memq style whitespace-style)
      (goto-char start)
      (while (search-forward (string char) end t)
        (if (eq char ?\n)
            ;; The newline itself stays, as line numbers and motion go by it.
            (whitespace--put (1- (point)) (point) 'before-string
                             (propertize (concat (remove ?\n sign))
                                         'cursor t 'face 'whitespace-newline))
          (whitespace--put (1- (point)) (point) 'display (concat sign)))))))

(defun whitespace--decorate-window ()
  "Show the blanks in those parts of lines that the selected window has room for."
  (let ((last (window-end nil t))
        (room (* (window-width) (window-height)))
        (faces (memq 'face whitespace-style))
        (spans nil))
    (goto-char (window-start))
    (while (< (point) last)
      (let ((next (min last (save-excursion (forward-visible-line 1) (point)))))
        (when (> (window-hscroll) 0)
          (move-to-column (1- (window-hscroll))))
        (push (cons (point) (max (point) (min next (+ (point) room)))) spans)
        (goto-char next)))
    (pcase-dolist (`(,start . ,end) spans)
      (when faces
        (whitespace--color start end)
        (whitespace--color-long-line start end))
      (whitespace--draw-signs start end))
    (when (and faces (memq 'empty whitespace-style))
      (pcase-dolist (`(,start . ,end) (whitespace--empty-ends room))
        (whitespace--put start end 'face 'whitespace-empty)))))

(defun whitespace--state (window)
  "Return all that the blanks shown in WINDOW depend on, or nil if it shows none."
  (with-current-buffer (window-buffer window)
    (and whitespace-mode
         (list window (current-buffer) (buffer-chars-modified-tick) (point-min) (point-max)
               (window-start window) (window-end window t) (window-hscroll window)
               whitespace-style whitespace-line-column whitespace-display-mappings
               fill-column tab-width indent-tabs-mode))))

(defun whitespace--update ()
  "Show the blanks in each window afresh, unless nothing has changed."
  (let ((states (delq nil (mapcar #'whitespace--state (window-list nil 'never)))))
    (unless (equal states whitespace--shown)
      (setq whitespace--shown states)
      (while whitespace--overlays
        (delete-overlay (pop whitespace--overlays)))
      (dolist (state states)
        (with-selected-window (car state)
          (save-excursion (whitespace--decorate-window)))))))

(define-minor-mode whitespace-mode
  "Show blanks and overlong lines, as `whitespace-style' says."
  :lighter " ws"
  (add-hook 'window--decorate-hook #'whitespace--update))

(defun whitespace--turn-on ()
  "Turn on `whitespace-mode' if `whitespace-global-modes' has this buffer's mode."
  (when (and (or (equal (buffer-name) "*scratch*") (not (string-match-p "\\`[ *]" (buffer-name))))
             (minor-mode--applies-p (if (eq (car-safe whitespace-global-modes) 'not)
                                        (list whitespace-global-modes t)
                                      whitespace-global-modes)))
    (whitespace-mode 1)))

(define-globalized-minor-mode global-whitespace-mode whitespace-mode whitespace--turn-on)

(provide 'whitespace)
