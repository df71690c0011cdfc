package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Overlay;
import dev.wick.editor.buffer.Overlays;
import dev.wick.editor.window.Window;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The overlays of a buffer that count in one window. */
final class WindowOverlays {
  private final Settings settings;
  private final Object window;
  private final @Nullable Overlays overlays;

  /** The face of an overlay. */
  record Layer(Object face, long priority) {}

  WindowOverlays(Settings settings, Window window) {
    this(settings, window, settings.buffer().overlays());
  }

  private WindowOverlays(Settings settings, Object window, @Nullable Overlays overlays) {
    this.settings = settings;
    this.window = window;
    this.overlays = overlays == null || overlays.isEmpty() ? null : overlays;
  }

  /** Returns the overlays of a string, which has none. */
  static WindowOverlays none(Settings settings) {
    return new WindowOverlays(settings, NIL, null);
  }

  boolean isEmpty() {
    return overlays == null;
  }

  int nextChange(int position, int limit) {
    return overlays == null ? limit : overlays.nextBoundary(position, limit);
  }

  int previousChange(int position, int limit) {
    return overlays == null ? limit : overlays.previousBoundary(position, limit);
  }

  /** Returns the value that overlays give to a property of a character, or nil. */
  Object propertyAt(int position, Symbol name) {
    Overlay overlay = overlays == null ? null : overlays.strongestWith(position, name, window);
    return overlay == null ? NIL : overlay.get(name);
  }

  /** Returns the faces over a character, the one that wins last. */
  List<Layer> facesAt(int position) {
    if (overlays == null) {
      return List.of();
    }
    List<Layer> layers = new ArrayList<>();
    for (Overlay overlay : touching(overlays, position)) {
      Object face = get(overlay, "face");
      face = face != NIL ? face : get(overlay, "font-lock-face");
      if (face != NIL && overlay.end() > position) {
        Object priority = get(overlay, "priority");
        Object primary = priority instanceof Cons pair ? pair.car : priority;
        layers.add(new Layer(face, primary instanceof Long number ? number : 0));
      }
    }
    return layers;
  }

  /**
   * Returns the strings shown before the character at {@code position}, in order. The stronger an
   * overlay is, the closer its string is to its text.
   */
  List<LispString> stringsAt(int position) {
    if (overlays == null) {
      return List.of();
    }
    List<LispString> closing = new ArrayList<>();
    List<LispString> opening = new ArrayList<>();
    for (Overlay overlay : touching(overlays, position)) {
      boolean starts = overlay.start() == position;
      if (starts && get(overlay, "before-string") instanceof LispString before) {
        opening.add(before);
      }
      if (overlay.end() == position && get(overlay, "after-string") instanceof LispString after) {
        if (starts) {
          opening.add(after);
        } else {
          closing.add(0, after);
        }
      }
    }
    closing.addAll(opening);
    return closing;
  }

  private List<Overlay> touching(Overlays all, int position) {
    List<Overlay> found = new ArrayList<>();
    for (Overlay overlay : all.byPriority(position, position)) {
      if (overlay.appliesIn(window)) {
        found.add(overlay);
      }
    }
    return found;
  }

  private Object get(Overlay overlay, String name) {
    return overlay.get(settings.lisp().intern(name));
  }
}
