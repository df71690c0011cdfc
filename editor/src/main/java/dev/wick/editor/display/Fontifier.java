package dev.wick.editor.display;

import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Has Lisp run {@code fontification-functions} on the text that a window is about to show. */
record Fontifier(Interpreter lisp, Windows windows) {
  /** Fontifying can hide text and so bring more into view, but must not go on for ever. */
  private static final int MOST_PASSES = 16;

  /** Returns whether any function ran. It may have changed anything. */
  boolean fontify(Window window) {
    List<Object> done = List.of();
    boolean wasPlain = false;
    int passes = 0;
    for (; passes < MOST_PASSES && isWanted(window); passes++) {
      Viewport viewport = new Viewport(lisp, windows, window);
      boolean plain = viewport.layout().adornments.areAbsent();
      // Faces alone move no text.
      if (plain && wasPlain) {
        break;
      }
      wasPlain = plain;
      List<Object> bounds = shownBounds(viewport);
      if (bounds.equals(done)
          || lisp.call("fontification--run", window.buffer(), Lists.of(bounds.toArray()))
              == Symbol.NIL) {
        break;
      }
      done = bounds;
    }
    return passes > 0;
  }

  private boolean isWanted(Window window) {
    return window.isLive() && new Settings(lisp, window.buffer()).isOn("fontification-functions");
  }

  /** Returns the start and the end of each stretch of text in view, in one flat list. */
  private static List<Object> shownBounds(Viewport viewport) {
    viewport.followPoint();
    List<Object> bounds = new ArrayList<>();
    long start = viewport.start();
    for (int index = 0; index < viewport.body().height(); index++) {
      long next = viewport.layout().afterPlainRow(start);
      if (next != Places.NONE) {
        Row.addShown(bounds, Places.position(start), Places.position(next));
        start = next;
        continue;
      }
      Row row = viewport.layout().rowAt(start);
      row.addShownBounds(bounds);
      if (row.isLast()) {
        break;
      }
      start = row.next();
    }
    return bounds;
  }
}
