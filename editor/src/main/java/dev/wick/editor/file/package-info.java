/**
 * Gives Lisp the file system and the coding systems. Start at {@link FileName}, which every
 * built-in here takes, and at {@link FileServices}.
 *
 * <p>These built-ins are private to the Lisp in {@code file/}, which expands names and consults
 * {@code file-name-handler-alist} before it calls them.
 *
 * <p>Invariant: a failure of the system reaches Lisp as a {@code file-error} that gives the
 * operation, the system's reason and the name.
 */
@NullMarked
package dev.wick.editor.file;

import org.jspecify.annotations.NullMarked;
