package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Symbol;

/**
 * Styles a text by faces. From the bottom up they are those of its properties, of overlays without
 * a positive priority, of the region, of the other overlays, and of trailing whitespace.
 */
final class FaceStyling implements Styling {
  /** Blanks further than this from the end of their line are not marked as trailing. */
  private static final int LONGEST_TRAIL = 4096;

  private final Adornments adornments;
  private final DisplayText text;
  private final Faces faces;
  private final long base;
  private final Symbol face;
  private final Symbol fontLockFace;
  private int regionStart;
  private int regionEnd;
  private boolean marksTrails;
  private int typingAt;
  private int blanksStart;
  private int blanksEnd;
  private int runStart;
  private int runEnd;
  private long runStyle;
  private long runExtension;

  FaceStyling(Adornments adornments, Faces faces, long base) {
    this.adornments = adornments;
    this.faces = faces;
    this.base = base;
    text = adornments.text;
    face = adornments.settings.lisp().intern("face");
    fontLockFace = adornments.settings.lisp().intern("font-lock-face");
  }

  /** Shows the buffer's region, if that is active. */
  void markRegion() {
    Settings settings = adornments.settings;
    if (settings.isOn("mark-active")
        && settings.isOn("transient-mark-mode")
        && !settings.isOn("rectangle-mark-mode")) {
      int point = settings.buffer().point();
      int mark = settings.buffer().mark().positionOr(point);
      regionStart = Math.min(point, mark);
      regionEnd = Math.max(point, mark);
    }
  }

  /** Shows blanks at the ends of lines, but not those that end at {@code point}. */
  void markTrailingWhitespace(int point) {
    marksTrails = true;
    typingAt = point;
  }

  @Override
  public long base() {
    return base;
  }

  @Override
  public long of(ElementStream element) {
    Adornment source = element.source();
    long style = base;
    if (source == null || Places.index(element.place()) >= source.standIn()) {
      enterRun(element.position());
      style = runStyle;
    }
    if (source != null) {
      style = lookAt(source.text(), Places.index(element.place())).applyTo(style);
    } else if (marksTrails && element.isBlank() && isTrailing(element.position())) {
      style = faces.named("trailing-whitespace").applyTo(style);
    }
    boolean escape = element.kind() == ElementStream.Kind.ESCAPE;
    return escape ? faces.named("escape-glyph").applyTo(style) : style;
  }

  @Override
  public long after(ElementStream newline) {
    Adornment source = newline.source();
    if (source != null) {
      return extended(lookAt(source.text(), Places.index(newline.place())), base);
    }
    enterRun(newline.position());
    return runExtension;
  }

  private void enterRun(int position) {
    if (position >= runStart && position < runEnd) {
      return;
    }
    runStart = position;
    runEnd = adornments.nextChange(position);
    if (position < regionEnd) {
      runEnd = Math.min(runEnd, position < regionStart ? regionStart : regionEnd);
    }
    runStyle = base;
    runExtension = base;
    lay(lookAt(text, position));
    boolean regionDue = position >= regionStart && position < regionEnd;
    for (WindowOverlays.Layer layer : adornments.overlays.facesAt(position)) {
      if (regionDue && layer.priority() > 0) {
        lay(faces.named("region"));
        regionDue = false;
      }
      lay(faces.lookOf(layer.face()));
    }
    if (regionDue) {
      lay(faces.named("region"));
    }
  }

  private void lay(Look look) {
    runStyle = look.applyTo(runStyle);
    runExtension = extended(look, runExtension);
  }

  private static long extended(Look look, long beneath) {
    return (look.bits() & EXTEND) != 0 ? look.applyTo(beneath) : beneath;
  }

  private Look lookAt(DisplayText holder, int position) {
    Object own = holder.propertyAt(position, face);
    return faces.lookOf(own != NIL ? own : holder.propertyAt(position, fontLockFace));
  }

  private boolean isTrailing(int position) {
    if (position < blanksStart || position >= blanksEnd) {
      blanksStart = position;
      blanksEnd = position;
      while (blanksEnd < text.end()
          && blanksEnd - position < LONGEST_TRAIL
          && (text.charAt(blanksEnd) == ' ' || text.charAt(blanksEnd) == '\t')) {
        blanksEnd++;
      }
    }
    return blanksEnd != typingAt && (blanksEnd == text.end() || text.charAt(blanksEnd) == '\n');
  }
}
