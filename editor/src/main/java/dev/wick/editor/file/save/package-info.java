/**
 * Puts new contents in a file without ever risking the old. Start at {@link Replacement}; {@link
 * Overwrite} is for files that must keep their identity. Lisp chooses between them.
 *
 * <p>Invariant: after every single operation on the disk, the old or the new contents are whole, in
 * the file or in a rescue copy, and no copy is more readable than the file.
 */
@NullMarked
package dev.wick.editor.file.save;

import org.jspecify.annotations.NullMarked;
