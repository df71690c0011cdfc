package dev.wick.editor.syntax;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.lisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Steps through a buffer one character at a time, in one direction, up to a limit. */
public final class Walker {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

  private final Interpreter lisp;
  private final Buffer buffer;
  private final int limit;
  private final int step;
  private int position;

  private Walker(Interpreter lisp, Buffer buffer, int limit, int step) {
    this.lisp = lisp;
    this.buffer = buffer;
    this.limit = limit;
    this.step = step;
    this.position = buffer.point();
  }

  /** Starts at point. Without a limit, it can go to the end of the accessible portion. */
  public static Walker forward(Interpreter lisp, Buffer buffer, @Nullable Position limit) {
    int end = buffer.clamp(Position.orElse(limit, buffer.pointMax()));
    return new Walker(lisp, buffer, Math.max(end, buffer.point()), 1);
  }

  /** Starts at point. Without a limit, it can go to the start of the accessible portion. */
  public static Walker backward(Interpreter lisp, Buffer buffer, @Nullable Position limit) {
    int end = buffer.clamp(Position.orElse(limit, buffer.pointMin()));
    return new Walker(lisp, buffer, Math.min(end, buffer.point()), -1);
  }

  public boolean hasNext() {
    return position != limit;
  }

  /** The position of the character that the next step passes. */
  public int nextPosition() {
    return step > 0 ? position : position - 1;
  }

  public int nextCharacter() {
    return buffer.charAt(nextPosition());
  }

  public void advance() {
    position += step;
    if (position % STEPS_BETWEEN_CHECKS == 0) {
      lisp.checkQuit();
    }
  }

  /** Moves point to where the walk has got, and returns how far that is. */
  public long movePoint() {
    int distance = position - buffer.point();
    buffer.setPoint(position);
    return distance;
  }

  boolean goesForward() {
    return step > 0;
  }
}
