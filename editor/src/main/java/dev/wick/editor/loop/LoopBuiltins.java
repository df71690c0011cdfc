package dev.wick.editor.loop;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.input.InputEvent;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The primitives under reading input, waiting and running commands. */
final class LoopBuiltins {
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final long NANOS_PER_MICRO = 1_000;

  private LoopBuiltins() {}

  @Builtin(
      name = "input--take",
      doc = "Remove and return the front end's next event, or nil if there is none.")
  static Object take(Interpreter lisp, EventLoop loop) {
    InputEvent event = loop.take();
    return event == null ? NIL : LispEvents.toLisp(lisp, event);
  }

  @Builtin(
      name = "input--waiting",
      doc =
          """
          Say what kind of event the front end has ready, without removing it.
          The value is `typing' for the user's input, `notice' for a resize or a
          hang-up, and nil if there is no event.""")
  static Object waiting(Interpreter lisp, EventLoop loop) {
    InputEvent event = loop.peek();
    if (event == null) {
      return NIL;
    }
    boolean notice = event instanceof InputEvent.Resize || event instanceof InputEvent.HangUp;
    return lisp.intern(notice ? "notice" : "typing");
  }

  @Builtin(name = "input--discard-typing", doc = "Drop the typing that the front end has queued.")
  static void discardTyping(EventLoop loop) {
    loop.discardTyping();
  }

  @Builtin(name = "wait--now", doc = "Return the time in whole microseconds since the epoch.")
  static long now(EventLoop loop) {
    Instant now = loop.now();
    return now.getEpochSecond() * MICROS_PER_SECOND + now.getNano() / NANOS_PER_MICRO;
  }

  @Builtin(
      name = "wait--block",
      doc =
          """
          Wait until something happens, or until DEADLINE unless that is nil.
          DEADLINE is a time as `wait--now' gives it.  Non-nil TYPING means that
          the wait is for input.  The wait may end for no reason.""")
  static void block(EventLoop loop, @Nullable Long deadline, boolean typing) {
    loop.await(
        deadline == null
            ? null
            : Instant.ofEpochSecond(
                deadline / MICROS_PER_SECOND, deadline % MICROS_PER_SECOND * NANOS_PER_MICRO),
        typing ? Timeline.Purpose.INPUT : Timeline.Purpose.SLEEP);
  }

  @Builtin(
      name = "wait--run-task",
      doc = "Run one piece of work that another thread has left.  Return nil if there is none.")
  static boolean runTask(EventLoop loop) {
    return loop.runTask();
  }

  @Builtin(
      name = "command--start-undo-step",
      doc = "End the changes made so far as one step of undo in each changed buffer.")
  static void startUndoStep(Buffers buffers) {
    buffers.undoBoundaries().beforeCommand();
  }
}
