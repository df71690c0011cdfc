package dev.wick.lisp.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.regex.Regex.Preference;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MatcherPropertiesTest {
  private static final String[] ATOMS = {
    "a",
    "a",
    "b",
    "ab",
    "A",
    "é",
    "漢",
    " ",
    "\n",
    ".",
    "[ab]",
    "[^a]",
    "[[:upper:]]",
    "\\w",
    "\\W",
    "\\s-"
  };
  private static final String[] ANCHORS = {
    "^", "$", "\\`", "\\'", "\\b", "\\B", "\\<", "\\>", "\\_<", "\\_>"
  };
  private static final String[] OPERATORS = {
    "*", "+", "?", "*?", "+?", "??", "\\{2\\}", "\\{,2\\}", "\\{1,3\\}", "\\{2,\\}"
  };
  private static final String[] LETTERS = {
    "a", "a", "a", "b", "b", "A", "é", "É", "漢", " ", "\n", "-"
  };

  /** Never matches, but backtracks enough to make the matcher start remembering states. */
  private static final String HARD_FAILURE = "\\(?:\\|\\|\\)\\{8\\}\\b\\B\\|";

  @Property(tries = 3000, seed = "1")
  void everyKindOfSearchAgreesWithTheNaiveMatcher(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = pattern(random, 3);
    compare(pattern, pattern, random);
  }

  @Property(tries = 1500, seed = "2")
  void rememberingStatesChangesNoMatch(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = pattern(random, 3);
    compare(HARD_FAILURE + pattern, pattern, random);
  }

  @Property(tries = 1000, seed = "3")
  void backReferencesAgreeWithTheNaiveMatcher(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern =
        "\\(" + pattern(random, 2) + "\\)" + pattern(random, 1) + "\\1" + pattern(random, 1);
    compare(pattern, pattern, random);
  }

  @Property(tries = 3000, seed = "4")
  void garbageEitherMatchesWithinTheSubjectOrIsCalledInvalid(@ForAll("garbage") String pattern) {
    try {
      Regex regex =
          Regex.compile(pattern.codePoints().toArray(), CaseFolding.STANDARD, Preference.FIRST);
      int[] match =
          new Matcher(() -> {})
              .searchForward(regex, new PlainSubject("a1 {é}"), StandardSyntax.INSTANCE, 0, 6);
      assertThat(match == null || (match[0] <= match[1] && match[1] <= 6)).isTrue();
    } catch (InvalidRegexException e) {
      assertThat(e.getMessage()).matches("(Invalid|Unmatched|Premature|Trailing|Regular) .*");
    }
  }

  @Provide
  Arbitrary<String> garbage() {
    return Arbitraries.of(
            "\\", "\\(", "\\(?", "\\)", "\\{", "\\}", "\\|", "[", "]", "[:", ":]", "alpha", ":",
            ",", "-", "^", "$", "*", "+", "?", "1", "99", "a", "é", "\\s", "\\c", "\\_", "<")
        .list()
        .ofMaxSize(10)
        .map(pieces -> String.join("", pieces));
  }

  private static void compare(String pattern, String equivalent, Random random) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(8), 0, LETTERS.length).forEach(i -> text.append(LETTERS[i]));
    Subject subject = new PlainSubject(text.toString());
    int from = random.nextInt(subject.end() / 2 + 1);
    int to = subject.end() - random.nextInt((subject.end() - from) / 2 + 1);
    CaseFolding folding = random.nextBoolean() ? CaseFolding.STANDARD : CaseFolding.NONE;
    Preference preference = random.nextInt(4) == 0 ? Preference.LONGEST : Preference.FIRST;

    Regex regex = Regex.compile(pattern.codePoints().toArray(), folding, preference);
    Matcher matcher = new Matcher(() -> {});
    NaiveMatcher naive = new NaiveMatcher(equivalent, folding, subject, to);
    Classifier syntax = StandardSyntax.INSTANCE;
    String description = pattern + " on " + text + " from " + from + " to " + to;
    assertThat(matcher.matchAt(regex, subject, syntax, from, to))
        .as(description)
        .isEqualTo(naive.firstOf(new int[] {from}, preference));
    assertThat(matcher.searchForward(regex, subject, syntax, from, to))
        .as(description)
        .isEqualTo(naive.firstOf(IntStream.rangeClosed(from, to).toArray(), preference));
    assertThat(matcher.searchBackward(regex, subject, syntax, to, from))
        .as(description)
        .isEqualTo(
            naive.firstOf(
                IntStream.rangeClosed(from, to).map(i -> from + to - i).toArray(), preference));
  }

  private static String pattern(Random random, int depth) {
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(10)) {
      case 0 -> pick(random, ATOMS);
      case 1 -> pick(random, ATOMS) + pick(random, OPERATORS);
      case 2 -> random.nextInt(3) == 0 ? "" : "\\(?:" + pick(random, ANCHORS) + "\\)";
      case 3, 4 -> pattern(random, depth - 1) + "\\|" + pattern(random, depth - 1);
      case 5 -> "\\(" + pattern(random, depth - 1) + "\\)";
      case 6, 7 -> "\\(" + pattern(random, depth - 1) + "\\)" + pick(random, OPERATORS);
      default -> pattern(random, depth - 1) + pattern(random, depth - 1);
    };
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
