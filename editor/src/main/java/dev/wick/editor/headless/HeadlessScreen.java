package dev.wick.editor.headless;

import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Screen;
import dev.wick.editor.screen.Size;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps what was painted last. */
final class HeadlessScreen implements Screen {
  private volatile Size size;
  private volatile Grid shown;
  private final AtomicInteger bells = new AtomicInteger();

  HeadlessScreen(Size size) {
    this.size = size;
    shown = new Grid(size);
  }

  Grid shown() {
    return shown;
  }

  int bells() {
    return bells.get();
  }

  void resize(Size newSize) {
    size = newSize;
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public ColorDepth colorDepth() {
    return ColorDepth.TRUE_COLOR;
  }

  @Override
  public void paint(Grid grid) {
    shown = grid.copy();
  }

  @Override
  public void bell() {
    bells.incrementAndGet();
  }

  /** Nothing else writes on this screen, so what it shows is never in doubt. */
  @Override
  public void invalidate() {}

  /** There is no shell to go back to, so the editor resumes at once. */
  @Override
  public void suspend() {}
}
