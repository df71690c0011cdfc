package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.PropertyRuns;
import java.util.function.Predicate;

/** Reading and searching the text properties of buffers and strings. */
final class PropertyReadingBuiltins {
  private PropertyReadingBuiltins() {}

  @Builtin(
      name = "text-properties-at",
      doc =
          """
          Return the property list of the character at POSITION in OBJECT.
          OBJECT is a string or a buffer, by default the current one.""")
  static Object textPropertiesAt(Position position, @Opt PropertyHolder object) {
    return object.at(object.checked(position));
  }

  @Builtin(
      name = "get-text-property",
      doc =
          """
          Return the value of PROP for the character at POSITION in OBJECT.
          OBJECT is a string or a buffer, by default the current one.  If the character
          lacks PROP, try its `category' symbol, `char-property-alias-alist' and
          `default-text-properties'.""")
  static Object getTextProperty(
      Buffers buffers, Position position, Object prop, @Opt PropertyHolder object) {
    return buffers.propertyRules().valueIn(textPropertiesAt(position, object), prop);
  }

  @Builtin(
      name = "next-property-change",
      doc =
          """
          Return the first position after POSITION in OBJECT where any property changes.
          If there is none before LIMIT or the end, return LIMIT.  A LIMIT of t gives the
          end of the present run of properties, whatever follows it.""")
  static Object nextPropertyChange(Position position, @Opt PropertyHolder object, Object limit) {
    int at = object.checked(position);
    if (limit == T) {
      return (long) object.runEnd(at, object.max());
    }
    Object start = object.at(at);
    return forward(object, at, limit, plist -> !PropertyRuns.sameProperties(plist, start));
  }

  @Builtin(
      name = "previous-property-change",
      doc =
          """
          Return the last position before POSITION in OBJECT where any property changes.
          If there is none after LIMIT or the start, return LIMIT.""")
  static Object previousPropertyChange(
      Position position, @Opt PropertyHolder object, Object limit) {
    int at = object.checked(position);
    Object start = object.at(Math.max(at - 1, object.min()));
    return backward(object, at, limit, plist -> !PropertyRuns.sameProperties(plist, start));
  }

  @Builtin(
      name = "next-single-property-change",
      doc =
          """
          Return the first position after POSITION in OBJECT where PROP changes.
          Values are compared with `eq'.  If there is none before LIMIT or the end, return LIMIT.""")
  static Object nextSinglePropertyChange(
      Buffers buffers, Position position, Object prop, @Opt PropertyHolder object, Object limit) {
    int at = object.checked(position);
    Object value = buffers.propertyRules().valueIn(object.at(at), prop);
    return forward(object, at, limit, has(buffers, prop, value).negate());
  }

  @Builtin(
      name = "previous-single-property-change",
      doc =
          """
          Return the last position before POSITION in OBJECT where PROP changes.
          Values are compared with `eq'.  If there is none after LIMIT or the start, return LIMIT.""")
  static Object previousSinglePropertyChange(
      Buffers buffers, Position position, Object prop, @Opt PropertyHolder object, Object limit) {
    int at = object.checked(position);
    Object value = buffers.propertyRules().valueIn(object.at(Math.max(at - 1, object.min())), prop);
    return backward(object, at, limit, has(buffers, prop, value).negate());
  }

  @Builtin(
      name = "text-property-any",
      doc = "Return the first position from START to END in OBJECT whose PROP is VALUE, or nil.")
  static Object textPropertyAny(
      Buffers buffers,
      Position start,
      Position end,
      Object prop,
      Object value,
      @Opt PropertyHolder object) {
    return first(object, object.span(start, end), has(buffers, prop, value), NIL);
  }

  @Builtin(
      name = "text-property-not-all",
      doc =
          "Return the first position from START to END in OBJECT whose PROP is not VALUE, or nil.")
  static Object textPropertyNotAll(
      Buffers buffers,
      Position start,
      Position end,
      Object prop,
      Object value,
      @Opt PropertyHolder object) {
    return first(object, object.span(start, end), has(buffers, prop, value).negate(), NIL);
  }

  private static Predicate<Object> has(Buffers buffers, Object property, Object value) {
    return plist -> Equality.eq(buffers.propertyRules().valueIn(plist, property), value);
  }

  private static Object forward(
      PropertyHolder object, int from, Object limit, Predicate<Object> wanted) {
    if (limit == NIL) {
      return first(object, new Span(from, object.max()), wanted, NIL);
    }
    int bound = Position.fromLisp(limit).value();
    int end = Math.max(from, Math.min(bound, object.max()));
    return first(object, new Span(from, end), wanted, (long) bound);
  }

  private static Object first(
      PropertyHolder object, Span span, Predicate<Object> wanted, Object otherwise) {
    for (int at = span.start(); at < span.end(); at = object.runEnd(at, span.end())) {
      if (wanted.test(object.at(at))) {
        return (long) at;
      }
    }
    return otherwise;
  }

  private static Object backward(
      PropertyHolder object, int from, Object limit, Predicate<Object> wanted) {
    int bound = limit == NIL ? object.min() : Position.fromLisp(limit).value();
    for (int at = from; at > Math.max(bound, object.min()); at = object.runStart(at)) {
      if (wanted.test(object.at(at - 1))) {
        return (long) at;
      }
    }
    return limit == NIL ? NIL : (Object) (long) bound;
  }
}
