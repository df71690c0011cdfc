package dev.wick.editor.screen;

/** The screen that nobody sees, which gives windows a size in batch mode. */
public final class BatchScreen implements Screen {
  @Override
  public Size size() {
    return new Size(80, 25);
  }

  @Override
  public ColorDepth colorDepth() {
    return ColorDepth.NONE;
  }

  @Override
  public void paint(Grid grid) {}
}
