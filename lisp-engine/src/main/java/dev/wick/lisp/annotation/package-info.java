/**
 * Marks the Java methods that Lisp can call. Start at {@link dev.wick.lisp.annotation.Builtin}.
 *
 * <p>Only the annotation processor reads these marks, so nothing here runs at start-up.
 */
@NullMarked
package dev.wick.lisp.annotation;

import org.jspecify.annotations.NullMarked;
