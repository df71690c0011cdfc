;;; minibuffer-depth.el --- Number nested prompts  -*- lexical-binding: t -*-

(defun minibuffer-depth--show ()
  "Put the depth before the prompt of a nested minibuffer."
  (remove-overlays (point-min) (point-max) 'minibuffer-depth--label t)
  (when (> (minibuffer-depth) 1)
    (let ((overlay (make-overlay (point-min) (minibuffer-prompt-end))))
      (overlay-put overlay 'minibuffer-depth--label t)
      (overlay-put overlay 'evaporate t)
      (overlay-put overlay 'before-string (format "[%d] " (minibuffer-depth))))))

(define-minor-mode minibuffer-depth-indicate-mode
  "Show how deeply a prompt is nested in others."
  :global t :group 'minibuffer
  (minor-mode--set-hooks minibuffer-depth-indicate-mode
                         'minibuffer-setup-hook #'minibuffer-depth--show))
