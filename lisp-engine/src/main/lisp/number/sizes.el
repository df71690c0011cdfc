;;; sizes.el --- Describe counts of bytes briefly  -*- lexical-binding: t -*-

(defun file-size-human-readable (size &optional flavor space unit)
  "Describe SIZE in a few digits and a prefix, as in \"14.6k\".
FLAVOR nil steps by 1024 and `si' by 1000; `iec' steps by 1024 and writes KiB,
MiB and so on.  The string SPACE goes before the prefix and the string UNIT
after it.  UNIT defaults to \"B\" for `iec' and to nothing otherwise."
  (let ((step (if (memq flavor '(nil iec)) 1024.0 1000.0))
        (prefixes (if (eq flavor 'iec)
                      '("" "Ki" "Mi" "Gi" "Ti" "Pi" "Ei" "Zi" "Yi")
                    '("" "k" "M" "G" "T" "P" "E" "Z" "Y"))))
    (while (and (>= size step) (cdr prefixes))
      (setq size (/ size step))
      (pop prefixes))
    (let ((suffix (concat (car prefixes) (or unit (and (eq flavor 'iec) "B")))))
      (concat (format (if (<= 0.05 (mod size 1.0) 0.95) "%.1f" "%.0f") size)
              (and (not (equal suffix "")) space)
              suffix))))

(defun file-size-human-readable-iec (size)
  "Describe SIZE, a count of bytes, as in \"3 KiB\"."
  (file-size-human-readable size 'iec " "))
