package dev.wick.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the Java API closed over itself, and makes every change to it a deliberate one. */
final class PublicApiTest {
  private static final Set<String> PACKAGES = Set.of("dev.wick.lisp", "dev.wick.editor.headless");

  private final List<JavaClass> api =
      new ClassFileImporter()
              .withImportOption(location -> !location.contains("/test-classes/"))
              .importPackages(PACKAGES)
              .stream()
              .filter(type -> PACKAGES.contains(type.getPackageName()))
              .filter(type -> isVisible(type.getModifiers()))
              .toList();

  @Test
  void theApiMentionsNoInternalType() {
    Stream<JavaClass> inMembers =
        members().flatMap(member -> member.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> inherited =
        api.stream()
            .flatMap(
                type -> Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream()))
            .map(JavaType::toErasure);

    assertThat(Stream.concat(inMembers, inherited).map(JavaClass::getBaseComponentType))
        .filteredOn(
            type ->
                type.getPackageName().startsWith("dev.wick")
                    || type.getPackageName().startsWith("com."))
        .isNotEmpty()
        .isSubsetOf(api);
  }

  @Test
  void theApiIsExactlyWhatIsListed() throws IOException {
    assertThat(members().map(JavaMember::getFullName).sorted())
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
  }

  private Stream<JavaMember> members() {
    return api.stream()
        .flatMap(type -> type.getMembers().stream())
        .filter(member -> isVisible(member.getModifiers()));
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }
}
