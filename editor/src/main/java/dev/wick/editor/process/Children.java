package dev.wick.editor.process;

import dev.wick.editor.loop.EventLoop;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The programs that one editor has started. Only the Lisp thread uses this. */
@Service
public final class Children {
  private final Detachment detachment = new Detachment();
  private final Interpreter lisp;
  private final EventLoop loop;
  private final List<Child> started = new ArrayList<>();
  private final Semaphore news = new Semaphore(0);

  /** Makes an empty set, whose members will report through {@code loop}. */
  public Children(Interpreter lisp, EventLoop loop) {
    this.lisp = lisp;
    this.loop = loop;
  }

  /** Starts a child. Unless it is nil, the function {@code listener} is called when it has news. */
  Child start(Launch launch, Object listener) throws IOException {
    started.removeIf(child -> !child.isAlive());
    Child child = Child.watching(launch.start(detachment), () -> announce(listener));
    started.add(child);
    return child;
  }

  private void announce(Object listener) {
    if (listener != Symbol.NIL) {
      loop.submit(() -> lisp.funcall(listener));
    }
    news.release();
  }

  /** Waits for news in real time, whatever the editor's clock, and tells whether any came. */
  boolean awaitNews(Duration limit) {
    boolean came = false;
    try {
      came = news.tryAcquire(limit.toNanos(), TimeUnit.NANOSECONDS);
      news.drainPermits();
    } catch (InterruptedException e) {
      lisp.requestQuit();
    }
    lisp.checkQuit();
    return came;
  }

  /** Hangs up on every child, as a closing terminal would. */
  public void hangUp() {
    for (Child child : started) {
      child.hangUp();
    }
    started.clear();
  }
}
