package dev.wick.editor.file;

import dev.wick.editor.file.disk.NativeNames;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The parts of working with file names that Lisp would do slowly or cannot do. */
final class NameBuiltins {
  private static final int MOST_LINKS = 100;
  private static final int HOME_FIELD = 5;
  private static final int RANDOM_LETTERS = 6;

  private NameBuiltins() {}

  @Builtin(name = "file--name-start", doc = "Return the index after the last slash in NAME, or 0.")
  static int nameStart(LispString name) {
    int start = name.length();
    while (start > 0 && name.get(start - 1) != '/') {
      start--;
    }
    return start;
  }

  @Builtin(
      name = "file--normalize",
      doc = "Return the absolute NAME without its dot, dot-dot and empty components.")
  static String normalize(FileName name) {
    String text = name.name();
    List<String> kept = new ArrayList<>();
    for (String part : text.split("/", -1)) {
      if (part.equals("..") && !kept.isEmpty()) {
        kept.remove(kept.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        kept.add(part);
      }
    }
    // POSIX leaves the meaning of exactly two leading slashes to the system.
    String root = text.startsWith("//") && !text.startsWith("///") ? "//" : "/";
    return root + String.join("/", kept) + (text.endsWith("/") && !kept.isEmpty() ? "/" : "");
  }

  @Builtin(
      name = "file--resolve-links",
      doc = "Return the absolute NAME with every symbolic link in it followed.")
  static String resolveLinks(FileName name) {
    List<String> pending = new ArrayList<>(List.of(name.name().split("/", -1)));
    String resolved = "";
    int links = 0;
    while (!pending.isEmpty()) {
      String part = pending.remove(0);
      if (part.equals("..")) {
        resolved = resolved.substring(0, Math.max(0, resolved.lastIndexOf('/')));
      } else if (!part.isEmpty() && !part.equals(".")) {
        String target = StatusBuiltins.linkTarget(new FileName(resolved + "/" + part));
        if (target == null) {
          resolved += "/" + part;
        } else if (++links > MOST_LINKS) {
          throw Errors.error("Apparent cycle of symbolic links for " + name.name());
        } else {
          resolved = target.startsWith("/") ? "" : resolved;
          pending.addAll(0, List.of(target.split("/", -1)));
        }
      }
    }
    return resolved.isEmpty() || name.name().endsWith("/") ? resolved + "/" : resolved;
  }

  @Builtin(
      name = "file--account-home",
      doc = "Return the home folder of the account called USER, or nil if there is none.")
  static @Nullable String accountHome(String user) {
    FileName accounts = new FileName("/etc/passwd");
    try {
      for (String line :
          NativeNames.fromBytes(Files.readAllBytes(accounts.path())).split("\n", -1)) {
        String[] fields = line.split(":", -1);
        if (fields.length > HOME_FIELD && fields[0].equals(user)) {
          return fields[HOME_FIELD];
        }
      }
      return null;
    } catch (NoSuchFileException noAccounts) {
      return null;
    } catch (IOException failure) {
      throw accounts.error("Reading accounts", failure);
    }
  }

  @Builtin(name = "file--start-directory", doc = "Return the folder in which the editor started.")
  static String startDirectory(Environment environment) {
    return NativeNames.toName(environment.directory());
  }

  @Builtin(name = "file--random-word", doc = "Return a few random letters and digits.")
  static String randomWord() {
    String alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    StringBuilder word = new StringBuilder();
    while (word.length() < RANDOM_LETTERS) {
      word.append(alphabet.charAt(ThreadLocalRandom.current().nextInt(alphabet.length())));
    }
    return word.toString();
  }
}
