package dev.wick.editor.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Colors;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import dev.wick.editor.screen.Styles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PainterTest {
  private static final Size SIZE = new Size(30, 10);

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final Painter painter = new Painter(new AnsiOutput(sent), ColorDepth.TRUE_COLOR);

  @Test
  void typingACharacterSendsJustThatCharacter() throws IOException {
    Grid grid = new Grid(SIZE);
    painter.paint(grid);
    sent.reset();

    grid.row(0).put(0, 0x1F600, Styles.PLAIN);
    grid.placeCursor(0, 2);
    painter.paint(grid);

    assertThat(sent.toString(UTF_8)).isEqualTo("😀");
  }

  @Test
  void scrollingSendsOnlyTheNewRow() throws IOException {
    painter.paint(letterRows('a'));
    sent.reset();

    painter.paint(letterRows('b'));

    assertThat(sent.toString(UTF_8)).contains("kkkk").doesNotContain("bb", "jj");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    Grid grid = new Grid(SIZE);
    grid.row(0).put(0, 0x9B, Styles.PLAIN);
    grid.row(0).put(1, 0x202E, Styles.PLAIN);
    grid.row(0).combine(1, 7);

    painter.paint(grid);

    assertThat(sent.toString(UTF_8)).contains("\uFFFD\uFFFD").doesNotContain("\007");
  }

  @Test
  void coloursAreReducedToWhatTheEnvironmentPromises() throws IOException {
    assertThat(redOn(Map.of("COLORTERM", "truecolor"))).contains("[38;2;250;0;0m");
    assertThat(redOn(Map.of("TERM", "xterm-256color"))).contains("[38;5;196m");
    assertThat(redOn(Map.of("TERM", "xterm"))).contains("[91m");
    assertThat(redOn(Map.of("TERM", "xterm-256color", "NO_COLOR", "1")))
        .doesNotContain("[38", "[91");
  }

  @Test
  void theUpdatedTerminalAlwaysShowsTheGrid() throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      sent.reset();
      painter.invalidate();
      Grid grid = letterRows('a');
      for (int step = 0; step < 15; step++) {
        change(grid, random);
        painter.paint(grid);

        Grid seen = TerminalModel.play(SIZE, sent.toString(UTF_8));
        assertThat(seen.text()).isEqualTo(grid.text());
        for (int row = 0; row < SIZE.rows(); row++) {
          assertThat(seen.row(row).sameCells(grid.row(row))).as("styles of row %d", row).isTrue();
        }
        assertThat(seen.cursorRow()).isEqualTo(grid.cursorRow());
        assertThat(seen.cursorColumn()).isEqualTo(grid.cursorColumn());
      }
    }
  }

  private static void change(Grid grid, Random random) {
    if (random.nextInt(3) == 0) {
      new Scroll(random.nextInt(3), 6 + random.nextInt(4), random.nextBoolean() ? 2 : -1)
          .applyTo(grid);
    }
    int[] characters = "xy 漢😀".codePoints().toArray();
    int row = random.nextInt(SIZE.rows());
    for (int edits = random.nextInt(12); edits > 0; edits--) {
      int column = random.nextInt(SIZE.columns());
      long style = random.nextInt(4) == 0 ? Styles.INVERSE : Styles.PLAIN;
      switch (random.nextInt(12)) {
        case 0 -> grid.row(row).fill(column, SIZE.columns(), style);
        case 1 -> grid.row(row).combine(column, 0x301);
        default -> grid.row(row).put(column, characters[random.nextInt(characters.length)], style);
      }
    }
    grid.placeCursor(random.nextInt(SIZE.rows()), random.nextInt(SIZE.columns()));
  }

  private static String redOn(Map<String, String> environment) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Grid grid = new Grid(SIZE);
    grid.row(0).put(0, 'x', Styles.withForeground(Styles.PLAIN, Colors.rgb(0xFA0000)));
    new Painter(new AnsiOutput(output), TerminalColors.depth(environment)).paint(grid);
    return output.toString(UTF_8);
  }

  private static Grid letterRows(char first) {
    Grid grid = new Grid(SIZE);
    for (int row = 0; row < SIZE.rows(); row++) {
      for (int column = 0; column < 20; column++) {
        grid.row(row).put(column, first + row, Styles.PLAIN);
      }
    }
    return grid;
  }
}
