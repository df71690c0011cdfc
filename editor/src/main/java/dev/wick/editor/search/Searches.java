package dev.wick.editor.search;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.buffer.Position;
import dev.wick.editor.syntax.SyntaxTables;
import dev.wick.editor.syntax.SyntaxView;
import dev.wick.editor.syntax.Walker;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.builtin.match.Dialect;
import dev.wick.lisp.builtin.match.MatchData;
import dev.wick.lisp.builtin.match.Matching;
import dev.wick.lisp.builtin.match.Matching.Scan;
import dev.wick.lisp.builtin.match.StringCache;
import dev.wick.lisp.builtin.string.WordCharacters;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.CharSet;
import dev.wick.lisp.regex.Regex;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** Runs patterns over the current buffer. */
@Service
public final class Searches {
  private final Interpreter lisp;
  private final Buffers buffers;
  private final Matching matching;
  private final SyntaxTables syntax;
  private final StringCache<CharSet> skipSets = new StringCache<>();

  /** Kept so that a run of searches decodes each stretch of text once. */
  private @Nullable BufferSubject subject;

  private Searches(Interpreter lisp, Buffers buffers, Matching matching, SyntaxTables syntax) {
    this.lisp = lisp;
    this.buffers = buffers;
    this.matching = matching;
    this.syntax = syntax;
  }

  /** Registers searching and syntax tables, and makes the engine's matching aware of buffers. */
  public static void install(Interpreter lisp, Buffers buffers) {
    SyntaxTables syntax = new SyntaxTables(lisp, buffers.propertyRules());
    Matching matching = lisp.service(Matching.class);
    matching.setHost(new BufferMatchHost(buffers, syntax));
    lisp.register(SyntaxTables.class, syntax);
    lisp.register(WordCharacters.class, syntax);
    lisp.register(Searches.class, new Searches(lisp, buffers, matching, syntax));
  }

  /** The bounds of the match at point, or null. The match data stays as it is. */
  int @Nullable [] matchAtPoint(LispString pattern, Dialect dialect) {
    Buffer buffer = buffers.current();
    return find(Scan.HERE, matching.compile(pattern, dialect), buffer.point(), buffer.pointMax());
  }

  /** Makes {@code bounds} the match data unless they are null, and tells whether it did. */
  boolean record(int @Nullable [] bounds) {
    if (bounds != null) {
      matching.record(new MatchData(bounds, buffers.current()));
    }
    return bounds != null;
  }

  /**
   * Moves to the match number {@code count} from point, backward if that is negative, and returns
   * the new point. On failure {@code noerror} decides, as it does for {@code search-forward}.
   */
  Object search(
      LispString pattern, Dialect dialect, @Nullable Position bound, Object noerror, long count) {
    Buffer buffer = buffers.current();
    boolean forward = count > 0;
    int at = buffer.point();
    int limit = Position.orElse(bound, forward ? buffer.pointMax() : buffer.pointMin());
    if (forward ? limit < at : limit > at) {
      throw Errors.error("Invalid search bound (wrong side of point)");
    }
    limit = buffer.clamp(limit);
    if (count == 0) {
      record(new int[] {at, at});
      return (long) at;
    }
    Regex regex = matching.compile(pattern, dialect);
    for (long left = Math.abs(count); left > 0; left--) {
      lisp.checkQuit();
      int[] bounds = find(forward ? Scan.FORWARD : Scan.BACKWARD, regex, at, limit);
      if (bounds == null) {
        return fail(pattern, noerror, limit);
      }
      record(bounds);
      at = bounds[forward ? 1 : 0];
    }
    buffer.setPoint(at);
    return (long) at;
  }

  /** Moves over the characters that {@code spec} lists, and returns the distance. */
  long skip(Walker walker, LispString spec) {
    CharSet set = skipSets.get(spec, 0);
    if (set == null) {
      set = SkipSpec.parse(spec);
      skipSets.put(spec, 0, set);
    }
    SyntaxView view = syntax.viewOf(buffers.current());
    while (walker.hasNext() && set.contains(walker.nextCharacter(), walker.nextPosition(), view)) {
      walker.advance();
    }
    return walker.movePoint();
  }

  private Object fail(LispString pattern, Object noerror, int limit) {
    if (noerror == NIL) {
      throw new LispError("search-failed", pattern);
    }
    if (noerror != T) {
      buffers.current().setPoint(limit);
    }
    return NIL;
  }

  private int @Nullable [] find(Scan scan, Regex regex, int from, int bound) {
    Buffer buffer = buffers.current();
    if (subject == null || !subject.stillShows(buffer)) {
      subject = new BufferSubject(buffer);
    }
    return matching.find(scan, regex, subject, syntax.viewOf(buffer), from, bound);
  }
}
