package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor.Gravity;
import dev.wick.editor.text.ReadableText;
import dev.wick.lisp.eval.LocalValues;
import dev.wick.lisp.eval.VariableScope;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named text with a point, an accessible portion and variables of its own.
 *
 * <p>The editing methods behave as Lisp's do: they respect read-only text, run the change hooks
 * with this buffer current, and record undo.
 */
public final class Buffer implements Opaque, VariableScope {
  private final Buffers buffers;
  private final LocalValues locals = new LocalValues();
  private final Ticks ticks;

  /** The buffers that share this text, with the base buffer first. */
  private List<Buffer> family;

  private Marker mark = new Marker(Gravity.STAY);
  private final UndoLog undo;
  private final Edits edits;
  private final Buffers.Hooks hooks;
  private Contents contents;
  private String name;
  private boolean live = true;
  private boolean multibyte;

  Buffer(Buffers buffers, String name, Buffers.Hooks hooks, @Nullable Buffer base) {
    ticks = base == null ? new Ticks() : base.ticks;
    contents = base == null ? new Contents() : new Contents(base.contents);
    multibyte = base == null || base.multibyte;
    family = base == null ? new ArrayList<>(1) : base.family;
    family.add(this);
    this.buffers = buffers;
    this.name = name;
    this.hooks = hooks;
    undo = new UndoLog(this, buffers);
    edits = new Edits(this, buffers, undo);
  }

  /** Supplies a built-in's {@code @Current} parameter. */
  public static Buffer current(Buffers buffers) {
    return buffers.current();
  }

  /** Converts an argument of a built-in. The buffer may be dead. */
  public static Buffer fromLisp(Object value) {
    if (value instanceof Buffer buffer) {
      return buffer;
    }
    throw Errors.wrongType("bufferp", value);
  }

  /** The name, or for a dead buffer the last one that it had. */
  public String name() {
    return name;
  }

  /** The buffer that owns the text: this one, unless it is indirect. */
  public Buffer base() {
    return family.get(0);
  }

  /** Whether the buffer has not been killed. */
  public boolean isLive() {
    return live;
  }

  /** Whether the buffer holds characters. A unibyte one holds only ASCII and raw bytes. */
  public boolean isMultibyte() {
    return multibyte;
  }

  @Override
  public LocalValues locals() {
    return locals;
  }

  /** The value that the variable has in this buffer, taking void as nil. */
  public Object valueOf(Symbol variable) {
    Object value = Variables.valueIn(variable, this);
    return value == null ? NIL : value;
  }

  /** The whole text, whatever the narrowing. Its offsets are positions minus one. */
  public ReadableText text() {
    return contents.text();
  }

  /** The text properties by offset, for reading only. */
  public PropertyRuns properties() {
    return contents.properties();
  }

  /** The value of a text property at a position, as {@code get-text-property} finds it. */
  public Object propertyAt(int position, Object property) {
    return buffers.propertyRules().valueIn(properties().at(position - 1), property);
  }

  /** The overlays, for finding those at a place. */
  public Overlays overlays() {
    return contents.overlays();
  }

  /** The value of a property at a position, as {@code get-char-property} finds it. */
  Object charPropertyAt(int position, Object property) {
    Overlay overlay = overlays().strongestWith(position, property, NIL);
    return overlay == null ? propertyAt(position, property) : overlay.get(property);
  }

  /** The first position after this one where properties or overlays may change, up to a limit. */
  public int nextBoundary(int position, int limit) {
    int runEnd = Math.min(properties().runEnd(position - 1), limit - 1) + 1;
    return overlays().nextBoundary(position, runEnd);
  }

  /** Like {@link #nextBoundary}, but backward from a position beyond the limit. */
  public int previousBoundary(int position, int limit) {
    int runStart = Math.max(properties().runStart(position - 2) + 1, limit);
    return overlays().previousBoundary(position, runStart);
  }

  /** Whether there are neither text properties nor overlays. */
  boolean isPlain() {
    return properties().isEmpty() && overlays().isEmpty();
  }

  /** The change counters and the modified flag. */
  public Ticks ticks() {
    return ticks;
  }

  /** The marker that is this buffer's mark. */
  public Marker mark() {
    return mark;
  }

  /** The number of characters, whatever the narrowing. */
  public int size() {
    return contents.text().length();
  }

  /** The position at which typing inserts. */
  public int point() {
    return contents.point();
  }

  /** Moves point to the nearest accessible position. */
  public void setPoint(int position) {
    if (isPlain() || !buffers.motionHooks().move(this, clamp(position))) {
      contents.setPoint(position);
    }
  }

  /** The first accessible position. */
  public int pointMin() {
    return contents.pointMin();
  }

  /** The last accessible position. */
  public int pointMax() {
    return contents.pointMax();
  }

  /** The nearest accessible position. */
  public int clamp(long position) {
    return contents.clamp(position);
  }

  /** Whether some text is inaccessible. */
  public boolean isNarrowed() {
    return pointMax() - pointMin() != size();
  }

  /** Makes only the span accessible. */
  public void narrow(Span span) {
    if (span.start() < 1 || span.end() > size() + 1) {
      throw Errors.outOfRange(span.start(), span.end());
    }
    contents.narrow(span.start(), span.end());
  }

  /** Makes all the text accessible. */
  void widen() {
    contents.narrow(1, size() + 1);
  }

  /** The accessible portion. */
  public Span accessibleSpan() {
    return new Span(pointMin(), pointMax());
  }

  /** The span between two arguments in either order. Signals unless all of it is accessible. */
  public Span accessibleSpan(Position start, Position end) {
    Span span = Span.between(start.value(), end.value());
    if (span.start() < pointMin() || span.end() > pointMax()) {
      throw Errors.outOfRange(this, start.value(), end.value());
    }
    return span;
  }

  /**
   * The character after a position from 1 to the size. In a unibyte buffer a byte above 127 comes
   * as a raw byte.
   */
  public int charAt(int position) {
    return contents.text().charAt(position - 1);
  }

  /** What {@code char-after} gives: like {@link #charAt}, but a plain byte if unibyte. */
  public int codeAt(int position) {
    int character = charAt(position);
    return multibyte ? character : character & 0xFF;
  }

  /** The start of the line that holds an accessible position, within the accessible portion. */
  public int lineStart(int position) {
    return Math.max(pointMin(), contents.text().lineStart(position - 1) + 1);
  }

  /** The end of the line that holds an accessible position, within the accessible portion. */
  public int lineEnd(int position) {
    return Math.min(pointMax(), contents.text().lineEnd(position - 1) + 1);
  }

  /** A copy of the span with its properties. */
  public LispString substring(Span span) {
    LispString string = plainSubstring(span);
    if (!properties().isEmpty()) {
      string.setProperties(properties().slice(span.start() - 1, span.end() - 1));
    }
    return string;
  }

  /** A copy of the span without properties. */
  public LispString plainSubstring(Span span) {
    return Substrings.copy(this, span);
  }

  /** Inserts at point, and leaves point after the new text. */
  public void insert(LispString string) {
    edits.insert(Fragment.of(string, this), Insertion.PLAIN);
  }

  /**
   * Inserts at point without copying, and leaves point after the new text. For a unibyte buffer the
   * text must hold only ASCII and raw bytes.
   */
  public void insert(ReadableText text) {
    edits.insert(Fragment.of(text), Insertion.PLAIN);
  }

  /** Deletes an accessible span. */
  public void delete(Span span) {
    edits.replace(span, Fragment.EMPTY);
  }

  /**
   * Replaces an accessible span as one change. Markers inside it go to its start, and point inside
   * it to its end.
   */
  public void replace(Span span, LispString string) {
    edits.replace(span, Fragment.of(string, this));
  }

  /** Replaces an accessible span as one change, without copying the text. */
  public void replace(Span span, ReadableText text) {
    edits.replace(span, Fragment.of(text));
  }

  /** The character that stands for this one here: a unibyte buffer keeps only its low byte. */
  int toStored(int character) {
    return multibyte ? character : Chars.fromByte(character & 0xFF);
  }

  Contents contents() {
    return contents;
  }

  Edits edits() {
    return edits;
  }

  UndoLog undo() {
    return undo;
  }

  boolean runsHooks() {
    return hooks == Buffers.Hooks.RUN;
  }

  void setName(String changed) {
    name = changed;
  }

  void setMultibyte(boolean flag) {
    for (Buffer relative : family) {
      relative.multibyte = flag;
    }
  }

  List<Buffer> family() {
    return family;
  }

  /** Trades the text, with all that points into it, for that of a buffer. Neither may share it. */
  void swapText(Buffer other) {
    Contents ownContents = contents;
    Marker ownMark = mark;
    boolean ownMultibyte = multibyte;
    take(other.contents, other.mark);
    other.take(ownContents, ownMark);
    multibyte = other.multibyte;
    other.multibyte = ownMultibyte;
    boolean modified = ticks.isModified();
    ticks.setModified(other.ticks.isModified());
    other.ticks.setModified(modified);
    edits.announceRecoding(other.size());
    other.edits.announceRecoding(size());
  }

  private void take(Contents taken, Marker takenMark) {
    contents = taken;
    mark = takenMark;
    taken.handTo(this);
  }

  void die() {
    if (family.size() > 1) {
      contents.detachMarkersOf(this);
      family.remove(this);
      family = List.of(this);
    }
    live = false;
    contents.close();
    contents = new Contents();
  }

  @Override
  public String typeName() {
    return "buffer";
  }

  @Override
  public String displayed() {
    return isLive() ? name() : printed();
  }

  @Override
  public String printed() {
    return live ? "#<buffer " + name + ">" : "#<killed buffer>";
  }
}
