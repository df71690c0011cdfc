;;; systems.el --- Name, describe and combine coding systems  -*- lexical-binding: t -*-

(defun check-coding-system (coding-system)
  "Return CODING-SYSTEM if it is one or is nil, and otherwise signal an error."
  (coding-system-base coding-system)
  coding-system)

(defun coding-system-list (&optional base-only)
  "Return the coding systems, without their variants for line ends.
Unless BASE-ONLY is non-nil, include the aliases."
  (if base-only (coding--bases) (mapcan #'coding--names (coding--bases))))

(defun coding--line-ends (coding)
  "Return the number of CODING's line ends, or nil if it leaves them open."
  (let ((type (and coding (coding-system-eol-type coding))))
    (and (integerp type) type)))

(defun coding-system-change-eol-conversion (coding-system eol-type)
  "Return CODING-SYSTEM with the line ends EOL-TYPE.
That is `unix', `dos' or `mac', or 0, 1 or 2, or nil to leave them open."
  (let* ((base (coding-system-base coding-system))
         (variants (coding-system-eol-type base))
         (index (or (cdr (assq eol-type '((unix . 0) (dos . 1) (mac . 2)))) eol-type)))
    (if (and index (vectorp variants)) (aref variants index) base)))

(defun coding-system-change-text-conversion (coding-system coding)
  "Return CODING, or `undecided' for nil, with the line ends of CODING-SYSTEM."
  (coding-system-change-eol-conversion (or coding 'undecided) (coding--line-ends coding-system)))

(defun coding--undecided-p (coding)
  "Return non-nil if CODING leaves the character set open."
  (memq (coding-system-base coding) '(undecided prefer-utf-8)))

(defun merge-coding-systems (first second)
  "Return the coding system FIRST, with whatever it leaves open taken from SECOND."
  (coding-system-change-eol-conversion
   (if (and second (eq (coding-system-base first) 'undecided)) second first)
   (or (coding--line-ends first) (coding--line-ends second))))

(defun coding-system-aliases (coding-system)
  "Return all the names of CODING-SYSTEM, the proper one first."
  (let ((ends (coding--line-ends coding-system))
        (names (coding--names coding-system)))
    (if (and ends (not (eq (car names) 'no-conversion)))
        (mapcar (lambda (name) (intern (format "%s-%s" name (nth ends '(unix dos mac))))) names)
      names)))

(defun coding-system-equal (coding-system-1 coding-system-2)
  "Return t if CODING-SYSTEM-1 and CODING-SYSTEM-2 are names for the same conversion."
  (and (eq (coding-system-base coding-system-1) (coding-system-base coding-system-2))
       (eq (coding--line-ends coding-system-1) (coding--line-ends coding-system-2))))

(defun coding--byte-order-mark (base)
  "Return t if BASE has a byte-order mark, or the pair between which a mark decides."
  (cond ((eq base 'utf-16) '(utf-16le-with-signature . utf-16be-with-signature))
        ((eq base 'utf-8-auto) '(utf-8-with-signature . utf-8))
        (t (string-suffix-p "-with-signature" (symbol-name base)))))

(defun coding-system-plist (coding-system)
  "Return the properties of CODING-SYSTEM.
They are :name, :coding-type, :mnemonic, :mime-charset, :bom,
:ascii-compatible-p, and whatever `coding-system-put' has added."
  (let* ((base (coding-system-base coding-system))
         (mark (coding--byte-order-mark base)))
    (append (get base 'coding--properties)
            (list :name base
                  :coding-type (coding-system-type base)
                  :mnemonic (coding-system-mnemonic base)
                  :mime-charset (coding--mime-name base)
                  :bom mark
                  :ascii-compatible-p (not (or mark (memq base '(utf-16le utf-16be iso-2022-jp
                                                                          iso-2022-jp-2))))))))

(defun coding-system-get (coding-system prop)
  "Return the property PROP of CODING-SYSTEM.  A keyword's colon may be left out."
  (let ((properties (coding-system-plist coding-system)))
    (or (plist-get properties prop)
        (plist-get properties (intern (format ":%s" prop))))))

(defun coding-system-put (coding-system prop val)
  "Have `coding-system-get' return VAL for PROP of CODING-SYSTEM.
Of the standard properties, only a new :mnemonic has a further effect."
  (let ((base (coding-system-base coding-system)))
    (put base 'coding--properties (plist-put (get base 'coding--properties) prop val))
    val))

(defun coding--mode-line-letter (coding)
  "Return the character that the mode line shows for CODING, which may be nil."
  (cond ((not coding) ?-)
        ((plist-get (get (coding-system-base coding) 'coding--properties) :mnemonic))
        (t (coding-system-mnemonic coding))))

(defvar eol-mnemonic-unix ":"
  "What the mode line shows for a file whose lines end in LF.")

(defvar eol-mnemonic-dos "(DOS)"
  "What the mode line shows for a file whose lines end in CR LF.")

(defvar eol-mnemonic-mac "(Mac)"
  "What the mode line shows for a file whose lines end in CR.")

(defvar eol-mnemonic-undecided ":"
  "What the mode line shows while a file's line ends are unknown.")

(defun coding-system-eol-type-mnemonic (coding-system)
  "Return the string that the mode line shows for the line ends of CODING-SYSTEM."
  (let ((shown (nth (or (coding--line-ends coding-system) 3)
                    (list eol-mnemonic-unix eol-mnemonic-dos eol-mnemonic-mac
                          eol-mnemonic-undecided))))
    (if (characterp shown) (string shown) shown)))

(defun coding--named (name)
  "Return the coding system that a file or a locale means by the string NAME, or nil."
  (let* ((lower (downcase name))
         (symbol (intern (cond ((string-match "\\`iso[-_]?8859[-_]?\\([0-9]+\\)\\'" lower)
                                (concat "iso-8859-" (match-string 1 lower)))
                               ((string-match "\\`\\(utf\\|latin\\|euc\\|koi8\\)_?\\([a-z0-9]+\\)\\'" lower)
                                (concat (match-string 1 lower) "-" (match-string 2 lower)))
                               ((equal lower "shift-jis") "shift_jis")
                               (t lower)))))
    (and symbol (coding-system-p symbol) symbol)))
