;;; variables.el --- The variables that every buffer has  -*- lexical-binding: t -*-

;;;; Local to every buffer

(defvar-local default-directory nil
  "The directory that relative file names start from, ending in a slash.
A new buffer takes it from the buffer that was current.")

(defvar-local buffer-file-name nil
  "The absolute name of the file that this buffer visits, or nil.")

(defvar-local buffer-file-truename nil
  "The name of the visited file with symbolic links followed, or nil.")

(defvar-local buffer-file-format nil
  "The list of formats that the visited file was decoded from.")

(defvar-local buffer-auto-save-file-name nil
  "The file that this buffer is auto-saved to, or nil for no auto-saving.")

(defvar-local buffer-auto-save-file-format t
  "The formats of the auto-save file, or t for those of the visited file.")

(defvar-local buffer-backed-up nil
  "Non-nil once the visited file has been backed up for this visit.")

(defvar-local buffer-saved-size 0
  "The size of this buffer when it was last read, saved or auto-saved.")

(defvar-local buffer-read-only nil
  "Non-nil makes every change to this buffer signal an error.")

(defvar-local major-mode 'fundamental-mode
  "The function that set up this buffer's major mode.")

(defvar-local mode-name "Fundamental"
  "What the mode line calls this buffer's major mode.")

(defvar-local local-minor-modes nil
  "The buffer-local minor modes that are on in this buffer.")

(defvar-local mark-active nil
  "Non-nil while this buffer's mark and region are active.")

(defvar-local enable-multibyte-characters t
  "Non-nil if this buffer holds characters, and nil if it holds bytes.
Change it only with `set-buffer-multibyte'.")

(defvar-local buffer-invisibility-spec t
  "Which values of the `invisible' property hide text.
With t, all but nil do.  Otherwise this lists the values that do.  An
element (VALUE . t) shows an ellipsis in place of the hidden text.")

(defvar-local buffer-display-count 0
  "How many times this buffer has been put in a window.")

(defvar-local buffer-display-time nil
  "When this buffer was last put in a window, or nil if never.")

(defvar-local buffer-undo-list nil
  "This buffer's changes, newest first, or t if none are recorded.
An element is one of these:

  nil                         the boundary between two steps
  POSITION                    point was here
  (START . END)               this text was inserted
  (TEXT . POSITION)           TEXT was deleted; if POSITION is
                              negative, point was at its end
  (MARKER . DISTANCE)         the deletion above displaced MARKER
  (t . TIME)                  the buffer was unmodified, and its file
                              had this modification time
  (nil PROP OLD START . END)  a text property was changed
  (apply FUNCTION . ARGS)     call FUNCTION to undo
  (apply GROWTH START END FUNCTION . ARGS)
                              the same, for a change within a region")

(dolist (variable '(default-directory buffer-file-name buffer-file-truename
                    buffer-file-format buffer-auto-save-file-name
                    buffer-auto-save-file-format buffer-backed-up
                    buffer-saved-size buffer-read-only mark-active
                    enable-multibyte-characters buffer-display-count
                    buffer-display-time buffer-undo-list))
  (put variable 'permanent-local t))

;;;; Local once set

(defvar-local tab-width 8
  "The number of columns from one tab stop to the next.")

(defvar-local indent-tabs-mode t
  "Non-nil lets indentation use tabs as well as spaces.")

(defvar-local fill-column 70
  "The column beyond which filling breaks lines.")

(defvar-local ctl-arrow t
  "Non-nil shows control characters as ^A, and nil as \\001.")

(defvar-local deactivate-mark nil
  "Non-nil deactivates the mark when the present command ends.
Every change to the buffer sets it.")
