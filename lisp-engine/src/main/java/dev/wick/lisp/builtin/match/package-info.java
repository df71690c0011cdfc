/**
 * Offers regexps to Lisp: matching strings, the match data and replacing a match. Start at {@link
 * Matching}; an editor plugs its buffers in through {@link MatchHost}.
 *
 * <p>Invariant: a search that fails or is interrupted leaves the match data as it was.
 */
@NullMarked
package dev.wick.lisp.builtin.match;

import org.jspecify.annotations.NullMarked;
