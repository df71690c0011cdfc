package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import java.time.InstantSource;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Giving a buffer new text while disturbing it as little as possible. */
final class ReplacementBuiltins {
  private static final int DEFAULT_MAX_COSTS = 1_000_000;
  private static final int MILLIS_PER_SECOND = 1000;

  private ReplacementBuiltins() {}

  @Builtin(
      name = "replace-buffer-contents",
      interactive = "bSource buffer: ",
      doc =
          """
          Make the accessible text equal to that of the buffer SOURCE, with few edits.
          Markers and properties stay with the text that the two have in common.  A stretch
          that needs more than MAX-COSTS edits is replaced whole.  So is all that remains
          after MAX-SECS seconds, and the value is then nil instead of t.""")
  static boolean replaceBufferContents(
      Interpreter lisp,
      Environment environment,
      Buffers buffers,
      Object source,
      @Opt Object maxSecs,
      @Nullable Long maxCosts) {
    Buffer target = buffers.current();
    Buffer origin = buffers.requireLive(source);
    if (origin == target) {
      throw Errors.error("Cannot replace a buffer with itself");
    }
    InstantSource clock = environment.clock();
    double deadline =
        maxSecs == NIL
            ? Double.POSITIVE_INFINITY
            : clock.millis() + Conversions.toDouble(maxSecs) * MILLIS_PER_SECOND;
    long deepest = maxCosts == null ? DEFAULT_MAX_COSTS : maxCosts;
    IntPredicate mayContinue =
        depth -> {
          lisp.checkQuit();
          return depth <= deepest && clock.millis() <= deadline;
        };
    List<Diff.Hunk> hunks =
        Diff.between(accessibleText(target), accessibleText(origin), mayContinue);
    boolean inTime = clock.millis() <= deadline;
    if (!hunks.isEmpty()) {
      apply(lisp, buffers, origin, hunks);
    }
    return inTime;
  }

  private static void apply(
      Interpreter lisp, Buffers buffers, Buffer origin, List<Diff.Hunk> hunks) {
    Buffer target = buffers.current();
    Span whole = target.edits().prepareUnchanged(target.accessibleSpan());
    Marker point = Marker.at(target, target.point());
    try (DynamicScope unused = lisp.bind("inhibit-modification-hooks", T)) {
      for (int i = hunks.size() - 1; i >= 0; i--) {
        Diff.Hunk hunk = hunks.get(i);
        Span added = new Span(origin.pointMin() + hunk.newFrom(), origin.pointMin() + hunk.newTo());
        target.delete(new Span(whole.start() + hunk.oldFrom(), whole.start() + hunk.oldTo()));
        target.setPoint(whole.start() + hunk.oldFrom());
        target.edits().insert(Fragment.of(origin, added, target), Insertion.PLAIN);
      }
    } finally {
      target.setPoint(point.positionOr(1));
      point.detach();
    }
    buffers.changeHooks().after(target, target.accessibleSpan(), whole.length());
  }

  private static int[] accessibleText(Buffer buffer) {
    return buffer.text().characters(buffer.pointMin() - 1, buffer.pointMax() - 1);
  }
}
