/**
 * Writes the code that lets Lisp call annotated Java methods. Start at {@link
 * dev.wick.lisp.processor.BuiltinProcessor}.
 *
 * <p>The written code dispatches with {@code switch}: reflection or a lambda for each built-in
 * would slow every start.
 */
@NullMarked
package dev.wick.lisp.processor;

import org.jspecify.annotations.NullMarked;
