;;; old-names.el --- Earlier names of the hooks and options for files  -*- lexical-binding: t -*-

(defvaralias 'find-file-hooks 'find-file-hook)
(defvaralias 'find-file-not-found-hooks 'find-file-not-found-functions)
(defvaralias 'write-file-hooks 'write-file-functions)
(defvaralias 'write-contents-hooks 'write-contents-functions)
(defvaralias 'trim-versions-without-asking 'delete-old-versions)
