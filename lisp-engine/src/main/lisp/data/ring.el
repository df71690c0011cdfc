;;; ring.el --- Keep the latest few items  -*- lexical-binding: t -*-

;; A ring is (HEAD LENGTH . VECTOR), a shape that programs rely on.  The oldest item is in slot
;; HEAD, and the others follow it round the vector.  An index counts back from the newest item.

(defun make-ring (size)
  "Return an empty ring with room for SIZE items."
  `(0 0 . ,(make-vector size nil)))

(defun ring-p (object)
  "Return t if OBJECT is a ring."
  (pcase object
    (`(,(pred integerp) ,(pred integerp) . ,(pred vectorp)) t)))

(defun ring-length (ring)
  "Return how many items RING holds."
  (nth 1 ring))

(defun ring-size (ring)
  "Return how many items RING has room for."
  (length (cddr ring)))

(defun ring-empty-p (ring)
  "Return t if RING holds no items."
  (= (ring-length ring) 0))

(defun ring--full-p (ring)
  "Return t if RING has no room for another item."
  (= (ring-length ring) (ring-size ring)))

(defun ring-copy (ring)
  "Return a new ring with the size and the items of RING."
  `(,(car ring) ,(ring-length ring) . ,(copy-sequence (cddr ring))))

(defun ring-plus1 (slot size)
  "Return the slot after SLOT, going round a vector of SIZE."
  (mod (1+ slot) size))

(defun ring-minus1 (slot size)
  "Return the slot before SLOT, going round a vector of SIZE."
  (mod (1- slot) size))

(defun ring-index (index head length size)
  "Return the slot of item INDEX, given a ring's oldest slot HEAD, its LENGTH and SIZE."
  (mod (+ head (mod (- -1 index) length)) size))

(defun ring--slot (ring index)
  "Return the slot in which RING keeps item INDEX."
  (ring-index index (car ring) (ring-length ring) (ring-size ring)))

(defun ring-ref (ring index)
  "Return item INDEX of RING, where 0 is the newest and -1 the oldest.
An index beyond the items wraps around."
  (when (ring-empty-p ring)
    (error "Accessing an empty ring"))
  (aref (cddr ring) (ring--slot ring index)))

(defun ring-elements (ring)
  "Return a new list of the items of RING, newest first."
  (mapcar (lambda (index) (ring-ref ring index))
          (number-sequence 0 (1- (ring-length ring)))))

(defun ring-insert (ring item)
  "Make ITEM the newest of RING, and return it.  A full ring loses its oldest item."
  (if (ring--full-p ring)
      (setcar ring (ring-plus1 (car ring) (ring-size ring)))
    (setcar (cdr ring) (1+ (ring-length ring))))
  (aset (cddr ring) (ring--slot ring 0) item))

(defun ring-insert-at-beginning (ring item)
  "Make ITEM the oldest of RING.  A full ring loses its newest item."
  (aset (cddr ring) (setcar ring (ring-minus1 (car ring) (ring-size ring))) item)
  (setcar (cdr ring) (min (1+ (ring-length ring)) (ring-size ring))))

(defun ring-remove (ring &optional index)
  "Take item INDEX, by default the oldest, out of RING and return it."
  (when (ring-empty-p ring)
    (error "Ring empty"))
  (let* ((index (mod (or index -1) (ring-length ring)))
         (removed (ring-ref ring index)))
    (dolist (gap (number-sequence index 0 -1))
      (aset (cddr ring) (ring--slot ring gap) (and (> gap 0) (ring-ref ring (1- gap)))))
    (setcar (cdr ring) (1- (ring-length ring)))
    removed))

(defun ring-member (ring item)
  "Return the index of the newest item of RING that is `equal' to ITEM, or nil."
  (seq-position (ring-elements ring) item))

(defun ring--neighbor (ring item offset)
  "Return the item of RING whose index is OFFSET more than that of ITEM."
  (ring-ref ring (+ offset (or (ring-member ring item)
                               (error "Item is not in the ring: `%s'" item)))))

(defun ring-next (ring item)
  "Return the item of RING that is next older than ITEM, wrapping around."
  (ring--neighbor ring item 1))

(defun ring-previous (ring item)
  "Return the item of RING that is next newer than ITEM, wrapping around."
  (ring--neighbor ring item -1))

(defun ring-resize (ring size)
  "Give RING room for SIZE items.  The oldest are lost if they do not all fit."
  (when (integerp size)
    (let ((kept (nreverse (take size (ring-elements ring)))))
      (setcdr ring (cons (length kept) (vconcat kept (make-vector (- size (length kept)) nil))))
      (setcar ring 0))))

(defun ring-extend (ring count)
  "Give RING room for COUNT more items, if COUNT is a positive integer."
  (when (and (integerp count) (> count 0))
    (ring-resize ring (+ (ring-size ring) count))))

(defun ring-insert+extend (ring item &optional grow)
  "Make ITEM the newest of RING.  With GROW, a full ring grows to keep its oldest."
  (when (and grow (ring--full-p ring))
    (ring-extend ring 1))
  (ring-insert ring item))

(defun ring-remove+insert+extend (ring item &optional grow)
  "Make ITEM the newest of RING, and take out any others that are `equal' to it.
GROW is as for `ring-insert+extend'."
  (while-let ((index (ring-member ring item)))
    (ring-remove ring index))
  (ring-insert+extend ring item grow))

(defun ring-convert-sequence-to-ring (sequence)
  "Return SEQUENCE if it is a ring, and otherwise a new ring of its elements.
The first element becomes the newest item, and repeats of it are left out."
  (if (ring-p sequence)
      sequence
    (let ((ring (make-ring (length sequence))))
      (seq-doseq (item sequence)
        (when (or (ring-empty-p ring) (not (equal item (ring-ref ring 0))))
          (ring-insert-at-beginning ring item)))
      ring)))

(provide 'ring)
