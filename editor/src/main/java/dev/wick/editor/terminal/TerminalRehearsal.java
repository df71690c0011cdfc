package dev.wick.editor.terminal;

import dev.wick.editor.input.InputQueue;
import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import dev.wick.editor.screen.Styles;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Takes the steps of opening a terminal without having one, so that their classes get loaded. */
public final class TerminalRehearsal {
  private static final File NO_DEVICE = new File("/dev/null");

  private TerminalRehearsal() {}

  public static void run() throws IOException, ReflectiveOperationException {
    AnsiOutput output = new AnsiOutput(OutputStream.nullOutputStream());
    output.takeOver();
    new Painter(output, ColorDepth.values()[0]).paint(new Grid(new Size(80, 24)));
    output.setStyle(Styles.INVERSE);
    output.handBack();
    Signals.handle((name, number) -> {}, "WINCH");
    TtyModes.runOn(NO_DEVICE, "sh", "-c", ":");
    BatchShutdown.watch(new InputQueue()).close();
    try (FileInputStream device = new FileInputStream(NO_DEVICE)) {
      TtyInput input = new TtyInput(device);
      TtyModes modes = TtyModes.save(Map.of("WICK_STTY_SAVED", "sane"));
      Tty tty = new Tty(modes, OutputStream.nullOutputStream(), ColorDepth.values()[0]);
      new Shutdown(tty, input, new InputQueue()).reportAtExit("Nothing is wrong");
      new KeyDecoder(input).next();
    }
  }
}
