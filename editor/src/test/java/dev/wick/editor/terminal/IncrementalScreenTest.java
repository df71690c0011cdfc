package dev.wick.editor.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.CellFace;
import dev.wick.editor.headless.HeadlessEditor;
import dev.wick.editor.screen.CharWidths;
import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import dev.wick.editor.screen.Styles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncrementalScreenTest {
  private static final List<String> KEYS =
      List.of(
          "C-f", "C-b", "C-n", "C-p", "C-a", "C-e", "M-<", "M->", "RET", "DEL", "C-d", "C-k", "C-y",
          "C-_", "C-v", "M-v", "C-l", "C-SPC", "C-x x t", "C-x 2", "C-x o", "C-x 1");
  private static final List<String> TEXTS = List.of("some words ", "漢字", "e\u0301", "😀", "x  ");
  private static final List<String> OVERLAYS =
      List.of(
          "'face '(:inverse-video t :extend t)",
          "'invisible 'fold",
          "'invisible 'gone",
          "'display \"<漢>\"",
          "'before-string \"above\\n\"",
          "'after-string \"\\na long note below\"");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 24, 12", "2, 10, 3", "3, 13, 7"})
  void theUpdatedTerminalEqualsAFreshRedrawAfterEveryCommand(long seed, int columns, int rows)
      throws IOException {
    Random random = new Random(seed);
    Size size = new Size(columns, rows);
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    Painter painter = new Painter(new AnsiOutput(sent), ColorDepth.TRUE_COLOR);
    try (HeadlessEditor editor =
        HeadlessEditor.builder().directory(folder).size(columns, rows).start()) {
      editor.eval(
          """
          (progn (switch-to-buffer "t")
                 (dotimes (line 30) (insert (format "line\\t%d of 漢字 text\\n" line)))
                 (setq display-line-numbers 'relative header-line-format "%b" word-wrap t
                       show-trailing-whitespace t buffer-invisibility-spec '((fold . t) gone)))""");
      for (int step = 0; step < 120; step++) {
        act(editor, random);
        painter.paint(shown(editor, size));
        Grid updated = TerminalModel.play(size, sent.toString(UTF_8));

        editor.eval("(progn (redraw-display) (redisplay t))");
        Grid fresh = shown(editor, size);

        assertThat(described(updated)).as("step %d", step).isEqualTo(described(fresh));
      }
    }
  }

  private static void act(HeadlessEditor editor, Random random) {
    switch (random.nextInt(6)) {
      case 0 -> editor.type(pick(TEXTS, random));
      case 1 ->
          editor.eval(
              "(overlay-put (make-overlay (point) (+ (point) %d)) %s)"
                  .formatted(random.nextInt(25), pick(OVERLAYS, random)));
      default -> editor.keys(pick(KEYS, random));
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns the editor's screen, with the one style that the model of a terminal knows. */
  private static Grid shown(HeadlessEditor editor, Size size) {
    Grid grid = new Grid(size);
    String[] lines = editor.screen().split("\n", -1);
    for (int row = 0; row < size.rows(); row++) {
      int column = 0;
      int lastCell = 0;
      for (int character : (lines[row] + " ".repeat(size.columns())).codePoints().toArray()) {
        if (CharWidths.width(character) == 0) {
          grid.row(row).combine(lastCell, character);
        } else if (column < size.columns()) {
          boolean inverse =
              editor.faceAt(row, column).attributes().contains(CellFace.Attribute.INVERSE);
          grid.row(row).put(column, character, inverse ? Styles.INVERSE : Styles.PLAIN);
          lastCell = column;
          column += CharWidths.width(character);
        }
      }
    }
    grid.placeCursor(editor.cursor().row(), editor.cursor().column());
    return grid;
  }

  private static String described(Grid grid) {
    StringBuilder text = new StringBuilder(grid.text());
    for (int row = 0; row < grid.size().rows(); row++) {
      text.append('\n');
      for (int column = 0; column < grid.size().columns(); column++) {
        text.append(grid.row(row).style(column) == Styles.INVERSE ? '#' : '.');
      }
    }
    return text + "\ncursor " + grid.cursorRow() + ", " + grid.cursorColumn();
  }
}
