/**
 * Offers the engine to {@code javax.script} under the name {@code elisp}, through the service
 * {@link dev.wick.lisp.script.ElispEngineFactory}.
 *
 * <p>It uses only the engine's public API.
 */
@NullMarked
package dev.wick.lisp.script;

import org.jspecify.annotations.NullMarked;
