package dev.wick.editor.loop;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.Interpreter;
import java.time.Instant;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The Lisp thread's view of everything that happens outside it. */
@Service
public final class EventLoop {
  private final Interpreter lisp;
  private final InputQueue input;
  private final Timeline timeline;
  private final Alarm alarm = new Alarm();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Interrupter interrupter;
  private @Nullable Runnable chore;

  private EventLoop(Interpreter lisp, InputQueue input, Timeline timeline) {
    this.lisp = lisp;
    this.input = input;
    this.timeline = timeline;
    interrupter = new Interrupter(lisp, input, alarm);
  }

  /** Returns a loop that is the reader of {@code input}. */
  public static EventLoop reading(Interpreter lisp, InputQueue input, Timeline timeline) {
    EventLoop loop = new EventLoop(lisp, input, timeline);
    input.onPost(loop.interrupter);
    return loop;
  }

  /**
   * Has the Lisp thread run {@code task} when it next waits, as it runs a timer. Any thread may
   * call this; it is the way in for the output of processes.
   */
  public void submit(Runnable task) {
    tasks.add(task);
    alarm.ring();
  }

  /** Has the Lisp thread do {@code work} once, when it first finds no input to act on. */
  public void whenFirstIdle(Runnable work) {
    chore = work;
  }

  /** Returns what wakes the Lisp thread, and tells when it is at rest. */
  public Alarm alarm() {
    return alarm;
  }

  Instant now() {
    return timeline.instant();
  }

  @Nullable InputEvent peek() {
    return input.peek();
  }

  @Nullable InputEvent take() {
    interrupter.noteProgress();
    return input.poll();
  }

  void discardTyping() {
    input.discardTyping();
  }

  /** Runs the oldest task, and tells whether there was one. */
  boolean runTask() {
    Runnable task = tasks.poll();
    if (task != null) {
      task.run();
    }
    return task != null;
  }

  void await(@Nullable Instant deadline, Timeline.Purpose purpose) {
    // An earlier wait may have used up the ring that announced these.
    if (!tasks.isEmpty() || (purpose == Timeline.Purpose.INPUT && input.hasPending())) {
      return;
    }
    Runnable work = chore;
    if (work != null && purpose == Timeline.Purpose.INPUT) {
      chore = null;
      work.run();
    }
    try {
      lisp.tiers().notePause();
      timeline.await(alarm, deadline, purpose);
    } catch (InterruptedException e) {
      // Leaving the thread interrupted would close the next file that it writes.
      lisp.requestQuit();
    }
  }
}
