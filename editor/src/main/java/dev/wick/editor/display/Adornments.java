package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.buffer.PropertyRules;
import dev.wick.editor.buffer.PropertyRules.Visibility;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what overlays, the {@code invisible} and {@code display} properties and the display table
 * do to a text. Text is concealed if it is invisible or something else is displayed in its place.
 */
final class Adornments {
  final DisplayText text;
  final WindowOverlays overlays;
  final Settings settings;
  final Symbol display;
  final DisplayTable table;
  private final PropertyRules rules;
  private final Symbol invisible;
  private final Symbol cursor;
  private final Map<Integer, Adornment> found = new HashMap<>();
  private final boolean propertiesMayConceal;
  private int plainStart;
  private int plainEnd;

  Adornments(Settings settings, DisplayText text, WindowOverlays overlays) {
    this.settings = settings;
    this.text = text;
    this.overlays = overlays;
    table = new DisplayTable(settings);
    rules = settings.lisp().service(Buffers.class).propertyRules();
    display = settings.lisp().intern("display");
    invisible = settings.lisp().intern("invisible");
    cursor = settings.lisp().intern("cursor");
    propertiesMayConceal =
        !(text instanceof BufferText whole)
            || rules.mayGive(whole.buffer().properties(), invisible)
            || rules.mayGive(whole.buffer().properties(), display);
  }

  /** Returns those of a text that has no overlays. */
  static Adornments of(Settings settings, DisplayText text) {
    return new Adornments(settings, text, WindowOverlays.none(settings));
  }

  /**
   * Returns what there is at a position that the display reaches, or null if only its character.
   */
  @Nullable Adornment at(int position) {
    Adornment adornment = fromProperties(position);
    return table.exists() && position < text.end() ? withGlyphs(adornment, position) : adornment;
  }

  private @Nullable Adornment withGlyphs(@Nullable Adornment adornment, int position) {
    int character = text.charAt(position);
    LispString glyphs = table.glyphsFor(character);
    if (glyphs == null || (adornment != null && adornment.resume() > position)) {
      return adornment;
    }
    LispStringBuilder out = new LispStringBuilder();
    int standIn = adornment == null ? 0 : out.append(adornment.text().string()).length();
    StringText shown = new StringText(out.append(glyphs).build());
    return new Adornment(shown, standIn, character == '\n' ? position : position + 1);
  }

  private @Nullable Adornment fromProperties(int position) {
    if (position >= plainStart && position < plainEnd) {
      return null;
    }
    Adornment adornment = found.get(position);
    if (adornment == null) {
      adornment = find(position);
      if (adornment != null) {
        found.put(position, adornment);
      } else {
        plainStart = position;
        // Highlighting alone makes many runs, none of which needs a look.
        plainEnd =
            propertiesMayConceal || position >= text.end()
                ? nextChange(position)
                : overlays.nextChange(position, text.end());
      }
    }
    return adornment;
  }

  boolean propertiesMayConceal() {
    return propertiesMayConceal;
  }

  /** Tells whether every character is shown as itself, and nothing else is. */
  boolean areAbsent() {
    return !propertiesMayConceal && overlays.isEmpty() && !table.exists();
  }

  /** Returns a later position up to which properties and overlays stay as they are. */
  int nextChange(int position) {
    return position >= text.end()
        ? position + 1
        : overlays.nextChange(position, Math.min(text.propertiesEnd(position), text.end()));
  }

  /** Returns the start of the concealed text just before {@code position}, else the position. */
  int concealedFrom(int position) {
    int start = position;
    while (start > text.start() && isConcealed(start - 1)) {
      start =
          overlays.previousChange(start, Math.max(text.propertiesStart(start - 1), text.start()));
    }
    return start;
  }

  /** Returns the place on which the cursor stands when point is at {@code position}. */
  long cursorPlace(int position) {
    int at = concealedFrom(position);
    for (Adornment here = at(at); here != null; here = at(at)) {
      if (here.resume() == at) {
        return Places.of(at) + cursorIndex(here);
      }
      if (here.resume() > position && here.standIn() < here.text().end()) {
        return Places.of(at) + here.standIn();
      }
      at = here.resume();
    }
    return Places.of(Math.max(at, position));
  }

  private int cursorIndex(Adornment adornment) {
    int index = 0;
    while (index < adornment.standIn() && adornment.text().propertyAt(index, cursor) == NIL) {
      index = adornment.text().propertiesEnd(index);
    }
    return Math.min(index, adornment.standIn());
  }

  private @Nullable Adornment find(int position) {
    List<LispString> strings = overlays.stringsAt(position);
    boolean concealed = position < text.end() && isConcealed(position);
    if (strings.isEmpty() && !concealed) {
      return null;
    }
    LispStringBuilder out = new LispStringBuilder();
    for (LispString string : strings) {
      addShownPart(out, string);
    }
    int standIn = out.length();
    int resume = concealed ? addStandIn(out, position) : position;
    return new Adornment(new StringText(out.build()), standIn, resume);
  }

  /** An overlay's string can conceal parts of itself. */
  private void addShownPart(LispStringBuilder out, LispString string) {
    Adornments inner = of(settings, new StringText(string));
    for (int at = 0, end; at < string.length(); at = end) {
      if (inner.isConcealed(at)) {
        end = inner.addStandIn(out, at);
      } else {
        end = inner.nextChange(at);
        out.append(string, at, end);
      }
    }
  }

  /** Adds what stands for the concealed text at {@code start}, and returns that text's end. */
  private int addStandIn(LispStringBuilder out, int start) {
    Object spec = property(start, display);
    LispString replacement = DisplaySpecs.replacement(spec, display);
    int end = start;
    if (replacement != null) {
      int from = out.length();
      out.append(replacement);
      if (replacement.length() > 0
          && text instanceof StringText outer
          && !replacement.hasProperties()) {
        out.properties().set(from, out.length(), outer.propertiesAt(start));
      }
      while (end < text.end() && property(end, display) == spec) {
        end = nextChange(end);
      }
      return end;
    }
    boolean ellipsis = false;
    for (; end < text.end() && visibility(end) != Visibility.VISIBLE; end = nextChange(end)) {
      ellipsis |= visibility(end) == Visibility.ELLIPSIS;
    }
    if (ellipsis) {
      out.append(table.ellipsis());
    }
    return end;
  }

  private boolean isConcealed(int position) {
    return visibility(position) != Visibility.VISIBLE
        || DisplaySpecs.replacement(property(position, display), display) != null;
  }

  private Visibility visibility(int position) {
    Object value = property(position, invisible);
    return rules.visibility(settings.buffer(), value);
  }

  private Object property(int position, Symbol name) {
    Object value = overlays.propertyAt(position, name);
    return value != NIL ? value : text.propertyAt(position, name);
  }
}
