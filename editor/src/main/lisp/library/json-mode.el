;;; json-mode.el --- The name that many init files use for `js-json-mode'  -*- lexical-binding: t -*-

(defalias 'json-mode #'js-json-mode)

(provide 'json-mode)
