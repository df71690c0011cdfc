package dev.wick.editor.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.screen.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let ((inhibit-quit t)) (while t))",
        "(while t (condition-case nil (while t) (quit nil)))",
        "(yes-or-no-p \"busy\\x31\")"
      })
  void sigtermAutoSavesWhileLispIsStuckOrAsking(String stuck) throws Exception {
    try (PseudoTerminal terminal = run(EDIT)) {
      terminal.awaitScreen("milk");
      terminal.send("oat \033:(progn (message \"busy%d\" 1) (redisplay t) " + stuck + ")\r");
      terminal.awaitScreen("busy1");
      terminal.terminateEditor();

      assertRestored(terminal, 143);
    }
    assertThat(read("#notes.txt#")).isEqualTo("oat milk\n");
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

  @Test
  void keysALongPasteTheMouseAndTheClipboardWorkAndMouseReportsEndWithTheEditor() throws Exception {
    String block = "    indented\n".repeat(2000);
    Files.writeString(
        folder.resolve("setup.el"),
        """
    (xterm-mouse-mode 1)
    (setq interprogram-cut-function #'wick-clipboard-copy)
    (defun show-keys ()
      (interactive)
      (message "%s" (key-description (mapcar (lambda (_) (read-event)) (make-list 12 0)))))
    (global-set-key [f5] #'show-keys)
    """);
    try (PseudoTerminal terminal = run(EDIT + " -l setup.el")) {
      terminal.awaitScreen("milk");
      terminal.send("\033[15~\000\037\023\021\017\026\003\n\r\033[99;9z\033[1;5A\033x");
      terminal.awaitScreen("C-@ C-_ C-s C-q C-o C-v C-c C-j RET C-<up> M-x");
      terminal.send("\033[200~" + block + "\033[201~" + SAVE);
      terminal.awaitScreen("Wrote ");
      assertThat(read("notes.txt")).isEqualTo(block + "milk\n");
      terminal.send("\037\033<\033[<0;2;1M\033[<0;4;1m\027");
      terminal.awaitOutput("\033]52;c;aWw=\007");
      terminal.send("\033[<0;3;1M\033[<0;3;1m!" + SAVE + QUIT);

      assertRestored(terminal, 0);
      assertThat(terminal.output()).containsSubsequence("\033[?1002h", "\033[?1002l");
    }
    assertThat(read("notes.txt")).isEqualTo("mk!\n");
  }

  @Test
  void aTypedCharacterShowsBeforeHighlightingHasFinished() throws Exception {
    writeHighlighter("(while (looking-at \"ж\"))");
    try (PseudoTerminal terminal = run(EDIT + " -l highlighter.el")) {
      terminal.awaitScreen("milk");
      terminal.send("ж");
      terminal.awaitScreen("жmilk");
      terminal.send("\007");
      terminal.awaitScreen("Highlighting was interrupted");
      terminal.send(SAVE + QUIT);

      assertRestored(terminal, 0);
    }
  }

  @Test
  void aCharacterThatHighlightingConcealsNeverShows() throws Exception {
    writeHighlighter(
        "(put-text-property (point) (line-end-position) 'display (format \"<%d>\" end))");
    try (PseudoTerminal terminal = run(EDIT + " -l highlighter.el")) {
      terminal.awaitScreen("<6>");
      terminal.send("ж");
      terminal.awaitScreen("<7>");

      assertThat(terminal.output()).doesNotContain("ж");
    }
  }

  private void writeHighlighter(String body) throws IOException {
    Files.writeString(
        folder.resolve("highlighter.el"),
        "(jit-lock-register (lambda (start end) (goto-char start) " + body + "))");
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
