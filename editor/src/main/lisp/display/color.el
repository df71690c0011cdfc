;;; color.el --- Arithmetic on colours  -*- lexical-binding: t -*-

;; Every component of RGB and HSL, the hue too, is a number from 0 to 1.

(defun color-name-to-rgb (color &optional frame)
  "Return the red, green and blue of COLOR on FRAME, or nil if it is unknown."
  (mapcar (lambda (value) (/ value 65535.0)) (color-values color frame)))

(defun color--components (color)
  "Return the red, green and blue of COLOR, which must be known."
  (or (color-name-to-rgb color) (error "Unknown color: %s" color)))

(defun color-rgb-to-hex (red green blue &optional digits)
  "Return RED, GREEN and BLUE in # notation with DIGITS digits each: 2, or by default 4."
  (let ((short (eql digits 2)))
    (apply #'concat "#"
           (mapcar (lambda (part) (format (if short "%02x" "%04x") (* part (if short 255 65535))))
                   (list red green blue)))))

(defun color-clamp (value)
  "Return the number from 0 to 1 that is nearest to VALUE."
  (min 1.0 (max 0.0 value)))

(defun color-complement (color)
  "Return the red, green and blue of the opposite of COLOR."
  (mapcar (lambda (part) (- 1.0 part)) (color--components color)))

(defun color-complement-hex (color)
  "Return the opposite of COLOR in # notation."
  (apply #'color-rgb-to-hex (color-complement color)))

(defun color-gradient (start stop steps)
  "Return STEPS colours evenly between START and STOP, all as lists of red, green and blue."
  (mapcar (lambda (step)
            (seq-mapn (lambda (from to) (+ from (/ (* step (- to from)) (+ steps 1.0)))) start stop))
          (number-sequence 1 steps)))

(defun color-rgb-to-hsl (red green blue)
  "Return the hue, saturation and lightness of RED, GREEN and BLUE."
  (let* ((top (max red green blue))
         (chroma (float (- top (min red green blue))))
         (lightness (- top (/ chroma 2))))
    (if (zerop chroma)
        (list 0.0 0.0 lightness)
      (let ((sixths (cond ((= top red) (/ (- green blue) chroma))
                          ((= top green) (+ 2 (/ (- blue red) chroma)))
                          (t (+ 4 (/ (- red green) chroma))))))
        (list (mod (/ sixths 6) 1) (/ chroma (- 1 (abs (1- (* 2 lightness))))) lightness)))))

(defun color-hsl-to-rgb (hue saturation lightness)
  "Return the red, green and blue of HUE, SATURATION and LIGHTNESS."
  (let ((reach (* saturation (min lightness (- 1.0 lightness)))))
    (mapcar (lambda (offset)
              (let ((twelfths (mod (+ offset (* 12.0 hue)) 12)))
                (- lightness (* reach (max -1 (min 1 (- twelfths 3) (- 9 twelfths)))))))
            '(0 8 4))))

(defun color-lighten-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT hundredths added to the last."
  (list hue saturation (color-clamp (+ lightness (/ percent 100.0)))))

(defun color-darken-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT hundredths taken from the last."
  (color-lighten-hsl hue saturation lightness (- percent)))

(defun color-saturate-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT hundredths added to the second."
  (list hue (color-clamp (+ saturation (/ percent 100.0))) lightness))

(defun color-desaturate-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT hundredths taken from the second."
  (color-saturate-hsl hue saturation lightness (- percent)))

(defun color--adjust (color function percent)
  "Return in # notation what FUNCTION makes of COLOR's HSL components and PERCENT."
  (let ((hsl (apply #'color-rgb-to-hsl (color--components color))))
    (apply #'color-rgb-to-hex
           (apply #'color-hsl-to-rgb (apply function (append hsl (list percent)))))))

(defun color-lighten-name (color percent)
  "Return COLOR made PERCENT lighter, in # notation."
  (color--adjust color #'color-lighten-hsl percent))

(defun color-darken-name (color percent)
  "Return COLOR made PERCENT darker, in # notation."
  (color--adjust color #'color-darken-hsl percent))

(defun color-saturate-name (color percent)
  "Return COLOR made PERCENT more vivid, in # notation."
  (color--adjust color #'color-saturate-hsl percent))

(defun color-desaturate-name (color percent)
  "Return COLOR made PERCENT greyer, in # notation."
  (color--adjust color #'color-desaturate-hsl percent))

;;;; Spaces that follow the eye: their components are not bound to 0 and 1

(defconst color-d65-xyz '(0.950455 1.0 1.088753)
  "The white of daylight, in CIE XYZ.")

(defun color--transform (matrix vector)
  "Return the product of MATRIX, a list of rows, and the list VECTOR."
  (mapcar (lambda (row) (apply #'+ (seq-mapn #'* row vector))) matrix))

(defun color-srgb-to-xyz (red green blue)
  "Return the CIE X, Y and Z of RED, GREEN and BLUE."
  (color--transform
   '((0.4124564 0.3575761 0.1804375) (0.2126729 0.7151522 0.0721750) (0.0193339 0.1191920 0.9503041))
   (mapcar (lambda (part) (if (> part 0.04045) (expt (/ (+ part 0.055) 1.055) 2.4) (/ part 12.92)))
           (list red green blue))))

(defun color-xyz-to-srgb (x y z)
  "Return the red, green and blue of the CIE X, Y and Z."
  (mapcar (lambda (part) (if (> part 0.0031308) (- (* 1.055 (expt part (/ 2.4))) 0.055) (* part 12.92)))
          (color--transform '((3.2404542 -1.5371385 -0.4985314) (-0.9692660 1.8760108 0.0415560)
                              (0.0556434 -0.2040259 1.0572252))
                            (list x y z))))

(defun color--compress (ratio)
  "Return how strong the eye finds RATIO of the light of white."
  (if (> ratio (expt (/ 6.0 29) 3)) (expt ratio (/ 3.0)) (+ (* ratio (/ 841.0 108)) (/ 4.0 29))))

(defun color--expand (strength)
  "Return the ratio for which `color--compress' gives STRENGTH."
  (if (> strength (/ 6.0 29)) (expt strength 3) (* (- strength (/ 4.0 29)) (/ 108.0 841))))

(defun color-xyz-to-lab (x y z &optional white)
  "Return the CIE L*, a* and b* of X, Y and Z under WHITE, by default daylight."
  (seq-let (long middle short)
      (seq-mapn (lambda (part full) (color--compress (/ (float part) full)))
                (list x y z) (or white color-d65-xyz))
    (list (- (* 116 middle) 16) (* 500 (- long middle)) (* 200 (- middle short)))))

(defun color-lab-to-xyz (lightness a b &optional white)
  "Return the CIE X, Y and Z of LIGHTNESS, A and B under WHITE, by default daylight."
  (let ((middle (/ (+ lightness 16) 116.0)))
    (seq-mapn (lambda (strength full) (* full (color--expand strength)))
              (list (+ middle (/ a 500.0)) middle (- middle (/ b 200.0)))
              (or white color-d65-xyz))))

(defun color-srgb-to-lab (red green blue)
  "Return the CIE L*, a* and b* of RED, GREEN and BLUE."
  (apply #'color-xyz-to-lab (color-srgb-to-xyz red green blue)))

(defun color-lab-to-srgb (lightness a b)
  "Return the red, green and blue of the CIE LIGHTNESS, A and B."
  (apply #'color-xyz-to-srgb (color-lab-to-xyz lightness a b)))

(provide 'color)
