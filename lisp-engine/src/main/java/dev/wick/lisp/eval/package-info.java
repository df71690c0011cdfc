/**
 * Runs Lisp. Start at {@link dev.wick.lisp.eval.Interpreter}.
 *
 * <p>On a function's first call, the {@code Analyzer} expands its macros and turns it into a tree
 * of {@code Node}s whose lexical variables are slots of a frame. Code outside any function or loop
 * is analyzed one level at a time as it runs, so that each form sees what earlier forms defined.
 * {@code Tiers} hands hot trees to the compiler, so a new kind of node that can occur in a function
 * or loop must also be taught to {@code jit}.
 *
 * <p>Invariant: however a form is left, its dynamic bindings are undone.
 */
@NullMarked
package dev.wick.lisp.eval;

import org.jspecify.annotations.NullMarked;
