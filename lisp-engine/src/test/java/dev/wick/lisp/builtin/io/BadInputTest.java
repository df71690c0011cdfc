package dev.wick.lisp.builtin.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.Lisp;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private final Lisp lisp = Lisp.create();

  /** Returns nil if {@code form} runs, else the error's symbol and any message. */
  private String failureOf(String form) {
    return lisp.evalAndPrint(
        "(condition-case e (ignore %s) (error (if (eq (car e) 'error) (cadr e) (car e))))"
            .formatted(form));
  }

  private static String quoted(List<String> parts) {
    return '"' + String.join("", parts).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  @Property(tries = 1500, seed = "1")
  void anyTextEitherReadsOrGivesADeclaredError(@ForAll("syntax") List<String> parts) {
    assertThat(failureOf("(prin1-to-string (read " + quoted(parts) + "))"))
        .matches(
            "nil|invalid-read-syntax|end-of-file|wrong-type-argument|args-out-of-range|circular-list"
                + "|\"(Invalid (escape|size)|Hex character|Malformed Unicode|Non-hex|Odd length).*");
  }

  @Property(tries = 1500, seed = "2")
  void anyFormatEitherWorksOrGivesADeclaredError(@ForAll("directives") List<String> parts) {
    assertThat(failureOf("(format " + quoted(parts) + " 65 -1.5 \"é\" 1.0e+INF (expt 7 40))"))
        .matches(
            "nil|overflow-error|\"(Format s|Not enough arg|Invalid format op|Maximum string).*");
  }

  @Property(tries = 500, seed = "3")
  void anyTimeFormatAndZoneRuleIsAccepted(
      @ForAll("directives") List<String> format, @ForAll("zoneRules") List<String> rule) {
    assertThat(failureOf("(format-time-string %s 1e9 %s)".formatted(quoted(format), quoted(rule))))
        .matches("nil|\"Maximum string.*");
  }

  @Property(tries = 500, seed = "4")
  void damagedSourceFormatsAndRegexpsGiveOnlyDeclaredErrors(@ForAll long seed) {
    Random random = new Random(seed);
    String source = mutated("(a [1 -2.5e3 ?x] \"b\" #x1F '(c . d) `(,e) #1=(f) #1#)", random);
    String format = mutated("%-5s %03d %.2f %1$S %#x %%", random);
    String regexp = mutated("^\\(?:a+\\|[b-d[:digit:]]\\)\\{1,3\\}\\(\\sw*?\\)\\1$", random);

    assertThat(failureOf("(read " + source + ")")).matches("nil|invalid-read-syntax|end-of-file");
    assertThat(failureOf("(format " + format + " 1 2 3 4 5)"))
        .matches("nil|\"(Format s|Not enough arg|Invalid format op).*");
    assertThat(failureOf("(string-match " + regexp + " \"ab1 xx\")")).matches("nil|invalid-regexp");
  }

  /** Returns a string literal of {@code valid} with a few characters dropped or swapped. */
  private static String mutated(String valid, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int place = random.nextInt(text.length());
      if (random.nextBoolean()) {
        text.deleteCharAt(place);
      } else {
        text.setCharAt(place, valid.charAt(random.nextInt(valid.length())));
      }
    }
    return quoted(List.of(text.toString()));
  }

  @Test
  void nestingPastTheLimitIsAnErrorThatSaysSo() {
    assertThat(lisp.evalAndPrint("(condition-case e (read (make-string 30000 ?\\()) (error e))"))
        .isEqualTo("(invalid-read-syntax \"Nested deeper than 20000 levels\")");
    assertThat(failureOf("(let (x) (dotimes (_ 30000) (setq x (list x))) (prin1-to-string x))"))
        .contains("Too deeply nested to print");
  }

  @Provide
  Arbitrary<List<String>> syntax() {
    return Arbitraries.of(
            "(",
            ")",
            "[",
            "]",
            ".",
            " ",
            "a",
            "1",
            "-",
            "e",
            "\"",
            "\"ab\"",
            "\\",
            "?",
            "'",
            ",",
            "#",
            "#1=",
            "#1#",
            "#x",
            "#s(",
            "#:",
            "#&",
            "#(",
            "#^[",
            "#^^[",
            "r",
            "\\C-",
            "\\M-",
            "\\x",
            "\\u",
            "\\N{",
            "}",
            "é",
            ";",
            "99999999999")
        .list()
        .ofMaxSize(8);
  }

  @Provide
  Arbitrary<List<String>> directives() {
    return Arbitraries.of(
            "%",
            "%",
            "%",
            "-",
            "+",
            "#",
            "0",
            " ",
            ".",
            "2$",
            "3",
            "9999999999",
            ":",
            "s",
            "S",
            "d",
            "x",
            "o",
            "e",
            "f",
            "g",
            "z",
            "N",
            "E",
            "é")
        .list()
        .ofMaxSize(7);
  }

  @Provide
  Arbitrary<List<String>> zoneRules() {
    return Arbitraries.of("ABC", "<", ">", "-", "1", "99999", ":", ",", ",M", ",J", ".", "/", "0")
        .list()
        .ofMaxSize(10);
  }
}
