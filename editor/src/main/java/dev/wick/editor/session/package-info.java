/**
 * Wires an interpreter and the editor's services into one running editor. Start at {@link Editor}.
 *
 * <p>What the command line means, and everything else about starting and ending, is Lisp.
 *
 * <p>Invariant: an editor takes all that it knows of the world from its environment and its front
 * end, so that many can run in one process.
 */
@NullMarked
package dev.wick.editor.session;

import org.jspecify.annotations.NullMarked;
