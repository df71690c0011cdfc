/**
 * Matches Emacs regexps against any sequence of characters. Start at {@link Regex} and {@link
 * Matcher}.
 *
 * <p>A pattern passes through four stages: {@code Parser} makes a tree, {@code Compiler} turns it
 * into instructions, {@code Optimizer} works out which characters each can start with, and {@code
 * Backtracker} runs them at the places that {@code Prefix} picks. Nothing here knows about Lisp.
 *
 * <p>Invariant: matching never recurses, and without back-references it never takes exponential
 * time. No shortcut changes which match is found.
 */
@NullMarked
package dev.wick.lisp.regex;

import org.jspecify.annotations.NullMarked;
