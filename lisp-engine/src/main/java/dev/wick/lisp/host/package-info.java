/**
 * Describes the world outside one interpreter. Start at {@link dev.wick.lisp.host.Environment}.
 *
 * <p>The engine learns about its process only from here, so that many interpreters can share a JVM.
 */
@NullMarked
package dev.wick.lisp.host;

import org.jspecify.annotations.NullMarked;
