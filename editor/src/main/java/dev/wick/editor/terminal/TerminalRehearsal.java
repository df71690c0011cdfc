package dev.wick.editor.terminal;

import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Takes the steps of opening a terminal without having one, so that their classes get loaded. */
public final class TerminalRehearsal {
  private TerminalRehearsal() {}

  public static void run() throws IOException, ReflectiveOperationException {
    AnsiOutput output = new AnsiOutput(OutputStream.nullOutputStream());
    output.takeOver();
    new Painter(output, ColorDepth.values()[0]).paint(new Grid(new Size(80, 24)));
    output.handBack();
    Signals.handle((name, number) -> {}, "WINCH");
    try (InputStream printed =
        new ProcessBuilder("sh", "-c", ":").redirectErrorStream(true).start().getInputStream()) {
      printed.readAllBytes();
    }
    Runtime.getRuntime().addShutdownHook(new Thread("nothing"));
  }
}
