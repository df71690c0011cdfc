;;; The settings for editing Wick's source, in Wick or in Emacs.

((nil . ((fill-column . 100)
         (indent-tabs-mode . nil)))
 (java-mode . ((c-basic-offset . 2))))
