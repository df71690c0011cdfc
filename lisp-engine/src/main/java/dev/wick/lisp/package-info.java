/**
 * Emacs Lisp for the JVM. Start at {@link dev.wick.lisp.Lisp}.
 *
 * <p>The engine knows no buffer, key or terminal. A host adds them with built-ins and services of
 * its own.
 */
@NullMarked
package dev.wick.lisp;

import org.jspecify.annotations.NullMarked;
