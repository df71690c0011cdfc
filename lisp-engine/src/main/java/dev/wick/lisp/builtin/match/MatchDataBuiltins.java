package dev.wick.lisp.builtin.match;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Positional;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reading and setting the match data. */
final class MatchDataBuiltins {
  private MatchDataBuiltins() {}

  @Builtin(
      name = "match-beginning",
      doc =
          """
      Return where group SUBEXP of the last match starts, or nil if it took no part.
      Group 0 is the whole match.""")
  static Object matchBeginning(Matching matching, int subexp) {
    return matched(matching, subexp) ? Long.valueOf(matching.data().start(subexp)) : NIL;
  }

  @Builtin(
      name = "match-end",
      doc =
          """
      Return where group SUBEXP of the last match ends, or nil if it took no part.
      Group 0 is the whole match.""")
  static Object matchEnd(Matching matching, int subexp) {
    return matched(matching, subexp) ? Long.valueOf(matching.data().end(subexp)) : NIL;
  }

  @Builtin(
      name = "match-string",
      doc =
          """
      Return the text of group NUM of the last match, or nil if it took no part.
      After matching a string, pass it as STRING.  Otherwise the text comes
      from the current buffer.""")
  static @Nullable LispString matchString(
      Matching matching, int num, @Opt @Nullable LispString string) {
    return matched(matching, num) ? groupText(matching, num, string) : null;
  }

  @Builtin(
      name = "match-string-no-properties",
      doc = "Like `match-string' of group NUM in STRING, but without text properties.")
  static @Nullable LispString matchStringNoProperties(
      Matching matching, int num, @Opt @Nullable LispString string) {
    LispString text = matchString(matching, num, string);
    return text != null && text.hasProperties() ? text.plainSubstring(0, text.length()) : text;
  }

  @Builtin(
      name = "match-data",
      doc =
          """
      Return a list of the start and end of each group of the last match.
      A group that took no part gives two nils.  Places in a buffer are
      markers, unless INTEGERS is non-nil: then they are numbers, and the
      buffer ends the list.  If REUSE is a list, it is filled and returned;
      with RESEAT, the markers that it held first come to point nowhere.""")
  static Object matchData(Matching matching, @Opt boolean integers, Object reuse, boolean reseat) {
    if (reseat) {
      releaseMarkers(matching.host(), reuse);
    }
    MatchData data = matching.data();
    Object buffer = data.buffer();
    int groups = data.groupCount();
    ListBuilder places = new ListBuilder();
    for (int i = 0; i < 2 * groups; i++) {
      int position = i % 2 == 0 ? data.start(i / 2) : data.end(i / 2);
      if (!data.matched(i / 2)) {
        places.add(NIL);
      } else if (buffer == null || integers) {
        places.add((long) position);
      } else {
        places.add(matching.host().marker(buffer, position));
      }
    }
    if (integers && buffer != null && groups > 0) {
      places.add(buffer);
    }
    return reuse instanceof Cons cells ? refill(cells, places.build()) : places.build();
  }

  @Builtin(
      name = "set-match-data",
      doc =
          """
      Make LIST, which has the form that `match-data' returns, the match data.
      With RESEAT, the markers in LIST then come to point nowhere.""")
  static void setMatchData(Matching matching, Object list, @Opt boolean reseat) {
    MatchHost host = matching.host();
    Object[] places = Lists.toArray(list);
    int count = places.length;
    Object buffer = count % 2 == 1 && host.isBuffer(places[count - 1]) ? places[count - 1] : null;
    int[] bounds = new int[count - count % 2];
    Arrays.fill(bounds, MatchData.UNMATCHED);
    for (int i = 0; i < bounds.length; i += 2) {
      if (places[i] instanceof Positional marker && host.bufferOf(marker) != null) {
        buffer = host.bufferOf(marker);
      }
      if (places[i] != NIL && position(host, places[i]) >= 0) {
        bounds[i] = position(host, places[i]);
        bounds[i + 1] = position(host, places[i + 1]);
      }
    }
    matching.setData(new MatchData(bounds, buffer));
    if (reseat) {
      releaseMarkers(host, list);
    }
  }

  @Builtin(
      name = "match-data--translate",
      doc = "Move every place in the match data by N, stopping at zero.")
  static void translate(Matching matching, int n) {
    matching.setData(matching.data().translated(n));
  }

  /** The text of a group that matched, from {@code string} or else from the current buffer. */
  static LispString groupText(Matching matching, int group, @Nullable LispString string) {
    int from = matching.data().start(group);
    int to = matching.data().end(group);
    if (string == null) {
      return matching.host().bufferText(from, to);
    }
    if (from > to || to > string.length()) {
      throw Errors.outOfRange(string, (long) from, (long) to);
    }
    return string.substring(from, to);
  }

  private static boolean matched(Matching matching, int group) {
    if (group < 0) {
      throw Errors.outOfRange((long) group, 0L);
    }
    return matching.data().matched(group);
  }

  private static int position(MatchHost host, Object place) {
    if (place instanceof Positional marker) {
      return host.bufferOf(marker) == null ? 0 : (int) marker.position();
    }
    if (place instanceof Long) {
      return Conversions.toInt(place);
    }
    throw Errors.wrongType("integer-or-marker-p", place);
  }

  /** Stores {@code values} in {@code cells}, padded with nil or extended as needed. */
  private static Cons refill(Cons cells, Object values) {
    Cons cell = cells;
    Object rest = values;
    for (int left = Lists.length(cells); left > 0; left--) {
      cell.car = Lists.car(rest);
      rest = Lists.cdr(rest);
      cell = cell.cdr instanceof Cons next ? next : cell;
    }
    cell.cdr = rest;
    return cells;
  }

  private static void releaseMarkers(MatchHost host, Object list) {
    Object rest = list;
    for (int left = list instanceof Cons ? Lists.length(list) : 0; left > 0; left--) {
      Cons cell = (Cons) rest;
      if (cell.car instanceof Positional marker) {
        host.release(marker);
        cell.car = NIL;
      }
      rest = cell.cdr;
    }
  }
}
