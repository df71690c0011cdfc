/**
 * Puts the engine's parts together. Start at {@link dev.wick.lisp.assembly.Engine}.
 *
 * <p>The editor builds on this to add built-ins and services of its own.
 */
@NullMarked
package dev.wick.lisp.assembly;

import org.jspecify.annotations.NullMarked;
