package dev.wick.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/**
 * The real launcher in a tiny checkout, on a machine whose Java and Maven are shell scripts. The
 * Java copies its input to its output; the Maven is noisy, reads its input and counts its builds.
 */
final class Checkout {
  private static final List<String> TOOLS =
      List.of("cat", "find", "head", "ln", "mkdir", "readlink", "rm", "sleep", "stty", "touch");

  private final Path folder;
  private final Path root;

  private Checkout(Path folder) {
    this.folder = folder;
    this.root = folder.resolve("my checkout");
  }

  static Checkout createIn(Path folder) throws IOException {
    Checkout checkout = new Checkout(folder);
    script(checkout.root.resolve("bin/wick"), Files.readString(Launch.LAUNCHER));
    Files.createDirectories(checkout.source().getParent());
    Files.createFile(checkout.source());
    checkout.installJava("17.0.1", "cat");
    checkout.installMaven("mkdir -p editor/target/lib; touch editor/target/wick.jar");
    for (String tool : TOOLS) {
      script(checkout.program(tool), "#!/bin/sh\nPATH=$MACHINE_PATH; exec " + tool + " \"$@\"");
    }
    Files.createSymbolicLink(checkout.program("java"), folder.resolve("jdk/bin/java"));
    return checkout;
  }

  Launch launch() throws IOException {
    return new Launch(root.resolve("bin/wick"), folder)
        .variable("JAVA_HOME", "")
        .variable("MACHINE_PATH", System.getenv("PATH"))
        .variable("PATH", folder.resolve("path").toString());
  }

  void installJava(String version, String commands) throws IOException {
    script(folder.resolve("jdk/bin/java"), "#!/bin/sh\n" + commands);
    Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");
  }

  void installMaven(String commands) throws IOException {
    script(program("mvn"), "#!/bin/sh\necho noise; cat; echo build >>builds\n" + commands);
  }

  Path program(String name) {
    return folder.resolve("path").resolve(name);
  }

  Path source() {
    return root.resolve("editor/src/main/lisp/files.el");
  }

  Path lock() {
    return root.resolve("editor/target/build.lock");
  }

  int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  /** Dates every file long ago, so that the next change is newer on any file system. */
  void age() throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(1_000_000_000_000L));
      }
    }
  }

  private static void script(Path path, String text) throws IOException {
    Files.createDirectories(path.getParent());
    Files.writeString(path, text);
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
  }
}
