;;; color.el --- Arithmetic on colours  -*- lexical-binding: t -*-

;; Every component, the hue too, is a number from 0 to 1.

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

(provide 'color)

;;; color.el ends here
