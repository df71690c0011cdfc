package dev.wick.lisp.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.Lisp;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CharTableTest {
  @Test
  void overlappingRangesAgreeWithAPlainArray() {
    Lisp lisp = Lisp.create();
    lisp.eval("(defvar table (make-char-table 'test 0))");
    SplittableRandom random = new SplittableRandom(1);
    Long[] model = new Long[200];
    Arrays.fill(model, 0L);
    for (long step = 1; step <= 300; step++) {
      int first = random.nextInt(120, model.length);
      int last = random.nextInt(20) == 0 ? Chars.MAX : first + random.nextInt(8);
      lisp.eval("(set-char-table-range table '(%d . %d) %d)".formatted(first, last, step));
      Arrays.fill(model, first, Math.min(last + 1, model.length), step);

      assertThat(lisp.eval("(mapcar (lambda (c) (aref table c)) (number-sequence 0 199))"))
          .isEqualTo(Arrays.asList(model));
    }
  }
}
