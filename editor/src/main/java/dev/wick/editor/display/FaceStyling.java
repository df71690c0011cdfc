package dev.wick.editor.display;

/** Styles a text by its {@code face} properties, with the region's face over part of it. */
final class FaceStyling implements Styling {
  private final DisplayText text;
  private final Faces faces;
  private final long base;
  private int regionStart;
  private int regionEnd;
  private Look region = Look.UNSPECIFIED;
  private int runStart;
  private int runEnd;
  private long runStyle;

  FaceStyling(DisplayText text, Faces faces, long base) {
    this.text = text;
    this.faces = faces;
    this.base = base;
  }

  /** Shows the text between two positions, in either order, as the active region. */
  void markRegion(int one, int other) {
    regionStart = Math.min(one, other);
    regionEnd = Math.max(one, other);
    region = faces.named("region");
  }

  @Override
  public long base() {
    return base;
  }

  @Override
  public long at(int position) {
    if (position < runStart || position >= runEnd) {
      runStart = position;
      runEnd = text.propertiesEnd(position);
      runStyle = faces.ofProperties(text.propertiesAt(position)).applyTo(base);
    }
    return position >= regionStart && position < regionEnd ? region.applyTo(runStyle) : runStyle;
  }

  @Override
  public long escapeAt(int position) {
    return faces.named("escape-glyph").applyTo(at(position));
  }
}
