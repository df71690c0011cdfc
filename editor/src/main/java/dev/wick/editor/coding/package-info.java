/**
 * Turns a file's bytes into characters and back. Start at {@link CodingSystem}, then {@link
 * Decoder} and {@link Encoder}. Nothing here knows about Lisp or file names.
 *
 * <p>Invariant: any bytes, decoded with a detected coding system and encoded with the same one,
 * come out as they went in.
 */
@NullMarked
package dev.wick.editor.coding;

import org.jspecify.annotations.NullMarked;
