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
  private static final long HANG_UP_PATIENCE_MILLIS = 250;

  /** How often Lisp may ignore a hang-up before neither a handler nor inhibit-quit protects it. */
  private static final int HANG_UP_WARNINGS = 6;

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
    if (event instanceof InputEvent.HangUp hangUp) {
      watch(() -> endIfIgnored(hangUp));
    } else if (event instanceof InputEvent.CharacterKey key && key.isQuit()) {
      watch(() -> quitIfIgnored(event));
    } else if (!(event instanceof InputEvent.Resize)) {
      lisp.noteInput();
    }
    alarm.ring();
  }

  private void watch(Runnable work) {
    Thread watcher = new Thread(work, "wick-interrupter");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void quitIfIgnored(InputEvent event) {
    try {
      long seen = reads.get();
      while (!input.awaitTaken(event, Duration.ofMillis(QUIT_PATIENCE_MILLIS))) {
        if (reads.get() == seen && input.discard(event)) {
          lisp.requestQuit();
          alarm.ring();
        }
        seen = reads.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void endIfIgnored(InputEvent.HangUp event) {
    try {
      long seen = reads.get();
      for (int round = 0;
          !input.awaitTaken(event, Duration.ofMillis(HANG_UP_PATIENCE_MILLIS));
          round++) {
        if (reads.get() == seen) {
          int warnings = round;
          lisp.interject(() -> press(event, warnings));
          alarm.ring();
        }
        seen = reads.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs on the Lisp thread. A quit comes first, so that keys typed ahead are still read. */
  private void press(InputEvent.HangUp event, int warnings) {
    boolean batch = lisp.isOn("noninteractive");
    if (warnings >= HANG_UP_WARNINGS || (batch && !lisp.isOn("inhibit-quit"))) {
      if (input.discard(event)) {
        lisp.call("exit--hang-up", (long) event.exitStatus());
      }
    } else if (!batch) {
      lisp.requestQuit();
    }
  }
}
