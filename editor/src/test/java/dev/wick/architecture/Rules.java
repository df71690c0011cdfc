package dev.wick.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;

/** The rules of the design, for modules whose packages start with {@code root}. */
record Rules(String root) {
  private static final Set<String> EXITS =
      Set.of("java.lang.System.exit", "java.lang.Runtime.exit", "java.lang.Runtime.halt");

  private static final Set<String> SURROUNDINGS =
      Set.of(
          "java.lang.System.in",
          "java.lang.System.out",
          "java.lang.System.err",
          "java.lang.System.console",
          "java.lang.System.getenv",
          "java.lang.System.getProperty",
          "java.lang.System.getProperties",
          "java.lang.System.currentTimeMillis",
          "java.nio.charset.Charset.defaultCharset",
          "java.time.Clock.system",
          "java.time.Clock.systemUTC",
          "java.time.Clock.systemDefaultZone",
          "java.time.InstantSource.system",
          "java.time.ZoneId.systemDefault",
          "java.util.TimeZone.getDefault");

  private static final Pattern WRITES =
      Pattern.compile(
          String.join(
              "|",
              "java.nio.file.Files.(write|create|delete|move|copy|set|newOutput|newBufferedW).*",
              "java.nio.file.StandardOpenOption.(?!READ).*",
              "java.nio.file.attribute.\\w+View.(set|write|delete).*",
              "java.io.File.(create|delete|mkdir|rename|set).*",
              "java.io.(FileWriter|RandomAccessFile).<init>.*",
              "java.io.(FileOutputStream|PrintStream|PrintWriter)"
                  + ".<init>\\((java.lang.String|java.io.File)[,)].*",
              "java.lang.ProcessBuilder.redirect(Output|Error)\\(java.io.File\\)",
              "java.lang.ProcessBuilder.Redirect.(to|appendTo)\\(.*"));

  /** Each class that may open something for writing by itself, and why. */
  private static final Map<String, String> WRITERS =
      Map.of(
          "editor.file.disk.SystemDisk", "is the disk",
          "editor.file.SpecialFile", "opens a pipe to end a wait, and writes nothing",
          "editor.terminal.TerminalFrontEnd", "writes to the terminal",
          "editor.headless.ScratchHome", "provides a home before there is an editor",
          "lisp.image.Image", "writes only during the build");

  ArchRule engineKnowsNoOtherModule() {
    return noClasses()
        .that()
        .resideInAPackage(root + ".lisp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(root + ".keymaps..", root + ".editor..");
  }

  ArchRule keymapsKnowNoEditor() {
    return noClasses()
        .that()
        .resideInAPackage(root + ".keymaps..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(root + ".editor..");
  }

  ArchRule packagesFormNoCycle() {
    return slices().matching(root + ".(**)").should().beFreeOfCycles();
  }

  ArchRule onlyTheTerminalUsesLanterna() {
    return noClasses()
        .that()
        .resideOutsideOfPackage(root + ".editor.terminal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.googlecode.lanterna..");
  }

  ArchRule nothingUsesIcu() {
    return noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.ibm.icu..")
        .because("it is on the class path of the build alone");
  }

  ArchRule staticFieldsAreFinal() {
    return fields().that().areStatic().should().beFinal();
  }

  /** A constant table is built in a method that returns an unmodifiable copy. */
  ArchRule staticInitializersMakeNoMutableContainer() {
    return noClasses()
        .should()
        .callConstructorWhere(
            describe(
                "a static initializer makes a mutable container", Rules::makesStaticContainer));
  }

  /** Programs of the build, such as the image writers, have a main method of their own. */
  ArchRule surroundingsArePassedIn() {
    DescribedPredicate<JavaClass> program =
        describe("programs", type -> type.tryGetMethod("main", String[].class).isPresent());
    return noClasses()
        .that(DescribedPredicate.not(frontDoor().or(program)))
        .should()
        .accessTargetWhere(
            describe("the clock, environment or streams are the JVM's", Rules::readsSurroundings));
  }

  ArchRule onlyMainAndTheTerminalEndTheProcess() {
    return noClasses()
        .that(DescribedPredicate.not(frontDoor()))
        .should()
        .accessTargetWhere(
            describe("the process ends", (JavaAccess<?> access) -> EXITS.contains(target(access))));
  }

  ArchRule allWritingPassesThroughTheDisk() {
    return noClasses()
        .that(
            describe(
                "are not known writers",
                (JavaClass type) ->
                    !WRITERS.containsKey(type.getName().substring(root.length() + 1))))
        .should()
        .accessTargetWhere(
            describe(
                "the file system is changed",
                (JavaAccess<?> access) ->
                    WRITES.matcher(access.getTarget().getFullName()).matches()));
  }

  ArchRule everyPackageIsDescribedAndNullMarked() {
    return classes()
        .should(
            be(
                describe(
                    "in a package whose package-info has @NullMarked",
                    (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))));
  }

  private DescribedPredicate<JavaClass> frontDoor() {
    String main = root + ".editor.Main";
    return resideInAPackage(root + ".editor.terminal..")
        .or(
            describe(
                "Main",
                (JavaClass type) ->
                    type.getName().equals(main) || type.getName().startsWith(main + "$")));
  }

  private static boolean makesStaticContainer(JavaConstructorCall call) {
    JavaClass made = call.getTargetOwner();
    return call.getOrigin() instanceof JavaStaticInitializer
        && (made.isAssignableTo(Collection.class)
            || made.isAssignableTo(Map.class)
            || made.isAssignableTo(ThreadLocal.class)
            || made.getPackageName().equals("java.util.concurrent.atomic"));
  }

  private static boolean readsSurroundings(JavaAccess<?> access) {
    // A host that passes in no environment still needs a clock that runs.
    if (access.getOrigin().getFullName().equals("dev.wick.lisp.host.Environment.isolated()")) {
      return !target(access).equals("java.time.InstantSource.system")
          && SURROUNDINGS.contains(target(access));
    }
    return SURROUNDINGS.contains(target(access))
        || access
            .getTarget()
            .getFullName()
            .matches("java\\.time\\.\\w+\\.now\\((java\\.time\\.ZoneId)?\\)");
  }

  private static String target(JavaAccess<?> access) {
    return access.getTargetOwner().getName() + "." + access.getName();
  }
}
