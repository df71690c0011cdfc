package dev.wick.lisp.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MatcherTest {
  /**
   * The matcher checks for interrupts every few thousand steps, which makes checks a measure of
   * work.
   */
  private int checksLeft = 5000;

  private final Matcher matcher =
      new Matcher(
          () -> {
            if (--checksLeft < 0) {
              throw new CancellationException();
            }
          });

  @Test
  void nestedLoopsFailInLinearWork() {
    checksLeft = 200;

    assertThat(search("\\(a*\\)*b", "a".repeat(5000))).isNull();
  }

  @Test
  void overlappingAlternativesAreNotExponential() {
    assertThat(search("\\(?:a\\|aa\\|a?a\\)+b", "a".repeat(5000))).isNull();
    assertThat(search("\\(?:a?\\)\\{60\\}a\\{60\\}", "a".repeat(60))).containsExactly(0, 60);
  }

  @Test
  void aLongLineIsNotScannedAgainFromEachStart() {
    assertThat(search("a.*b.*c", "ab".repeat(50_000))).isNull();
  }

  @Test
  void anAlternationRepeatsAcrossTwoMillionCharacters() {
    assertThat(search("\\(?:a\\|b\\)*c", "ab".repeat(1_000_000) + "c"))
        .containsExactly(0, 2_000_001);
  }

  @Test
  void aBackReferenceReachesBeyondTheWindow() {
    String word = "ab".repeat(10_000);

    assertThat(search("\\`\\(.*\\)-\\1\\'", word + "-" + word))
        .containsExactly(0, 40_001, 0, 20_000);
  }

  @Test
  void anInterruptEndsAnExponentialSearchWithBackReferences() {
    checksLeft = 50;

    assertThatThrownBy(() -> search("\\(a*\\)*\\1b", "a".repeat(100)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void patternsTooDeepOrTooLargeAreRefused() {
    String[] patterns = {
      "\\(".repeat(100_000),
      "a" + "\\{1\\}".repeat(100_000),
      "\\(?:\\(?:ab\\)\\{60000\\}\\)\\{60000\\}",
      "\\(?:\\(?:\\)\\{60000\\}\\)\\{60000\\}",
      "\\(?99999999999:a\\)"
    };
    for (String pattern : patterns) {
      assertThatThrownBy(() -> search(pattern, ""))
          .isInstanceOf(InvalidRegexException.class)
          .hasMessage("Regular expression too big");
    }
  }

  private int @Nullable [] search(String pattern, String text) {
    Regex regex =
        Regex.compile(pattern.codePoints().toArray(), CaseFolding.NONE, Regex.Preference.FIRST);
    Subject subject = new PlainSubject(text);
    return matcher.searchForward(regex, subject, StandardSyntax.INSTANCE, 0, subject.end());
  }
}
