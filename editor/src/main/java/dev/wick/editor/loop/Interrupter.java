package dev.wick.editor.loop;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import dev.wick.lisp.eval.Interpreter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Tells the Lisp thread about new events, and interrupts it for C-g and for a hang-up.
 *
 * <p>Both first wait their turn like any key, so that a burst of typing that ends in C-g loses
 * nothing. They interrupt only once Lisp has stopped reading.
 */
final class Interrupter implements Consumer<InputEvent> {
  private static final long QUIT_PATIENCE_MILLIS = 150;
  private static final long HANG_UP_PATIENCE_MILLIS = 500;

  private final Interpreter lisp;
  private final InputQueue input;
  private final Alarm alarm;
  private final AtomicLong reads = new AtomicLong();

  Interrupter(Interpreter lisp, InputQueue input, Alarm alarm) {
    this.lisp = lisp;
    this.input = input;
    this.alarm = alarm;
  }

  void noteProgress() {
    reads.incrementAndGet();
  }

  @Override
  public void accept(InputEvent event) {
    if (event instanceof InputEvent.HangUp) {
      watch(event, HANG_UP_PATIENCE_MILLIS);
    } else if (event instanceof InputEvent.CharacterKey key && key.isQuit()) {
      watch(event, QUIT_PATIENCE_MILLIS);
    } else if (!(event instanceof InputEvent.Resize)) {
      lisp.noteInput();
    }
    alarm.ring();
  }

  private void watch(InputEvent event, long patience) {
    Thread watcher = new Thread(() -> interruptIfIgnored(event, patience), "wick-interrupter");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void interruptIfIgnored(InputEvent event, long patience) {
    try {
      long seen = reads.get();
      while (!input.awaitTaken(event, Duration.ofMillis(patience))) {
        if (reads.get() == seen && (event instanceof InputEvent.HangUp || input.discard(event))) {
          lisp.requestQuit();
          alarm.ring();
        }
        seen = reads.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
