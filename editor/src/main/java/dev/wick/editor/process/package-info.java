/**
 * Starts other programs and carries bytes to and from them. Start at {@link Children}.
 *
 * <p>Coding systems, filters, sentinels and buffers are Lisp's business.
 *
 * <p>Invariant: a child's streams are pipes or files, never the terminal, and the Lisp thread never
 * blocks on one of them.
 */
@NullMarked
package dev.wick.editor.process;

import org.jspecify.annotations.NullMarked;
