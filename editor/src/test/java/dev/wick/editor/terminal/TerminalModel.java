package dev.wick.editor.terminal;

import dev.wick.editor.screen.CharWidths;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import dev.wick.editor.screen.Styles;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plays what the editor sends onto a grid, as a terminal would. Of styles it knows inverse. */
final class TerminalModel {
  private static final Pattern TOKEN =
      Pattern.compile("\033\\[(\\??)([0-9;]*)([A-Za-z])|\033M|[^\033]");

  private final Grid grid;
  private int row;
  private int column;
  private int lastCell;
  private int top;
  private int bottom;
  private long style;

  private TerminalModel(Size size) {
    grid = new Grid(size);
    bottom = size.rows() - 1;
  }

  static Grid play(Size size, String output) {
    TerminalModel model = new TerminalModel(size);
    Matcher token = TOKEN.matcher(output);
    while (token.find() && token.start() == token.regionStart()) {
      model.accept(token);
      token.region(token.end(), output.length());
    }
    model.grid.placeCursor(model.row, model.column);
    return model.grid;
  }

  private void accept(Matcher token) {
    if (token.group(3) == null) {
      switch (token.group()) {
        case "\033M" -> moveVertically(-1, top);
        case "\n" -> moveVertically(1, bottom);
        case "\r" -> column = 0;
        case "\007" -> {}
        default -> print(token.group().codePointAt(0));
      }
    } else if (token.group(1).isEmpty()) {
      control(token.group(2).split(";", -1), token.group(3));
    }
  }

  private void control(String[] parameters, String command) {
    switch (command) {
      case "H" -> {
        row = Math.min(Integer.parseInt(parameters[0]), grid.size().rows()) - 1;
        column = Integer.parseInt(parameters[1]) - 1;
      }
      case "r" -> {
        top = parameters.length == 2 ? Integer.parseInt(parameters[0]) - 1 : 0;
        bottom =
            (parameters.length == 2 ? Integer.parseInt(parameters[1]) : grid.size().rows()) - 1;
        bottom = Math.min(bottom, grid.size().rows() - 1);
        row = 0;
        column = 0;
      }
      case "J" -> {
        for (int line = 0; line < grid.size().rows(); line++) {
          grid.row(line).clear();
        }
      }
      case "K" -> grid.row(row).fill(column, grid.size().columns(), style);
      case "m" -> {
        if (parameters[0].equals("0") || parameters[0].equals("7")) {
          style = parameters[0].equals("7") ? Styles.INVERSE : Styles.PLAIN;
        }
      }
      default -> throw new AssertionError("Unexpected control sequence " + command);
    }
  }

  private void print(int character) {
    if (!CharWidths.isPrintable(character)) {
      throw new AssertionError("Character " + character + " reached the terminal");
    }
    if (CharWidths.width(character) == 0) {
      grid.row(row).combine(lastCell, character);
    } else {
      grid.row(row).put(column, character, style);
      lastCell = column;
      column = Math.min(column + CharWidths.width(character), grid.size().columns() - 1);
    }
  }

  private void moveVertically(int step, int margin) {
    if (row != margin) {
      row = Math.max(0, Math.min(row + step, grid.size().rows() - 1));
      return;
    }
    Grid before = grid.copy();
    for (int line = top; line <= bottom; line++) {
      if (line == margin) {
        grid.row(line).clear();
      } else {
        grid.row(line).copyFrom(before.row(line + step));
      }
    }
  }
}
