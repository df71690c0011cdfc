;;; places.el --- The parts of the editor that `setf' can change  -*- lexical-binding: t -*-

(dolist (pair '((current-buffer set-buffer)
                (point goto-char)
                (point-marker goto-char t)
                (mark set-mark t)
                (mark-marker set-mark t)
                (marker-position set-marker t)
                (current-column move-to-column t)
                (syntax-table set-syntax-table)
                (standard-case-table set-standard-case-table)
                (overlay-get overlay-put)
                (get-register set-register)
                (getenv setenv t)
                (file-modes set-file-modes t)
                (default-file-modes set-default-file-modes t)
                (visited-file-modtime set-visited-file-modtime t)
                (keymap-parent set-keymap-parent)
                (current-global-map use-global-map t)
                (current-local-map use-local-map t)
                (global-key-binding global-set-key)
                (local-key-binding local-set-key)
                (process-buffer set-process-buffer)
                (process-filter set-process-filter)
                (process-sentinel set-process-sentinel)
                (process-get process-put t)
                (documentation-property put)
                (selected-window select-window)
                (selected-frame select-frame)
                (current-window-configuration set-window-configuration t)
                (window-parameter set-window-parameter)
                (frame-parameter set-frame-parameter t)
                (frame-parameters modify-frame-parameters t)
                (terminal-parameter set-terminal-parameter t)))
  (apply #'gv--set-simple-setter pair))

(defun places--define-window-part (name setter)
  "Make a place of NAME, whose window is optional, though SETTER requires it."
  (gv--set-setter name (lambda (value &optional window)
                         (macroexp-let2 nil value value
                           `(progn (,setter ,window ,value) ,value)))))

(dolist (pair '((window-buffer set-window-buffer)
                (window-point set-window-point)
                (window-start set-window-start)
                (window-hscroll set-window-hscroll)
                (window-dedicated-p set-window-dedicated-p)
                (window-display-table set-window-display-table)))
  (apply #'places--define-window-part pair))

(defmacro places--define (name parameters &rest body)
  "Make a place of NAME.  BODY makes the code that stores, whose value is ignored.
PARAMETERS are the new value, already evaluated, and the call's arguments."
  (declare (indent 2))
  `(gv-define-setter ,name ,parameters
     (macroexp-let2 nil ,(car parameters) ,(car parameters)
       (list 'progn (progn ,@body) ,(car parameters)))))

(defun places--in-buffer (buffer form)
  "Return code that runs FORM in the buffer that the form BUFFER gives, if any."
  (if buffer `(with-current-buffer (or ,buffer (current-buffer)) ,form) form))

(places--define buffer-name (name &optional buffer)
  (places--in-buffer buffer `(rename-buffer ,name)))

(places--define buffer-file-name (name &optional buffer)
  (places--in-buffer buffer `(set-visited-file-name ,name)))

(places--define buffer-modified-p (flag &optional buffer)
  (places--in-buffer buffer `(set-buffer-modified-p ,flag)))

(places--define buffer-local-value (value variable buffer)
  `(with-current-buffer ,buffer (set (make-local-variable ,variable) ,value)))

(places--define buffer-string (text)
  `(progn (erase-buffer) (insert ,text)))

(places--define buffer-substring (text start end)
  `(save-excursion (goto-char ,start) (delete-region ,start ,end) (insert ,text)))

(places--define point-min (position)
  `(narrow-to-region ,position (point-max)))

(places--define point-max (position)
  `(narrow-to-region (point-min) ,position))

(places--define get-text-property (value position property &optional object)
  `(put-text-property ,position (1+ ,position) ,property ,value ,object))

(places--define overlay-start (position overlay)
  `(move-overlay ,overlay ,position (overlay-end ,overlay)))

(places--define overlay-end (position overlay)
  `(move-overlay ,overlay (overlay-start ,overlay) ,position))

(places--define window-height (height &optional window)
  `(window-resize ,window (- ,height (window-height ,window))))

(places--define window-width (width &optional window)
  `(window-resize ,window (- ,width (window-width ,window)) t))

(places--define face-foreground (color face &optional frame)
  `(set-face-foreground ,face ,color ,frame))

(places--define face-background (color face &optional frame)
  `(set-face-background ,face ,color ,frame))

(places--define face-underline-p (underline face &optional frame)
  `(set-face-underline ,face ,underline ,frame))
