/**
 * Encodes and digests strings of bytes. Start at {@code Base64Builtins} or {@code DigestBuiltins}.
 *
 * <p>Invariant: a character that is not a byte is an error, and is never truncated to one.
 */
@NullMarked
package dev.wick.lisp.builtin.bytes;

import org.jspecify.annotations.NullMarked;
