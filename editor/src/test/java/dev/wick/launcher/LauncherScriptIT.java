package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.launcher.Launch.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the launcher does before Java starts. */
final class LauncherScriptIT {
  private Checkout checkout;

  @BeforeEach
  void createCheckout(@TempDir Path folder) throws IOException {
    checkout = Checkout.createIn(folder);
  }

  @Test
  void withoutJavaItSaysWhatToInstall() throws Exception {
    Files.delete(checkout.program("java"));

    assertFails(checkout.launch().run(), "Java was not found", "17 or later");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    assertFails(checkout.launch().variable("JAVA_HOME", "/no/jdk").run(), "JAVA_HOME is /no/jdk");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "11.0.2", "16"})
  void anOldJavaIsRefused(String version) throws Exception {
    checkout.installJava(version, "cat");

    assertFails(checkout.launch().run(), "is Java " + version, "17 or later");
  }

  @Test
  void theFirstRunBuildsAndLeavesInputAndOutputToWick() throws Exception {
    Outcome first = checkout.launch().input("typed").run();

    assertThat(first.status()).isZero();
    assertThat(first.out()).isEqualTo("typed");
    assertThat(first.err()).startsWith("wick: building").hasLineCount(1);
    assertThat(checkout.launch().input("again").run()).isEqualTo(new Outcome(0, "again", ""));
    assertThat(checkout.builds()).isEqualTo(1);
  }

  @Test
  void editingOrDeletingASourceBuildsAgain() throws Exception {
    checkout.launch().run();
    checkout.age();
    Files.writeString(checkout.source(), "(edited)");
    checkout.launch().run();
    checkout.age();
    Files.delete(checkout.source());
    checkout.launch().run();

    assertThat(checkout.builds()).isEqualTo(3);
  }

  @Test
  void twoRunsAtOnceShareOneBuild() throws Exception {
    checkout.installMaven("sleep 1; mkdir -p editor/target/lib; touch editor/target/wick.jar");
    FutureTask<Outcome> other = new FutureTask<>(() -> checkout.launch().input("one").run());
    new Thread(other).start();

    assertThat(checkout.launch().input("two").run().out()).isEqualTo("two");
    assertThat(other.get().out()).isEqualTo("one");
    assertThat(checkout.builds()).isEqualTo(1);
  }

  @Test
  void aBuildThatWasKilledIsDoneAgain() throws Exception {
    checkout.launch().run();
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.createSymbolicLink(checkout.lock(), Path.of(Long.toString(dead.pid())));

    assertThat(checkout.launch().run().status()).isZero();
    assertThat(checkout.builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildShowsWhyAndRunsNothing() throws Exception {
    checkout.installMaven("echo no such class; exit 1");

    assertFails(checkout.launch().input("typed").run(), "no such class", "the build failed");
    assertThat(checkout.lock().getParent()).isDirectoryNotContaining("glob:**.lock");
  }

  @Test
  void withoutMavenOrJarsItSaysWhatToInstall() throws Exception {
    Files.delete(checkout.program("mvn"));

    assertFails(checkout.launch().run(), "Maven is not installed");
  }

  @Test
  void withoutMavenOldJarsRunWithAWarning() throws Exception {
    checkout.launch().run();
    checkout.age();
    Files.writeString(checkout.source(), "(edited)");
    Files.delete(checkout.program("mvn"));

    Outcome outcome = checkout.launch().input("typed").run();

    assertThat(outcome.out()).isEqualTo("typed");
    assertThat(outcome.err()).contains("older than the sources");
  }

  @Test
  void javaGetsTheOptionsAndArgumentsUnchanged() throws Exception {
    checkout.installJava("25", "printf '<%s>' \"$@\"");

    Outcome outcome =
        checkout.launch().variable("WICK_JAVA_OPTIONS", "-Xmx1g *").run("a b", "", "*");

    assertThat(outcome.out()).contains("<-Xmx1g><*>").endsWith("<dev.wick.editor.Main><a b><><*>");
  }

  @Test
  void theUsersLocaleIsHandedOver() throws Exception {
    checkout.installJava("17", "printf '%s [%s]' \"$LC_ALL\" \"$WICK_SAVED_LC_ALL\"");

    assertThat(checkout.launch().run().out()).isEqualTo("C.UTF-8 []");
    assertThat(checkout.launch().variable("LC_ALL", "").run().out()).isEqualTo("C.UTF-8 [=]");
    assertThat(checkout.launch().variable("LC_ALL", "C").run().out()).isEqualTo("C.UTF-8 [=C]");
  }

  private static void assertFails(Outcome outcome, String... explanation) {
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(explanation);
  }
}
