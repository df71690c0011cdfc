package dev.wick.lisp.regex;

import dev.wick.lisp.regex.Instruction.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * What the first characters of every match look like, and a fast scan for the places that fit.
 *
 * <p>The scan is Horspool's, over a set of characters for each offset, which lets it serve
 * alternatives and folded case as well as plain text.
 */
final class Prefix {
  private static final int MAX_LENGTH = 16;
  private static final int MAX_PATHS = 64;

  private final Lookahead[] offsets;

  /** How far the scan may move on when a character of each bucket is at the last offset. */
  private final byte[] shifts = new byte[Lookahead.BUCKETS];

  /** The same, but zero for the buckets that fit there. */
  private final byte[] hops = new byte[Lookahead.BUCKETS];

  Prefix(Instruction[] code, CaseFolding folding) {
    offsets = new Walk(code, folding).offsets();
    int tail = offsets.length - 1;
    for (int bucket = 0; tail >= 0 && bucket < Lookahead.BUCKETS; bucket++) {
      int shift = 1;
      while (shift <= tail && !offsets[tail - shift].admits(bucket)) {
        shift++;
      }
      shifts[bucket] = (byte) shift;
      hops[bucket] = offsets[tail].admits(bucket) ? 0 : shifts[bucket];
    }
  }

  /** The first place from {@code from} on where a match may start; above {@code last} if none. */
  int next(Window text, int from, int last, int stop) {
    if (offsets.length == 0) {
      return from;
    }
    int tail = offsets.length - 1;
    int limit = Math.min(last, stop - offsets.length) + tail + 1;
    int at = text.hop(hops, from + tail, limit);
    while (at < limit) {
      if (tail == 0 || fits(text, at - tail)) {
        return at - tail;
      }
      at = text.hop(hops, at + shifts[Lookahead.bucket(text.charAt(at))], limit);
    }
    return last + 1;
  }

  /** The last place up to {@code from} where a match may start; below {@code first} if none. */
  int previous(Window text, int from, int first, int stop) {
    int at = Math.min(from, stop - offsets.length);
    while (at >= first && !fits(text, at)) {
      at--;
    }
    return at;
  }

  private boolean fits(Window text, int at) {
    for (int offset = 0; offset < offsets.length; offset++) {
      if (!offsets[offset].admits(text.charAt(at + offset))) {
        return false;
      }
    }
    return true;
  }

  /** Follows every path through the code for as long as its offset from the start is certain. */
  private static final class Walk {
    private final Instruction[] code;
    private final CaseFolding folding;
    private final List<Lookahead> found = new ArrayList<>();
    private int length = MAX_LENGTH;
    private int paths;

    Walk(Instruction[] code, CaseFolding folding) {
      this.code = code;
      this.folding = folding;
    }

    Lookahead[] offsets() {
      follow(0, 0);
      if (length == 0 && !canMatchNothing()) {
        return new Lookahead[] {code[0].lookahead};
      }
      return found.subList(0, length).toArray(new Lookahead[0]);
    }

    private void follow(int start, int startOffset) {
      int offset = startOffset;
      for (int pc = start; offset < length; pc = code[pc].next) {
        Instruction step = code[pc];
        if (step.op == Op.FORK && ++paths < MAX_PATHS) {
          follow(step.other, offset);
        } else if (step.op == Op.TEXT) {
          for (int i = 0; i < step.text.length && offset < length; i++) {
            allow(offset++, Lookahead.of(step.text[i], folding));
          }
        } else if (step.op == Op.ONE) {
          allow(offset++, step.set.candidates());
        } else if (step.op == Op.RUN) {
          for (int i = 0; i < step.min && offset < length; i++) {
            allow(offset++, step.set.candidates());
          }
          length = step.min == step.max ? length : Math.min(length, offset);
        } else if (step.op != Op.SAVE && step.op != Op.JUMP && step.op != Op.ASSERT) {
          length = offset;
        }
      }
    }

    private void allow(int offset, Lookahead characters) {
      if (offset == found.size()) {
        found.add(new Lookahead());
      }
      found.get(offset).addAll(characters);
    }

    /** Loops only lead back to what was reached already, so one pass forwards is enough. */
    private boolean canMatchNothing() {
      boolean[] reached = new boolean[code.length + 1];
      reached[0] = true;
      for (int pc = 0; pc < code.length; pc++) {
        Instruction step = code[pc];
        boolean consumes =
            step.op == Op.TEXT || step.op == Op.ONE || (step.op == Op.RUN && step.min > 0);
        if (reached[pc] && !consumes) {
          reached[step.next] = true;
          reached[step.other] = true;
        }
      }
      return reached[code.length];
    }
  }
}
