package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor;
import dev.wick.editor.text.Anchors;
import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.Text;
import dev.wick.lisp.value.PropertyRuns;
import java.util.function.IntUnaryOperator;

/**
 * A buffer's text with everything that must move when it changes: point, the accessible portion,
 * markers and properties. Nothing here checks, records or runs hooks.
 */
final class Contents {
  private final Text text = new Text();
  private final Anchors anchors = new Anchors();
  private final PropertyRuns properties = new PropertyRuns();
  private final Overlays overlays = new Overlays();
  private int point = 1;
  private int pointMin = 1;
  private int pointMax = 1;

  Text text() {
    return text;
  }

  Anchors anchors() {
    return anchors;
  }

  PropertyRuns properties() {
    return properties;
  }

  Overlays overlays() {
    return overlays;
  }

  int point() {
    return point;
  }

  int pointMin() {
    return pointMin;
  }

  int pointMax() {
    return pointMax;
  }

  int clamp(long position) {
    return (int) Math.max(pointMin, Math.min(pointMax, position));
  }

  void setPoint(int position) {
    point = clamp(position);
  }

  void narrow(int start, int end) {
    pointMin = start;
    pointMax = end;
    setPoint(point);
  }

  /** Inserts at point, and leaves point after the new text, which has no properties. */
  void insert(Fragment fragment, Insertion how) {
    int offset = point - 1;
    int length = fragment.length();
    fragment.replaceIn(text, offset, offset);
    if (how.pushesMarkers()) {
      anchors.insertedBeforeAll(offset, length);
    } else {
      anchors.inserted(offset, length);
    }
    properties.insert(offset, length);
    overlays.inserted(point, length, how);
    point += length;
    pointMax += length;
  }

  /** Replaces an accessible span with text that has no properties. */
  void replace(Span span, Fragment fragment) {
    int from = span.start() - 1;
    int to = span.end() - 1;
    int length = fragment.length();
    fragment.replaceIn(text, from, to);
    if (span.isEmpty()) {
      anchors.inserted(from, length);
    } else {
      anchors.replaced(from, to, length);
    }
    overlays.replaced(span, length);
    properties.delete(from, to);
    properties.insert(from, length);
    if (point > span.start()) {
      point = Math.max(point, span.end()) + length - span.length();
    }
    pointMax += length - span.length();
  }

  /** Changes the characters of a span for as many others. Nothing moves. */
  void overwrite(Span span, Fragment fragment) {
    fragment.replaceIn(text, span.start() - 1, span.end() - 1);
  }

  /** Takes another form of the same text, with offsets moved as the mapping says. No narrowing. */
  void recode(ReadableText recoded, IntUnaryOperator mapping) {
    int oldSize = text.length();
    PropertyRuns old = properties.slice(0, oldSize);
    properties.set(0, oldSize, NIL);
    for (int offset = 0; offset < oldSize; offset = old.runEnd(offset)) {
      int end = Math.min(old.runEnd(offset), oldSize);
      properties.set(mapping.applyAsInt(offset), mapping.applyAsInt(end), old.at(offset));
    }
    for (Anchor anchor : anchors.between(0, oldSize)) {
      anchors.move(anchor, mapping.applyAsInt(anchor.offset()));
    }
    overlays.remap(new Span(1, oldSize + 1), position -> mapping.applyAsInt(position - 1) + 1);
    text.replace(0, oldSize, recoded);
    point = mapping.applyAsInt(point - 1) + 1;
    pointMax = text.length() + 1;
  }

  /** Gives point and each marker the position that the mapping has for its present one. */
  void remap(Span span, IntUnaryOperator mapping) {
    for (Anchor anchor : anchors.between(span.start() - 1, span.end() - 1)) {
      anchors.move(anchor, mapping.applyAsInt(anchor.offset() + 1) - 1);
    }
    overlays.remap(span, mapping);
    if (point >= span.start() && point <= span.end()) {
      point = mapping.applyAsInt(point);
    }
  }
}
