package dev.wick.editor.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.SystemDisk;
import dev.wick.editor.headless.Disks;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a journal exists, and what a later editor gets out of it. */
final class JournalTest {
  private static final String LARGE = "a line of prose\n".repeat(300_000);

  private Desk desk;

  @BeforeEach
  void setUpDesk(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
  }

  @Test
  void everyKeystrokeComesBackAndSavingLeavesNoCopy() throws IOException {
    desk.crash(desk.visit().type("oat ").advance(Duration.ofSeconds(31)).type("漢 "));
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.echoArea()).contains("unsaved edits", "recover-this-file");
      assertThat(editor.keys(Desk.RECOVER).text()).isEqualTo("oat 漢 milk\n");
      assertThat(desk.notes).hasContent("milk\n");
      editor.keys("C-x C-s");
      assertThat(desk.journals()).isEmpty();
      assertThat(desk.dir.resolve("#notes#")).doesNotExist();
      assertThat(desk.dir.resolve("state/wick/unrecovered")).doesNotExist();
    }
  }

  @Test
  void aTimersChangeIsJournalled() throws IOException {
    HeadlessEditor first = desk.visit();
    first.eval("(run-at-time 1 nil (lambda () (with-current-buffer \"notes\" (insert \"soy \"))))");
    desk.crash(first.advance(Duration.ofSeconds(2)));
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.keys(Desk.RECOVER).text()).isEqualTo("soy milk\n");
    }
  }

  @Test
  void savingRevertingKillingAndClosingEachDeleteThePrivateJournal() throws IOException {
    try (HeadlessEditor editor = desk.visit()) {
      for (String ending :
          List.of(
              "(save-buffer)", "(revert-buffer t t)", "(let (buffer-file-name) (kill-buffer))")) {
        editor.type("x");
        assertThat(Files.getPosixFilePermissions(desk.journals().get(0)))
            .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        editor.eval(ending);
        assertThat(desk.journals()).as(ending).isEmpty();
      }
      editor.keys("C-x C-f notes RET x");
      assertThat(desk.journals()).hasSize(1);
    }
    assertThat(desk.journals()).isEmpty();
    assertThat(Files.getPosixFilePermissions(desk.journalFolder))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void aHangUpKeepsTheJournal() throws IOException {
    try (HeadlessEditor editor = desk.visit()) {
      editor.eval("(run-at-time 1 nil #'exit--hang-up 129)");
      assertThat(editor.type("oat ").advance(Duration.ofSeconds(2)).exitStatus()).hasValue(129);
    }
    assertThat(desk.journals()).hasSize(1);
    try (HeadlessEditor editor = desk.editor().start()) {
      assertThat(editor.keys("M-x recover-session RET yes RET").text()).isEqualTo("oat milk\n");
      assertThat(editor.echoArea()).startsWith("Recovered 1 of 1");
    }
  }

  @Test
  void twoEditorsOnOneFileLeaveEachOthersJournalAlone() throws IOException {
    HeadlessEditor first = desk.visit().type("one ");
    try (HeadlessEditor second = desk.visit()) {
      assertThat(second.echoArea()).doesNotContain("recover");
      second.eval("(setq create-lockfiles nil)");
      second.type("two ");
      assertThat(desk.journals()).hasSize(2);
      second.keys("C-x C-s");
      assertThat(desk.journals()).hasSize(1);
    }
    desk.crash(first);
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.echoArea()).contains("before the file changed");
      assertThat(editor.keys(Desk.RECOVER).text()).isEqualTo("one milk\n");
    }
  }

  @Test
  void theJournalOfAnEditorOnAnotherMachineIsOfferedOnlyOnceThatHasEnded() throws IOException {
    try (HeadlessEditor elsewhere = desk.visit().type("oat ")) {
      // As with another machine's journal, the number in this name leads to no process.
      Files.move(desk.journals().get(0), desk.journalFolder.resolve("v1-0-remote"));
      try (HeadlessEditor editor = desk.visit()) {
        assertThat(editor.echoArea()).doesNotContain("recover");
      }
      assertThat(elsewhere.text()).isEqualTo("oat milk\n");
    }
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.keys(Desk.RECOVER).text()).isEqualTo("oat milk\n");
    }
  }

  @Test
  void typingAndSavingWithoutRecoveringSparesTheLostWork() throws IOException {
    desk.crash(desk.visit().type("lost "));
    try (HeadlessEditor editor = desk.visit()) {
      editor.type("new ").keys("C-x C-s");
      assertThat(editor.keys(Desk.RECOVER).text()).isEqualTo("lost milk\n");
      assertThat(editor.keys("C-/").text()).isEqualTo("new milk\n");
    }
  }

  @Test
  void savingAfterTwoCrashesDeletesBothJournals() throws IOException {
    desk.crash(desk.visit().type("1"));
    desk.crash(desk.visit().keys(Desk.RECOVER).type("2"));
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.keys(Desk.RECOVER).keys("C-x C-s").text()).isEqualTo("21milk\n");
      assertThat(desk.journals()).isEmpty();
    }
  }

  @Test
  void savingRecoveredTextSparesAnotherFilesJournalOfTheSameAgeAndSize() throws IOException {
    Files.writeString(desk.dir.resolve("other"), "silk\n");
    Files.setLastModifiedTime(desk.dir.resolve("other"), Files.getLastModifiedTime(desk.notes));
    Path first = desk.crash(desk.visit().type("a"));
    Path second = desk.crash(desk.editor("other").start().type("b"));
    Files.setLastModifiedTime(second, Files.getLastModifiedTime(first));
    assertThat(second).hasSize(Files.size(first));
    try (HeadlessEditor editor = desk.visit()) {
      editor.keys(Desk.RECOVER).keys("C-x C-s");
    }
    assertThat(desk.journals()).containsExactly(second);
  }

  @Test
  void aFullDiskIsReportedOnceAndTheJournalCatchesUpAfterAnAutoSave() throws IOException {
    AtomicBoolean full = new AtomicBoolean(true);
    InvocationHandler failing =
        (proxy, method, arguments) -> {
          if (full.get() && method.getName().equals("open")) {
            throw new IOException("No space left on device");
          }
          return method.invoke(new SystemDisk(), arguments);
        };
    Disk disk =
        (Disk)
            Proxy.newProxyInstance(
                Disk.class.getClassLoader(), new Class<?>[] {Disk.class}, failing);
    HeadlessEditor first = Disks.using(disk, desk.editor("notes")).start();
    assertThat(first.type("a").echoArea()).contains("journal of notes: No space left");
    assertThat(first.type("b").echoArea()).isEmpty();
    full.set(false);
    desk.crash(first.advance(Duration.ofSeconds(31)).type("c"));
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.keys(Desk.RECOVER).text()).isEqualTo("abcmilk\n");
    }
  }

  @Test
  void aBufferWithoutAFileComesBackThroughRecoverSession() throws IOException {
    desk.crash(desk.editor().start().keys("C-x b idea RET M-x auto-save-mode RET").type("wings"));
    try (HeadlessEditor editor = desk.editor().start()) {
      assertThat(editor.keys("M-x recover-session RET yes RET").text()).isEqualTo("wings");
    }
  }

  @Test
  void aLargeFileIsNotCopiedIntoItsJournal() throws IOException {
    Files.writeString(desk.notes, LARGE);
    assertThat(Files.size(desk.crash(desk.visit().type("top").keys("M->").type("end"))))
        .isLessThan(2000);
    try (HeadlessEditor editor = desk.visit()) {
      editor.keys(Desk.RECOVER).keys("C-x C-s");
    }
    assertThat(Files.readString(desk.notes).equals("top" + LARGE + "end")).isTrue();
  }

  @Test
  void theAddedTextIsOfferedWhenALargeFileHasChanged() throws IOException {
    Files.writeString(desk.notes, LARGE);
    desk.crash(desk.visit().keys("M->").type("end").keys("M-<").type("tip").keys("DEL DEL o p"));
    Files.writeString(desk.notes, "other\n");
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.keys(Desk.RECOVER).text())
          .isEqualTo("--- At position 1 ---\ntop\n--- At position 4800004 ---\nend\n");
      assertThat(editor.echoArea()).contains("notes has changed");
    }
  }

  @Test
  void aJournalThatOutgrowsItsTextIsWrittenAfresh() throws IOException {
    try (HeadlessEditor editor = desk.visit()) {
      editor.eval("(run-at-time 9 nil #'exit--hang-up 129)");
      for (int round = 0; round < 12; round++) {
        editor.eval("(insert (make-string 400000 ?x))");
        editor.keys("C-a").eval("(delete-char 400000)");
        editor.type("y");
      }
      editor.advance(Duration.ofSeconds(10));
    }
    assertThat(desk.journals()).hasSize(1);
    assertThat(Files.size(desk.journals().get(0))).isLessThan(2_000_000);
  }

  @Test
  void aPlantedLinkIsReportedOnceAndTypingGoesOn() throws IOException {
    Path elsewhere = Files.createDirectory(desk.dir.resolve("elsewhere"));
    Files.createDirectories(desk.dir.resolve("state/wick"));
    Files.createSymbolicLink(desk.journalFolder, elsewhere);
    try (HeadlessEditor editor = desk.visit()) {
      assertThat(editor.type("a").echoArea()).contains("Cannot write the journal", "symbolic link");
      assertThat(editor.type("b").echoArea()).isEmpty();
      assertThat(editor.text()).isEqualTo("abmilk\n");
      assertThat(elsewhere).isEmptyDirectory();
    }
  }
}
