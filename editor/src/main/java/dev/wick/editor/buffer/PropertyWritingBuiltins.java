package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.PropertyChange.Kind;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;

/** Changing the text properties of buffers and strings. */
final class PropertyWritingBuiltins {
  private PropertyWritingBuiltins() {}

  @Builtin(
      name = "put-text-property",
      doc =
          """
          Give PROPERTY the value VALUE from START to END in OBJECT.
          OBJECT is a string or a buffer, by default the current one.""")
  static void putTextProperty(
      Buffers buffers,
      Position start,
      Position end,
      Object property,
      Object value,
      @Opt PropertyHolder object) {
    new PropertyChange(Kind.ADD, property, value).apply(buffers, object, start, end);
  }

  @Builtin(
      name = "add-text-properties",
      doc =
          """
          Add the property list PROPERTIES to the text from START to END in OBJECT.
          Return t if that changed anything.""")
  static boolean addTextProperties(
      Buffers buffers,
      Position start,
      Position end,
      Object properties,
      @Opt PropertyHolder object) {
    return PropertyChange.of(Kind.ADD, properties).apply(buffers, object, start, end);
  }

  @Builtin(
      name = "set-text-properties",
      doc =
          """
          Give the text from START to END in OBJECT exactly the property list PROPERTIES.
          Return nil if it has no properties either before or after, else t.""")
  static boolean setTextProperties(
      Buffers buffers,
      Position start,
      Position end,
      Object properties,
      @Opt PropertyHolder object) {
    return PropertyChange.of(Kind.SET, properties).apply(buffers, object, start, end);
  }

  @Builtin(
      name = "remove-text-properties",
      doc =
          """
          Remove from the text from START to END in OBJECT the properties in PROPERTIES.
          That is a property list whose values do not matter.  Return t if any was there.""")
  static boolean removeTextProperties(
      Buffers buffers,
      Position start,
      Position end,
      Object properties,
      @Opt PropertyHolder object) {
    return PropertyChange.of(Kind.REMOVE, properties).apply(buffers, object, start, end);
  }

  @Builtin(
      name = "remove-list-of-text-properties",
      doc =
          """
          Remove from the text from START to END in OBJECT the properties listed in NAMES.
          Return t if any was there.""")
  static boolean removeListOfTextProperties(
      Buffers buffers, Position start, Position end, Object names, @Opt PropertyHolder object) {
    ListBuilder plist = new ListBuilder();
    for (Object name : Lists.toArray(names)) {
      plist.add(name);
      plist.add(NIL);
    }
    return removeTextProperties(buffers, start, end, plist.build(), object);
  }

  @Builtin(
      name = "add-face-text-property",
      doc =
          """
          Add FACE to the faces of the text from START to END in OBJECT.
          It takes precedence over those already there, unless APPEND is non-nil.""")
  static void addFaceTextProperty(
      Interpreter lisp,
      Buffers buffers,
      Position start,
      Position end,
      Object face,
      @Opt boolean append,
      PropertyHolder object) {
    Kind kind = append ? Kind.APPEND_FACE : Kind.PREPEND_FACE;
    new PropertyChange(kind, lisp.intern("face"), face).apply(buffers, object, start, end);
  }
}
