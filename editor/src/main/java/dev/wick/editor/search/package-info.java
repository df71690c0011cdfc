/**
 * Searches buffers for text and regexps. Start at {@link Searches}.
 *
 * <p>Invariant: a search sees only the accessible portion, and never text older than the last edit.
 */
@NullMarked
package dev.wick.editor.search;

import org.jspecify.annotations.NullMarked;
