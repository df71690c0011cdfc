/**
 * Loads the bundled Lisp once, at build time, and saves the resulting heap. Start at {@link
 * dev.wick.lisp.image.Image}.
 *
 * <p>A restored interpreter decodes a symbol when it is first interned and a function when it is
 * first called, so starting costs what is used and not what is bundled.
 *
 * <p>Invariant: objects that were {@code eq} when the image was written are {@code eq} after it is
 * read. An image is only ever read by the build that wrote it.
 */
@NullMarked
package dev.wick.lisp.image;

import org.jspecify.annotations.NullMarked;
