;;; accessors.el --- Reach three and four levels into nested lists  -*- lexical-binding: t -*-

(defun caaar (list)
  "Take the `caar' of LIST, then the `car' of that."
  (car (caar list)))

(defun caadr (list)
  "Take the `cadr' of LIST, then the `car' of that."
  (car (cadr list)))

(defun cadar (list)
  "Take the `cdar' of LIST, then the `car' of that."
  (car (cdar list)))

(defun cdaar (list)
  "Take the `caar' of LIST, then the `cdr' of that."
  (cdr (caar list)))

(defun cdadr (list)
  "Take the `cadr' of LIST, then the `cdr' of that."
  (cdr (cadr list)))

(defun cddar (list)
  "Take the `cdar' of LIST, then the `cdr' of that."
  (cdr (cdar list)))

(defun caaaar (list)
  "Take the `caar' of LIST, then the `caar' of that."
  (caar (caar list)))

(defun caaadr (list)
  "Take the `cadr' of LIST, then the `caar' of that."
  (caar (cadr list)))

(defun caadar (list)
  "Take the `cdar' of LIST, then the `caar' of that."
  (caar (cdar list)))

(defun caaddr (list)
  "Take the `cddr' of LIST, then the `caar' of that."
  (caar (cddr list)))

(defun cadaar (list)
  "Take the `caar' of LIST, then the `cadr' of that."
  (cadr (caar list)))

(defun cadadr (list)
  "Take the `cadr' of LIST, then the `cadr' of that."
  (cadr (cadr list)))

(defun caddar (list)
  "Take the `cdar' of LIST, then the `cadr' of that."
  (cadr (cdar list)))

(defun cdaaar (list)
  "Take the `caar' of LIST, then the `cdar' of that."
  (cdar (caar list)))

(defun cdaadr (list)
  "Take the `cadr' of LIST, then the `cdar' of that."
  (cdar (cadr list)))

(defun cdadar (list)
  "Take the `cdar' of LIST, then the `cdar' of that."
  (cdar (cdar list)))

(defun cdaddr (list)
  "Take the `cddr' of LIST, then the `cdar' of that."
  (cdar (cddr list)))

(defun cddaar (list)
  "Take the `caar' of LIST, then the `cddr' of that."
  (cddr (caar list)))

(defun cddadr (list)
  "Take the `cadr' of LIST, then the `cddr' of that."
  (cddr (cadr list)))

(defun cdddar (list)
  "Take the `cdar' of LIST, then the `cddr' of that."
  (cddr (cdar list)))
