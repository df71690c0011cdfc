package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor;
import dev.wick.editor.text.Anchors;
import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.Text;
import dev.wick.lisp.value.PropertyRuns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A buffer's text with everything that must move when it changes: point, the accessible portion,
 * markers and properties. Nothing here checks, records or runs hooks.
 */
final class Contents {
  private final Text text;
  private final Anchors anchors;
  private final PropertyRuns properties;
  private final ColumnTrails columnTrails;

  /** All the contents that share this text, this one included. */
  private final List<Contents> views;

  private final Overlays overlays = new Overlays();
  private int point = 1;
  private int pointMin = 1;
  private int pointMax = 1;

  Contents() {
    text = new Text();
    anchors = new Anchors();
    properties = new PropertyRuns();
    columnTrails = new ColumnTrails();
    views = new ArrayList<>(1);
    views.add(this);
  }

  /** Another view of a text, with a point, an accessible portion and overlays of its own. */
  Contents(Contents base) {
    text = base.text;
    anchors = base.anchors;
    properties = base.properties;
    columnTrails = base.columnTrails;
    views = base.views;
    point = base.point;
    pointMin = base.pointMin;
    pointMax = base.pointMax;
    views.add(this);
  }

  /** Deletes the overlays and stops following the text. */
  void close() {
    overlays.clear();
    views.remove(this);
  }

  /** Makes all markers and overlays belong to a buffer that has taken this text over. */
  void handTo(Buffer owner) {
    for (Marker marker : markers()) {
      marker.handTo(owner);
    }
    for (Overlay overlay : overlays.all()) {
      overlay.handTo(owner);
    }
  }

  /** Detaches the markers of one of the buffers that share this text. */
  void detachMarkersOf(Buffer owner) {
    for (Marker marker : markers()) {
      if (marker.buffer() == owner) {
        marker.detach();
      }
    }
  }

  /** The markers into this text, whichever buffer they belong to. */
  private List<Marker> markers() {
    List<Marker> markers = new ArrayList<>();
    for (Anchor anchor : anchors.between(0, text.length())) {
      if (anchor.holder() instanceof Marker marker) {
        markers.add(marker);
      }
    }
    return markers;
  }

  ColumnTrails columnTrails() {
    return columnTrails;
  }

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
    columnTrails.forgetFrom(point);
    for (int i = 0; i < views.size(); i++) {
      views.get(i).followInsertion(offset + 1, length, how);
    }
    point = offset + 1 + length;
    pointMin = Math.min(pointMin, offset + 1);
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
    properties.delete(from, to);
    properties.insert(from, length);
    columnTrails.forgetFrom(span.start());
    int ownPoint =
        point > span.start() ? Math.max(point, span.end()) + length - span.length() : point;
    for (int i = 0; i < views.size(); i++) {
      views.get(i).followReplacement(span, length);
    }
    point = ownPoint;
  }

  private void followInsertion(int position, int length, Insertion how) {
    overlays.inserted(position, length, how);
    int lastStaying = how.pushesMarkers() ? position - 1 : position;
    point += point > lastStaying ? length : 0;
    pointMin += pointMin > lastStaying ? length : 0;
    pointMax += pointMax >= position ? length : 0;
  }

  private void followReplacement(Span span, int length) {
    overlays.replaced(span, length);
    int gain = length - span.length();
    point = point > span.start() ? span.relocate(point, gain) : point;
    pointMin = pointMin > span.start() ? span.relocate(pointMin, gain) : pointMin;
    pointMax = span.relocate(pointMax, gain);
  }

  /** Changes the characters of a span for as many others. Nothing moves. */
  void overwrite(Span span, Fragment fragment) {
    fragment.replaceIn(text, span.start() - 1, span.end() - 1);
    columnTrails.forgetFrom(span.start());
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
    IntUnaryOperator byPosition = position -> mapping.applyAsInt(position - 1) + 1;
    for (Contents view : views) {
      view.overlays.remap(new Span(1, oldSize + 1), byPosition);
      view.point = byPosition.applyAsInt(view.point);
      view.pointMin = byPosition.applyAsInt(view.pointMin);
      view.pointMax =
          view.pointMax > oldSize ? recoded.length() + 1 : byPosition.applyAsInt(view.pointMax);
    }
    text.replace(0, oldSize, recoded);
    columnTrails.forgetFrom(1);
  }

  /** Gives point and each marker the position that the mapping has for its present one. */
  void remap(Span span, IntUnaryOperator mapping) {
    for (Anchor anchor : anchors.between(span.start() - 1, span.end() - 1)) {
      anchors.move(anchor, mapping.applyAsInt(anchor.offset() + 1) - 1);
    }
    for (Contents view : views) {
      view.overlays.remap(span, mapping);
    }
    if (point >= span.start() && point <= span.end()) {
      point = mapping.applyAsInt(point);
    }
  }
}
