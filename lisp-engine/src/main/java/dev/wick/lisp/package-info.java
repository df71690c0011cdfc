/**
 * Emacs Lisp for the JVM, and the engine's whole public API. Start at {@link dev.wick.lisp.Lisp}.
 *
 * <p>The engine knows no buffer, key or terminal. No type of another package appears in a public
 * signature here.
 */
@NullMarked
package dev.wick.lisp;

import org.jspecify.annotations.NullMarked;
