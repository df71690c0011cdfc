package dev.wick.editor.search;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.editor.syntax.Walker;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.match.Dialect;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** Searching the current buffer, and testing or skipping the text at point. */
final class SearchBuiltins {
  private SearchBuiltins() {}

  @Builtin(
      name = "search-forward",
      interactive = "MSearch: ",
      doc =
          """
      Move to the end of the next occurrence of STRING, and return point.
      It must end by the position BOUND.  With COUNT, search that many times,
      backward if it is negative.  On failure, signal `search-failed' if
      NOERROR is nil, return nil if it is t, and otherwise move to the limit
      of the search and return nil.  A match sets the match data.
      See also `case-fold-search'.""")
  static Object searchForward(
      Searches searches,
      LispString string,
      @Opt @Nullable Position bound,
      Object noerror,
      @Nullable Long count) {
    return searches.search(string, Dialect.LITERAL, bound, noerror, times(count));
  }

  @Builtin(
      name = "search-backward",
      interactive = "MSearch backward: ",
      doc =
          """
      Move to the start of the previous occurrence of STRING, and return point.
      BOUND, NOERROR and COUNT are as for `search-forward'.""")
  static Object searchBackward(
      Searches searches,
      LispString string,
      @Opt @Nullable Position bound,
      Object noerror,
      @Nullable Long count) {
    return searches.search(string, Dialect.LITERAL, bound, noerror, -times(count));
  }

  @Builtin(
      name = "re-search-forward",
      interactive = "sRE search: ",
      doc =
          """
      Move to the end of the next match for REGEXP, and return point.
      BOUND, NOERROR and COUNT are as for `search-forward'.""")
  static Object reSearchForward(
      Searches searches,
      LispString regexp,
      @Opt @Nullable Position bound,
      Object noerror,
      @Nullable Long count) {
    return searches.search(regexp, Dialect.REGEXP, bound, noerror, times(count));
  }

  @Builtin(
      name = "re-search-backward",
      interactive = "sRE search backward: ",
      doc =
          """
      Move to the start of the previous match for REGEXP, and return point.
      That is the match that starts last among those that end by point.
      BOUND, NOERROR and COUNT are as for `search-forward'.""")
  static Object reSearchBackward(
      Searches searches,
      LispString regexp,
      @Opt @Nullable Position bound,
      Object noerror,
      @Nullable Long count) {
    return searches.search(regexp, Dialect.REGEXP, bound, noerror, -times(count));
  }

  @Builtin(
      name = "posix-search-forward",
      interactive = "sPosix search: ",
      doc =
          """
      Like `re-search-forward' for REGEXP, but match as much as possible.
      BOUND, NOERROR and COUNT are as for `search-forward'.""")
  static Object posixSearchForward(
      Searches searches,
      LispString regexp,
      @Opt @Nullable Position bound,
      Object noerror,
      @Nullable Long count) {
    return searches.search(regexp, Dialect.POSIX, bound, noerror, times(count));
  }

  @Builtin(
      name = "posix-search-backward",
      interactive = "sPosix search backward: ",
      doc =
          """
      Like `re-search-backward' for REGEXP, but match as much as possible.
      BOUND, NOERROR and COUNT are as for `search-forward'.""")
  static Object posixSearchBackward(
      Searches searches,
      LispString regexp,
      @Opt @Nullable Position bound,
      Object noerror,
      @Nullable Long count) {
    return searches.search(regexp, Dialect.POSIX, bound, noerror, -times(count));
  }

  @Builtin(
      name = "looking-at",
      doc = "Return t, and set the match data, if a match for REGEXP starts at point.")
  static boolean lookingAt(Searches searches, LispString regexp) {
    return searches.record(searches.matchAtPoint(regexp, Dialect.REGEXP));
  }

  @Builtin(
      name = "posix-looking-at",
      doc = "Like `looking-at' REGEXP, but match as much as possible.")
  static boolean posixLookingAt(Searches searches, LispString regexp) {
    return searches.record(searches.matchAtPoint(regexp, Dialect.POSIX));
  }

  @Builtin(name = "looking-at-p", doc = "Like `looking-at' REGEXP, but keep the match data.")
  static boolean lookingAtP(Searches searches, LispString regexp) {
    return searches.matchAtPoint(regexp, Dialect.REGEXP) != null;
  }

  @Builtin(
      name = "skip-chars-forward",
      doc =
          """
      Move forward over the characters that STRING lists, but not past LIMIT.
      STRING may hold ranges such as a-z and classes such as [:alpha:].  A
      leading ^ means all other characters, and a backslash quotes the next
      one.  Case always counts.  Return the distance moved.""")
  static long skipCharsForward(
      Interpreter lisp,
      Searches searches,
      @Current Buffer buffer,
      LispString string,
      @Opt @Nullable Position limit) {
    return searches.skip(Walker.forward(lisp, buffer, limit), string);
  }

  @Builtin(
      name = "skip-chars-backward",
      doc =
          """
      Move back over the characters that STRING lists, but not past LIMIT.
      STRING is as for `skip-chars-forward'.  Return the distance moved,
      which is zero or negative.""")
  static long skipCharsBackward(
      Interpreter lisp,
      Searches searches,
      @Current Buffer buffer,
      LispString string,
      @Opt @Nullable Position limit) {
    return searches.skip(Walker.backward(lisp, buffer, limit), string);
  }

  private static long times(@Nullable Long count) {
    return count == null ? 1 : count;
  }
}
