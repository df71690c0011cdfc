package dev.wick.editor.session;

import dev.wick.editor.file.disk.NativeNames;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.LispError;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names and numbers of the user and the machine. */
final class AccountBuiltins {
  private static final Path PROCESS_STATUS = Path.of("/proc/self/status");
  private static final Path HOST_NAME = Path.of("/proc/sys/kernel/hostname");

  private AccountBuiltins() {}

  @Builtin(name = "user-uid", doc = "Return the effective user ID of Wick's process.")
  static long userId() {
    return identity("Uid:", 2, "-u");
  }

  @Builtin(name = "user-real-uid", doc = "Return the real user ID of Wick's process.")
  static long realUserId() {
    return identity("Uid:", 1, "-ru");
  }

  @Builtin(name = "group-gid", doc = "Return the effective group ID of Wick's process.")
  static long groupId() {
    return identity("Gid:", 2, "-g");
  }

  @Builtin(name = "group-real-gid", doc = "Return the real group ID of Wick's process.")
  static long realGroupId() {
    return identity("Gid:", 1, "-rg");
  }

  @Builtin(name = "system-name", doc = "Return the host name of this machine.")
  static String hostName() {
    return Files.exists(HOST_NAME) ? read(HOST_NAME).strip() : output("uname", "-n");
  }

  @Builtin(name = "account--system-type", doc = "Return the name of the value for `system-type'.")
  static String systemType() {
    return Files.exists(HOST_NAME) || !output("uname", "-s").equals("Darwin")
        ? "gnu/linux"
        : "darwin";
  }

  @Builtin(
      name = "account--find",
      doc =
          """
          Return the fields of the line of FILE whose field at INDEX is KEY, or nil.
          FILE is a table in the format of /etc/passwd, and need not exist.""")
  static @Nullable List<String> find(String file, int index, String key) {
    Path table = Path.of(file);
    if (Files.exists(table)) {
      for (String line : read(table).split("\n", -1)) {
        List<String> fields = Arrays.asList(line.split(":", -1));
        if (index < fields.size() && fields.get(index).equals(key)) {
          return fields;
        }
      }
    }
    return null;
  }

  private static long identity(String label, int column, String idOption) {
    if (Files.exists(PROCESS_STATUS)) {
      for (String line : read(PROCESS_STATUS).split("\n", -1)) {
        if (line.startsWith(label)) {
          return Long.parseLong(line.split("\t", -1)[column]);
        }
      }
    }
    return Long.parseLong(output("id", idOption));
  }

  private static String read(Path file) {
    // The files under /proc have no size, and some give nothing to a read that starts midway.
    try (InputStream in = new FileInputStream(file.toFile())) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      in.transferTo(bytes);
      return NativeNames.fromBytes(bytes.toByteArray());
    } catch (IOException e) {
      throw new LispError("file-error", "Reading", String.valueOf(e.getMessage()), file.toString());
    }
  }

  private static String output(String program, String option) {
    try (InputStream in = new ProcessBuilder(program, option).start().getInputStream()) {
      return NativeNames.fromBytes(in.readAllBytes()).strip();
    } catch (IOException e) {
      throw new LispError("file-error", "Running", String.valueOf(e.getMessage()), program);
    }
  }
}
