package dev.wick.editor.process;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Opaque;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A running or finished program, with the threads that serve its pipes. */
final class Child implements Opaque {
  private static final int SIGNAL_BASE = 128;
  private static final long HANG_UP_MILLIS = 200;

  /** ABRT, KILL, SEGV and TERM, whose codes programs rarely choose for an exit of their own. */
  private static final Set<Integer> USUALLY_FATAL = Set.of(6, 9, 11, 15);

  final Inflow output;
  final Inflow errors;
  final Outflow input;
  private final Process process;
  private final Set<Integer> signalsSent = new HashSet<>();
  private volatile boolean finished;

  private Child(Process process, Runnable announce) {
    this.process = process;
    output = new Inflow(process.getInputStream(), announce);
    errors = new Inflow(process.getErrorStream(), announce);
    input = new Outflow(process.getOutputStream());
  }

  /** Returns a child that calls {@code announce}, on any thread, when it has output or ends. */
  static Child watching(Process process, Runnable announce) {
    Child child = new Child(process, announce);
    spawn(child.output::pump);
    spawn(child.errors::pump);
    spawn(child.input::pump);
    spawn(() -> child.awaitEnd(announce));
    return child;
  }

  private static void spawn(Runnable work) {
    Thread thread = new Thread(work, "wick-child");
    thread.setDaemon(true);
    thread.start();
  }

  private void awaitEnd(Runnable announce) {
    try {
      process.waitFor();
      input.close();
      output.awaitLull();
      errors.awaitLull();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    finished = true;
    announce.run();
  }

  static Child fromLisp(Object value) {
    if (value instanceof Child child) {
      return child;
    }
    throw Errors.wrongType("process--child-p", value);
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns the exit status, or minus the fatal signal, once the last output can be taken. */
  @Nullable Long outcome() {
    if (!finished) {
      return null;
    }
    // Java reports death by signal N just as it does the exit status 128 + N.
    int signal = process.exitValue() - SIGNAL_BASE;
    boolean killed = signal > 0 && (signalsSent.contains(signal) || USUALLY_FATAL.contains(signal));
    return (long) (killed ? -signal : process.exitValue());
  }

  void noteSignal(int number) {
    signalsSent.add(number);
  }

  /** Sends the signal called {@code name} to the child and to what it has started. */
  void signal(String name) throws IOException {
    if (isAlive() && !Kill.send(name, -pid())) {
      // It leads no group, so its descendants have to be found one by one.
      List<ProcessHandle> descendants = process.descendants().toList();
      Kill.send(name, pid());
      for (ProcessHandle descendant : descendants) {
        Kill.send(name, descendant.pid());
      }
    }
  }

  /** Stops listening, so that no thread waits for Lisp to take output. */
  void abandon() {
    output.abandon();
    errors.abandon();
    input.close();
  }

  void hangUp() {
    abandon();
    try {
      signal("HUP");
      if (!process.waitFor(HANG_UP_MILLIS, TimeUnit.MILLISECONDS)) {
        // A stopped child acts on the signal only once it runs again.
        signal("CONT");
      }
    } catch (IOException noShell) {
      process.destroyForcibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public String typeName() {
    return "process--child";
  }

  @Override
  public String printed() {
    return "#<child " + pid() + ">";
  }
}
