/**
 * Talks to the file system. Start at {@link Disk}; {@link NativeNames} makes the paths for it.
 *
 * <p>Invariant: nothing in the editor changes the file system except through {@link Disk}, one
 * system operation to a method, so that a test can fail any of them or stop dead after it.
 */
@NullMarked
package dev.wick.editor.file.disk;

import org.jspecify.annotations.NullMarked;
