package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.SystemDisk;
import dev.wick.editor.headless.Disks;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LeftoverDraftsTest {
  /** Above the highest id that Linux or macOS gives a process. */
  private static final long DEAD = 99_999_999;

  private static final Instant NOW = Instant.parse("2020-02-02T12:00:00Z");

  private Path dir;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    Files.writeString(dir.resolve("notes"), "milk\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSaveRemovesTheDraftsOfDeadProcessesOnly() throws IOException {
    String machine = saveAndReturnStageName().split("-", -1)[2];
    Path dead = stage(DEAD + "-" + machine + "-a", Duration.ZERO);
    Path live = stage(ProcessHandle.current().pid() + "-" + machine + "-b", Duration.ZERO);
    Files.createSymbolicLink(dir.resolve(".wick-" + DEAD + "-" + machine + "-c"), live);

    saveAndReturnStageName();

    assertThat(dead).doesNotExist();
    assertThat(live.resolve("draft")).hasContent("under way");
  }

  @Test
  void theDraftOfAnotherMachineStaysForADay() throws IOException {
    Path recent = stage(DEAD + "-other-a", Duration.ofHours(23));
    Path unmarked = stage(DEAD + "-b", Duration.ofHours(23));
    Path old = stage(DEAD + "-other-c", Duration.ofHours(25));

    saveAndReturnStageName();

    assertThat(recent.resolve("draft")).hasContent("under way");
    assertThat(unmarked.resolve("draft")).hasContent("under way");
    assertThat(old).doesNotExist();
  }

  private Path stage(String name, Duration age) throws IOException {
    Path stage = Files.createDirectory(dir.resolve(".wick-" + name));
    Files.writeString(stage.resolve("draft"), "under way");
    return Files.setLastModifiedTime(stage, FileTime.from(NOW.minus(age)));
  }

  private String saveAndReturnStageName() {
    AtomicReference<String> name = new AtomicReference<>();
    try (HeadlessEditor editor =
        Disks.using(notingStage(name), Folders.editorIn(dir).time(NOW))
            .arguments("notes")
            .start()) {
      editor.type("oat ").keys("C-x C-s");
    }
    return name.get();
  }

  private static Disk notingStage(AtomicReference<String> name) {
    Disk real = new SystemDisk();
    return (Disk)
        Proxy.newProxyInstance(
            Disk.class.getClassLoader(),
            new Class<?>[] {Disk.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("rename")
                  && arguments[0] instanceof Path from
                  && from.endsWith("draft")) {
                name.set(from.getParent().getFileName().toString());
              }
              try {
                return method.invoke(real, arguments);
              } catch (InvocationTargetException failure) {
                throw failure.getCause();
              }
            });
  }
}
