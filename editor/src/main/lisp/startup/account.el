;;; account.el --- Who the user is, and on what system  -*- lexical-binding: t -*-

(defvar system-type 'gnu/linux
  "The kind of operating system: `gnu/linux' or `darwin'.")

(defvar user-login-name nil
  "The name that the user logged in with.")

(defvar user-real-login-name nil
  "The name of the account that Wick's process really belongs to.")

(defcustom user-full-name nil
  "The user's full name."
  :type 'string
  :group 'initialization)

(defcustom user-mail-address nil
  "The user's mail address, from the environment variable EMAIL at first."
  :type 'string
  :group 'initialization)

(defun account--user (user)
  "Return the fields of the account of USER, a name or an ID, or nil."
  (if (stringp user)
      (account--find "/etc/passwd" 0 user)
    (account--find "/etc/passwd" 2 (number-to-string (truncate user)))))

(defun user-login-name (&optional uid)
  "Return the user's login name, or that of the account with ID UID.
The value is nil if there is no such account."
  (if uid (car (account--user uid)) user-login-name))

(defun user-real-login-name ()
  "Return the name of the account that Wick's process really belongs to."
  user-real-login-name)

(defun account--full-name (account)
  "Return the full name among the fields of ACCOUNT, or nil."
  (let ((details (nth 4 account)))
    (and details (substring details 0 (string-search "," details)))))

(defun user-full-name (&optional user)
  "Return the full name of USER, a login name or an ID; by default the user's.
The value is nil if there is no such account."
  (if user (account--full-name (account--user user)) user-full-name))

(defun group-name (gid)
  "Return the name of the group with ID GID, or nil if there is none."
  (car (account--find "/etc/group" 2 (number-to-string (truncate gid)))))

(defun account--initialize ()
  "Find out who the user is, and on what system."
  (let ((account (account--user (user-real-uid))))
    (setq system-type (intern (account--system-type))
          user-real-login-name (or (car account) (getenv "USER") "unknown")
          user-login-name (or (getenv "LOGNAME") (getenv "USER") user-real-login-name)
          user-full-name (or (getenv "NAME") (account--full-name account) "")
          user-mail-address (or (getenv "EMAIL") (concat user-login-name "@" (system-name))))))
