package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor.Gravity;
import dev.wick.lisp.value.Composite;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Opaque;
import org.jspecify.annotations.Nullable;

/** Properties for a stretch of a buffer. Its ends follow edits, and it is no part of the text. */
public final class Overlay implements Opaque, Composite {
  private final PropertyRules rules;
  private final Gravity front;
  private final Gravity rear;
  private Object plist = NIL;
  private @Nullable Buffer buffer;
  private IntervalTree.@Nullable Node<Overlay> place;

  Overlay(PropertyRules rules, Gravity front, Gravity rear) {
    this.rules = rules;
    this.front = front;
    this.rear = rear;
  }

  /** Converts an argument of a built-in. */
  public static Overlay fromLisp(Object value) {
    if (value instanceof Overlay overlay) {
      return overlay;
    }
    throw Errors.wrongType("overlayp", value);
  }

  /** The first position, or 0 for a deleted overlay. */
  public int start() {
    return place == null ? 0 : place.start();
  }

  /** The position after the last character, or 0 for a deleted overlay. */
  public int end() {
    return place == null ? 0 : place.start() + place.length();
  }

  /** The value of a property, as {@code overlay-get} finds it. */
  public Object get(Object property) {
    return rules.valueInOverlay(plist, property);
  }

  /** Whether the overlay counts in a window. Every overlay counts for nil. */
  public boolean appliesIn(Object window) {
    if (window == NIL) {
      return true;
    }
    Object own = get("window");
    return own == window || !(own instanceof Opaque other && other.typeName().equals("window"));
  }

  Object get(String property) {
    return get(rules.symbol(property));
  }

  void put(Object property, Object value) {
    plist = PropertyLists.with(plist, property, value);
    if (buffer != null) {
      buffer.overlays().countChange();
      evaporateIfEmpty();
    }
  }

  Object properties() {
    return Lists.of(Lists.toArray(plist));
  }

  @Nullable Buffer buffer() {
    return buffer;
  }

  Gravity front() {
    return front;
  }

  Gravity rear() {
    return rear;
  }

  /** A number that is larger for an overlay that was made or moved later. */
  long age() {
    return place == null ? 0 : place.serial();
  }

  /** Covers the part of the span that lies in a live buffer. */
  void moveTo(Buffer target, Span span) {
    delete();
    int last = target.size() + 1;
    int start = Math.max(1, Math.min(span.start(), last));
    buffer = target;
    place = target.overlays().add(this, start, Math.max(start, Math.min(span.end(), last)));
  }

  /** Records that the overlay, with all its neighbours, now belongs to another buffer. */
  void handTo(Buffer owner) {
    buffer = owner;
  }

  /** A like overlay at the same positions of a buffer. */
  void copyTo(Buffer target) {
    Overlay copy = new Overlay(rules, front, rear);
    copy.plist = plist;
    copy.moveTo(target, new Span(start(), end()));
  }

  void evaporateIfEmpty() {
    if (place != null && place.length() == 0 && get("evaporate") != NIL) {
      delete();
    }
  }

  void delete() {
    if (buffer != null && place != null) {
      buffer.overlays().remove(place);
    }
    buffer = null;
    place = null;
  }

  @Override
  public Object contents() {
    return Lists.of(buffer == null ? NIL : buffer, (long) start(), (long) end(), plist);
  }

  @Override
  public String typeName() {
    return "overlay";
  }

  @Override
  public String printed() {
    return buffer == null
        ? "#<overlay in no buffer>"
        : "#<overlay from " + start() + " to " + end() + " in " + buffer.name() + ">";
  }
}
