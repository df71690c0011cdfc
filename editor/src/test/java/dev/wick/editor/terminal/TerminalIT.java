package dev.wick.editor.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.screen.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalIT {
  private static final String SAVE = "\030\023";
  private static final String QUIT = "\030\003";
  private static final String EDIT = "\"$WICK\" -Q notes.txt";
  private static final String MAIN_SCREEN = "\033[?1049l";

  @TempDir Path folder;

  @BeforeEach
  void writeNotes() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "milk\n");
  }

  @Test
  void typingSavingAndQuittingKeepsABackupAndRestoresTheTerminal() throws Exception {
    try (PseudoTerminal terminal = run(EDIT)) {
      terminal.awaitScreen("milk");
      terminal.send("ação😀😀\177 ");
      terminal.awaitScreen("ação😀 milk");
      terminal.send(SAVE);
      terminal.awaitScreen("Wrote ");
      terminal.send(QUIT);

      assertRestored(terminal, 0);
    }
    assertThat(read("notes.txt")).isEqualTo("ação😀 milk\n");
    assertThat(read("notes.txt~")).isEqualTo("milk\n");
  }

  @Test
  void sigtermAutoSavesAndRestoresTheTerminal() throws Exception {
    try (PseudoTerminal terminal = run(EDIT)) {
      terminal.awaitScreen("milk");
      terminal.send("oat ");
      terminal.awaitScreen("oat milk");
      terminal.terminateEditor();

      assertRestored(terminal, 143);
    }
    assertThat(read("#notes.txt#")).isEqualTo("oat milk\n");
    assertThat(read("notes.txt")).isEqualTo("milk\n");
  }

  @Test
  void suspendingHandsTheTerminalBackUntilTheShellResumes() throws Exception {
    try (PseudoTerminal terminal =
        run("set -m; " + EDIT + "; stty -g >stopped; echo resuming; fg")) {
      terminal.awaitScreen("milk");
      terminal.send("\032");
      terminal.awaitOutput("resuming");
      terminal.resize(new Size(60, 10));
      terminal.awaitScreen("milk");
      terminal.send(QUIT);

      assertRestored(terminal, 0);
    }
    assertThat(read("stopped")).isEqualTo(read("before"));
  }

  @Test
  void pasteResizeAndQuitAllReachTheEditor() throws Exception {
    try (PseudoTerminal terminal = run(EDIT)) {
      terminal.awaitScreen("milk");
      terminal.send("\033[200~  a long pasted line\r\033[201~");
      terminal.awaitScreen("  a long pasted line\nmilk");
      terminal.resize(new Size(16, 8));
      terminal.awaitScreen("  a long pasted\\\n line\nmilk");
      terminal.send("\033:(progn (message \"busy%d\" 1) (redisplay t) (while t))\r");
      terminal.awaitScreen("busy1");
      terminal.send("\007");
      terminal.awaitScreen("Quit");
    }
  }

  private PseudoTerminal run(String commands) throws IOException {
    return new PseudoTerminal(
        folder,
        "stty -g >before; "
            + commands
            + "; echo $? >status; stty -g >after; echo finished; read _");
  }

  private void assertRestored(PseudoTerminal terminal, int status) throws Exception {
    terminal.awaitOutput("finished");
    String output = terminal.output();

    assertThat(read("status")).isEqualTo(status + "\n");
    assertThat(read("after")).isNotBlank().isEqualTo(read("before"));
    assertThat(output.lastIndexOf(MAIN_SCREEN)).isGreaterThan(output.lastIndexOf("\033[?1049h"));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
