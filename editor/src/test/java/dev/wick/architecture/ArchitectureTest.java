package dev.wick.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.wick.architecture.broken.editor.Offender;
import dev.wick.architecture.broken.keymaps.Keys;
import dev.wick.architecture.broken.lisp.Upward;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

final class ArchitectureTest {
  private static final String WICK_ROOT = "dev.wick";
  private static final String BROKEN_ROOT = "dev.wick.architecture.broken";

  private static final JavaClasses WICK =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages(WICK_ROOT);
  private static final JavaClasses BROKEN =
      new ClassFileImporter().importPackagesOf(Upward.class, Keys.class, Offender.class);

  @Test
  void theRulesSeeEveryModule() {
    assertThat(WICK.stream().map(JavaClass::getPackageName).distinct())
        .contains(
            "dev.wick.lisp.processor", "dev.wick.lisp", "dev.wick.keymaps", "dev.wick.editor");
  }

  @Test
  void theEngineKnowsNoOtherModule() {
    check(Rules::engineKnowsNoOtherModule, "Upward.keys");
  }

  @Test
  void keymapsKnowNoEditor() {
    check(Rules::keymapsKnowNoEditor, "Keys.editor");
  }

  @Test
  void packagesFormNoCycle() {
    check(Rules::packagesFormNoCycle, "Cycle detected");
  }

  @Test
  void onlyTheTerminalUsesLanterna() {
    check(Rules::onlyTheTerminalUsesLanterna, "TerminalSize");
  }

  @Test
  void theEditorRunsWithoutIcu() {
    check(Rules::nothingUsesIcu, "ULocale");
  }

  @Test
  void thereIsNoMutableStaticState() {
    check(Rules::staticFieldsAreFinal, "Offender.count");
    check(Rules::staticInitializersMakeNoMutableContainer, "ArrayList");
  }

  @Test
  void theClockEnvironmentAndStreamsArePassedIn() {
    check(Rules::surroundingsArePassedIn, "System.out", "System.getenv", "Instant.now");
  }

  @Test
  void onlyMainAndTheTerminalEndTheProcess() {
    check(Rules::onlyMainAndTheTerminalEndTheProcess, "Runtime.halt");
  }

  @Test
  void allWritingPassesThroughTheDisk() {
    check(
        Rules::allWritingPassesThroughTheDisk,
        "Files.delete",
        "FileOutputStream.<init>",
        "StandardOpenOption.APPEND");
  }

  @Test
  void everyPackageIsDescribedAndNullMarked() {
    check(Rules::everyPackageIsDescribedAndNullMarked, "Offender");
  }

  /** Checks that the rule names the offences in the broken packages, and finds none in Wick. */
  private static void check(Function<Rules, ArchRule> rule, String... offences) {
    assertThatThrownBy(() -> rule.apply(new Rules(BROKEN_ROOT)).check(BROKEN))
        .hasMessageContainingAll(offences);
    rule.apply(new Rules(WICK_ROOT)).check(WICK);
  }
}
