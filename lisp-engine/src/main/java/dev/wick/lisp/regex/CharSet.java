package dev.wick.lisp.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test on one character: a bracket expression, a syntax class, a category or a dot. */
public final class CharSet {
  static final int FIRST_RAW_BYTE = 0x3FFF80;

  /** What a dot matches. */
  static final CharSet NOT_NEWLINE = new Builder(CaseFolding.NONE).add('\n', '\n').negate().build();

  private static final int ASCII_LIMIT = 0x80;
  private static final int NO_CATEGORY = -1;
  private static final byte OUT = 0;
  private static final byte IN = 1;
  private static final byte ASK_CLASSIFIER = 2;

  private final byte[] ascii = new byte[ASCII_LIMIT];

  /** Pairs of first and last canonical character. */
  private final int[] ranges;

  private final NamedClass[] classes;
  private final @Nullable SyntaxClass syntax;
  private final int category;
  private final boolean negated;
  private final CaseFolding folding;

  private CharSet(Builder builder) {
    ranges = Arrays.copyOf(builder.ranges, builder.size);
    classes = builder.classes.toArray(new NamedClass[0]);
    syntax = builder.syntax;
    category = builder.category;
    negated = builder.negated;
    folding = builder.folding;
    tabulateAscii();
  }

  /** Whether {@code c}, standing at {@code position} in the subject, is a member. */
  public boolean contains(int c, int position, Classifier classifier) {
    if (c < ASCII_LIMIT) {
      byte answer = ascii[c];
      if (answer != ASK_CLASSIFIER) {
        return answer == IN;
      }
    }
    return lists(c, position, classifier) != negated;
  }

  /** The first index from {@code from} on, at most {@code to}, that holds no plain ASCII member. */
  int skipAscii(int[] characters, int from, int to) {
    byte[] table = ascii;
    int index = from;
    while (index < to && characters[index] < ASCII_LIMIT && table[characters[index]] == IN) {
      index++;
    }
    return index;
  }

  /** Every character that may be a member, under any syntax table. */
  Lookahead candidates() {
    Lookahead candidates = new Lookahead();
    for (int c = 0; c < ASCII_LIMIT; c++) {
      if (ascii[c] != OUT) {
        candidates.add(c);
      }
    }
    if (mayHoldNonAscii()) {
      candidates.addNonAscii();
    }
    return candidates;
  }

  private boolean mayHoldNonAscii() {
    boolean may = negated || syntax != null || category != NO_CATEGORY;
    for (NamedClass named : classes) {
      may |= !named.isAsciiOnly();
    }
    for (int bound : ranges) {
      may |= bound >= ASCII_LIMIT;
    }
    return may;
  }

  private void tabulateAscii() {
    boolean varies = syntax != null || category != NO_CATEGORY;
    for (NamedClass named : classes) {
      varies |= named.needsSyntax(0);
    }
    for (int c = 0; c < ASCII_LIMIT; c++) {
      if (varies) {
        ascii[c] = ASK_CLASSIFIER;
      } else {
        ascii[c] = lists(c, 0, StandardSyntax.INSTANCE) != negated ? IN : OUT;
      }
    }
  }

  private boolean lists(int c, int position, Classifier classifier) {
    if (syntax != null) {
      return classifier.syntaxAt(position, c) == syntax;
    }
    if (category != NO_CATEGORY) {
      return classifier.hasCategory(c, category);
    }
    int canonical = ranges.length == 0 ? c : folding.canonical(c);
    for (int i = 0; i < ranges.length; i += 2) {
      if (canonical >= ranges[i] && canonical <= ranges[i + 1]) {
        return true;
      }
    }
    for (NamedClass named : classes) {
      boolean aboutCase = named == NamedClass.UPPER || named == NamedClass.LOWER;
      if (named.contains(c, position, classifier) || (aboutCase && folding.hasVariants(c))) {
        return true;
      }
    }
    return false;
  }

  /** Collects the members of a set. */
  public static final class Builder {
    private final CaseFolding folding;
    private final List<NamedClass> classes = new ArrayList<>();
    private int[] ranges = new int[8];
    private int size;
    private @Nullable SyntaxClass syntax;
    private int category = NO_CATEGORY;
    private boolean negated;

    public Builder(CaseFolding folding) {
      this.folding = folding;
    }

    /** Makes the set hold exactly the characters that are not added. */
    public Builder negate() {
      negated = true;
      return this;
    }

    /** Adds {@code first} to {@code last}. No range spans both raw bytes and non-ASCII text. */
    public Builder add(int first, int last) {
      if (first < FIRST_RAW_BYTE && last >= FIRST_RAW_BYTE) {
        return first < ASCII_LIMIT ? add(first, ASCII_LIMIT - 1).add(FIRST_RAW_BYTE, last) : this;
      }
      if (first <= last) {
        append(first, last);
      }
      int lastCased = folding == CaseFolding.NONE ? -1 : Math.min(last, StandardCase.LAST_CASED);
      for (int c = first; c <= lastCased; c++) {
        int canonical = folding.canonical(c);
        if (canonical < first || canonical > last) {
          append(canonical, canonical);
        }
      }
      return this;
    }

    /**
     * Adds a class such as "alpha".
     *
     * @throws InvalidRegexException if there is none of that name
     */
    public Builder addClass(String name) {
      classes.add(NamedClass.named(name));
      return this;
    }

    /** Makes this the set of a syntax class; null stands for a class that nothing has. */
    Builder ofSyntax(@Nullable SyntaxClass wanted) {
      syntax = wanted;
      return this;
    }

    Builder ofCategory(int mnemonic) {
      category = mnemonic;
      return this;
    }

    public CharSet build() {
      return new CharSet(this);
    }

    private void append(int first, int last) {
      if (size > 0 && ranges[size - 1] == first - 1) {
        ranges[size - 1] = last;
        return;
      }
      if (size == ranges.length) {
        ranges = Arrays.copyOf(ranges, size * 2);
      }
      ranges[size++] = first;
      ranges[size++] = last;
    }
  }
}
