;;; shell-words.el --- Quote and split the words of a POSIX shell  -*- lexical-binding: t -*-

(defun shell--quote-character (char)
  "Return the text that a shell takes as the plain character CHAR."
  (cond ((eq char ?\n) "'\n'")
        ((or (<= ?a char ?z) (<= ?A char ?Z) (<= ?- char ?9) (eq char ?_)) (string char))
        (t (string ?\\ char))))

(defun shell-quote-argument (argument)
  "Return ARGUMENT quoted so that a shell takes it as one word, unchanged."
  (cond ((not (stringp argument)) (signal 'wrong-type-argument (list 'stringp argument)))
        ((string= argument "") "''")
        ((multibyte-string-p argument) (mapconcat #'shell--quote-character argument ""))
        (t (string-to-unibyte
            (mapconcat #'shell--quote-character (string-to-multibyte argument) "")))))

(defun split-string-shell-command (string)
  "Return the words of the last command in STRING, with shell quoting removed."
  (let ((chars (append string nil))
        words word started open-quote)
    (while chars
      (let ((char (pop chars)))
        (cond ((eq char open-quote) (setq open-quote nil))
              ((and (eq char ?\\) chars
                    (or (not open-quote)
                        (and (eq open-quote ?\") (memq (car chars) '(?\" ?\\ ?$ ?` ?\n)))))
               (push (pop chars) word)
               (setq started t))
              (open-quote (push char word))
              ((memq char '(?\" ?')) (setq open-quote char started t))
              ((memq char '(?\; ?& ?|)) (setq words nil word nil started nil))
              ((not (memq char '(?\s ?\t ?\n))) (push char word) (setq started t))
              (started (push (concat (nreverse word)) words)
                       (setq word nil started nil)))))
    (nreverse (if started (cons (concat (nreverse word)) words) words))))
