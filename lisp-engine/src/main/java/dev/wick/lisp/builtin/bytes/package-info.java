/**
 * Turns strings into bytes and back: UTF-8, base64 and digests. Start at {@link
 * dev.wick.lisp.builtin.bytes.Utf8}.
 *
 * <p>Invariant: a character that is not a byte is an error, and is never truncated to one.
 */
@NullMarked
package dev.wick.lisp.builtin.bytes;

import org.jspecify.annotations.NullMarked;
