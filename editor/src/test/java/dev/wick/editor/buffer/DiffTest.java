package dev.wick.editor.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DiffTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("abc").ofMaxLength(24);
  }

  @Property(seed = "1", tries = 500)
  void hunksGiveTheNewTextAndKeepAsMuchAsPossible(
      @ForAll("texts") String older, @ForAll("texts") String newer) {
    List<Diff.Hunk> hunks =
        Diff.between(older.chars().toArray(), newer.chars().toArray(), depth -> true);

    assertThat(patched(older, newer, hunks)).isEqualTo(newer);
    int removed = hunks.stream().mapToInt(hunk -> hunk.oldTo() - hunk.oldFrom()).sum();
    assertThat(older.length() - removed).isEqualTo(longestCommonSubsequence(older, newer));
  }

  @Property(seed = "1", tries = 100)
  void aSearchThatIsCutOffStillGivesTheNewText(
      @ForAll("texts") String older, @ForAll("texts") String newer) {
    List<Diff.Hunk> hunks =
        Diff.between(older.chars().toArray(), newer.chars().toArray(), depth -> depth < 3);

    assertThat(patched(older, newer, hunks)).isEqualTo(newer);
  }

  private static String patched(String older, String newer, List<Diff.Hunk> hunks) {
    StringBuilder text = new StringBuilder(older);
    for (int i = hunks.size() - 1; i >= 0; i--) {
      Diff.Hunk hunk = hunks.get(i);
      text.replace(hunk.oldFrom(), hunk.oldTo(), newer.substring(hunk.newFrom(), hunk.newTo()));
    }
    return text.toString();
  }

  private static int longestCommonSubsequence(String first, String second) {
    int[][] lengths = new int[first.length() + 1][second.length() + 1];
    for (int i = 1; i <= first.length(); i++) {
      for (int j = 1; j <= second.length(); j++) {
        lengths[i][j] =
            first.charAt(i - 1) == second.charAt(j - 1)
                ? lengths[i - 1][j - 1] + 1
                : Math.max(lengths[i - 1][j], lengths[i][j - 1]);
      }
    }
    return lengths[first.length()][second.length()];
  }
}
