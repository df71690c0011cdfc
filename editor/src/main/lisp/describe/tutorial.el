;;; tutorial.el --- Five minutes of practice for a new user  -*- lexical-binding: t -*-

(defconst tutorial--text "\
WICK IN FIVE MINUTES

This page is yours to scribble on: no file holds it.  Lines that start
with an arrow are things to try.

C-x means: hold Ctrl and press x.  M-x means: hold Alt and press x, or
press Esc and then x.  RET is the Enter key and SPC the space bar.

Two keys get you out of anything:

    \\[keyboard-quit]        cancels a question or a half-typed key
    \\[save-buffers-kill-terminal]    leaves Wick, and asks first about unsaved files

-> Press \\[scroll-up-command] for the next screenful.  \\[scroll-down-command] comes back.


1. MOVING

The arrow keys work.  These keep your hands on the letters:

    \\[forward-char]  \\[backward-char]    a character forward, back
    \\[forward-word]  \\[backward-word]    a word forward, back
    \\[next-line]  \\[previous-line]    a line down, up
    \\[move-beginning-of-line]  \\[move-end-of-line]    to the start, the end of the line
    \\[beginning-of-buffer]  \\[end-of-buffer]    to the top, the bottom

-> Go to the line below and supply the missing letter.

    A candle needs a wck.


2. CUTTING, PASTING AND UNDOING

\\[kill-line] cuts the rest of the line, and \\[yank] pastes.  To cut anything else,
press C-SPC at one end, move to the other, and press \\[kill-region].  \\[kill-ring-save] copies
instead.  \\[undo] undoes; press it again to undo more.

-> Put these lines in order.  Then undo until they are muddled again.

    Second, light the candle.
    First, strike a match.


3. SEARCHING

\\[isearch-forward] searches as you type.  Press it again for the next match, and RET
to stay there.  \\[query-replace] replaces, asking y or n at each match.

-> Search for \"moth\" and visit each one.

    One moth came, then another moth, then the mother of all moths.


4. FILES, BUFFERS AND WINDOWS

    \\[find-file]    opens a file, or starts a new one; TAB completes names
    \\[save-buffer]    saves it
    \\[switch-to-buffer]      switches to another buffer, that is, another open text
    \\[split-window-below]      splits the window
    \\[other-window]      goes to the other window
    \\[delete-other-windows]      keeps only this window

-> Split the window, visit the other half, and make it one again.

If Wick or the machine stops before you save, open the file again and
use \\[recover-file] to get your typing back.


5. ASKING WICK

Every key runs a command with a name, and \\[execute-extended-command] runs any command by name.

    \\[describe-key]    explains the key that you press next
    \\[apropos-command]    finds commands by a word
    \\[describe-function]    explains a function, with a link to its source
    \\[describe-variable]    explains a setting and shows its value
    C-h ?    shows the main keys on one screen

-> Ask what \\[transpose-chars] does.  Close the answer with \\[delete-other-windows].

Your own settings go in ~/.config/wick/init.el.

That is all.  \\[kill-buffer] RET closes this page; the next one starts clean.
"
  "The tutorial, with its keys marked up for `substitute-command-keys'.")

(defun help-with-tutorial (&optional _choose-language _dont-ask)
  "Go to a short tutorial, in a buffer to practise in.
If that buffer exists already, carry on where you left off.
CHOOSE-LANGUAGE and DONT-ASK change nothing: the one tutorial asks no questions."
  (interactive)
  (unless (get-buffer "*Tutorial*")
    (with-current-buffer (get-buffer-create "*Tutorial*")
      (text-mode)
      (with-silent-modifications (insert (substitute-command-keys tutorial--text)))
      (goto-char (point-min))))
  (pop-to-buffer-same-window "*Tutorial*"))
