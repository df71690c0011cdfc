package dev.wick.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.file.disk.SystemDisk;
import dev.wick.editor.headless.Disks;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a save keeps besides the text, and what it leaves around the file. */
class SavedMetadataTest {
  private static final String RENAMING = "nil";
  private static final String COPYING = "(setq backup-by-copying t)";
  private static final String PRECIOUS = "(setq file-precious-flag t)";

  private Path dir;
  private Path notes;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    notes = Files.writeString(dir.resolve("notes"), "milk\n");
  }

  private HeadlessEditor.Builder editor() {
    return Folders.editorIn(dir).environment(Map.of("PATH", System.getenv("PATH")));
  }

  private void save(String name, String settings) {
    try (HeadlessEditor editor = editor().arguments(name).start()) {
      editor.eval(settings);
      editor.type("oat ").keys("C-x C-s");
    }
    assertThat(dir.resolve(name)).hasContent("oat milk\n");
  }

  /** Runs a script in the folder and returns its output. Skips the test if the machine cannot. */
  private String shell(String script) throws IOException, InterruptedException {
    Process shell = new ProcessBuilder("/bin/sh", "-c", script).directory(dir.toFile()).start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assumeTrue(shell.waitFor() == 0, script);
    return output;
  }

  @Test
  void aChainOfLinksSurvivesAndTheBackupLiesBesideItsEnd() throws IOException {
    Path near = Files.createSymbolicLink(dir.resolve("near"), Path.of("notes"));
    Path far = Files.createSymbolicLink(dir.resolve("far"), Path.of("near"));

    save("far", RENAMING);

    assertThat(near).isSymbolicLink();
    assertThat(far).isSymbolicLink();
    assertThat(Folders.names(dir)).containsExactly("far", "near", "notes", "notes~");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {COPYING, "(setq backup-by-copying-when-linked t)", "(setq make-backup-files nil)"})
  void aHardLinkSeesTheNewTextUnlessTheBackupTakesIt(String settings) throws IOException {
    Path twin = Files.createLink(dir.resolve("twin"), notes);

    save("notes", settings);

    assertThat(twin).hasContent("oat milk\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {RENAMING, COPYING})
  void theSetGroupBitAndUserAttributesSurvive(String settings) throws IOException {
    assumeTrue(Files.getFileStore(notes).supportsFileAttributeView("user"));
    Files.setAttribute(notes, "user:shop", "corner".getBytes(UTF_8));
    Files.setAttribute(notes, "unix:mode", 02750);
    int mode = Folders.mode(notes);

    save("notes", settings);

    assertThat(Folders.mode(notes)).isEqualTo(mode);
    assertThat(Files.getAttribute(notes, "user:shop")).isEqualTo("corner".getBytes(UTF_8));
    assertThat(Folders.mode(dir.resolve("notes~")) & 0777).isEqualTo(0750);
  }

  @ParameterizedTest
  @ValueSource(strings = {RENAMING, COPYING})
  void theAccessListSurvives(String settings) throws IOException, InterruptedException {
    String before = shell("chmod 600 notes && setfacl -m u:1234:rw notes && getfacl -cn notes");

    save("notes", settings);

    assertThat(shell("getfacl -cn notes")).isEqualTo(before);
    assertThat(shell("getfacl -cn notes~")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {RENAMING, COPYING, PRECIOUS})
  void aFoldersDefaultAccessListLetsNobodyNewRead(String settings)
      throws IOException, InterruptedException {
    String before = shell("chmod 640 notes && setfacl -dm u:1234:r . && getfacl -cn notes");

    save("notes", settings);

    assertThat(shell("getfacl -cn notes")).isEqualTo(before);
    assertThat(shell("getfacl -cn notes~")).doesNotContain("user:1234:r--\n");
  }

  @Test
  void theLongestNameSavesAndIsBackedUpElsewhere() throws IOException {
    String name = "n".repeat(255);
    Files.move(notes, dir.resolve(name));

    save(name, "(setq user-emacs-directory (expand-file-name \"config/\"))");

    assertThat(dir.resolve("config/%backup%~")).hasContent("milk\n");
    assertThat(Folders.names(dir)).containsExactly("config", name);
  }

  @Test
  void aMountPointIsWrittenInPlace() throws IOException {
    long inode = Folders.inode(notes);
    try (HeadlessEditor editor =
        Disks.using(withMountAt(notes), editor()).arguments("notes").start()) {
      editor.type("oat ").keys("C-x C-s");
    }
    assertThat(notes).hasContent("oat milk\n");
    assertThat(Folders.inode(notes)).isEqualTo(inode);
    assertThat(dir.resolve("notes~")).hasContent("milk\n");
    assertThat(Folders.names(dir)).containsExactly("notes", "notes~");
  }

  @Test
  void aNamedPipeGetsTheTextAndStaysAPipe() throws IOException, InterruptedException {
    shell("mkfifo pipe");
    Process reader = new ProcessBuilder("cat", "pipe").directory(dir.toFile()).start();
    try (HeadlessEditor editor = editor().start()) {
      editor.eval("(with-temp-buffer (insert \"oat\") (write-file \"pipe\"))");

      assertThat(FileStatus.of(dir.resolve("pipe")).isPipe()).isTrue();
      assertThat(reader.getInputStream()).hasContent("oat");
    } finally {
      reader.destroy();
    }
  }

  private static Disk withMountAt(Path point) {
    Disk real = new SystemDisk();
    return (Disk)
        Proxy.newProxyInstance(
            Disk.class.getClassLoader(),
            new Class<?>[] {Disk.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("rename") && point.equals(arguments[1])) {
                throw new FileSystemException(null, null, "Device or resource busy");
              }
              try {
                return method.invoke(real, arguments);
              } catch (InvocationTargetException failure) {
                throw failure.getCause();
              }
            });
  }
}
