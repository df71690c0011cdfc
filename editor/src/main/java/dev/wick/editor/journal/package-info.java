/**
 * Keeps every change to an auto-saving buffer on disk until the buffer is saved. Start at {@link
 * Journals}; docs/formats.md gives the format.
 *
 * <p>Invariant: a journal that is cut off anywhere yields either nothing or a text that its buffer
 * had between two commands.
 */
@NullMarked
package dev.wick.editor.journal;

import org.jspecify.annotations.NullMarked;
