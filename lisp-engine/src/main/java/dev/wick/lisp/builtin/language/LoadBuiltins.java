package dev.wick.lisp.builtin.language;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.BundledLisp;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The mechanism of loading. The search for files is Lisp, in {@code core/load.el}. */
final class LoadBuiltins {
  private LoadBuiltins() {}

  @Builtin(
      name = "wick--preload",
      doc = "Evaluate the bundled file NAME, given without its suffix.")
  static void preload(Interpreter lisp, String name) {
    String source = BundledLisp.source(name);
    if (source == null) {
      throw Errors.error("No bundled file " + name + ".el");
    }
    evaluate(lisp, LispString.of(source), name + ".el", null);
  }

  @Builtin(
      name = "load--evaluate",
      doc =
          """
          Evaluate the forms in TEXT, with the kind of binding that its first line asks for.
          Errors note FILE and their line. ON-ERROR, if given, is called with each error,
          and the remaining forms still run. After an error of syntax, that is from
          the next line that begins with an open parenthesis.""")
  static void evaluate(
      Interpreter lisp, LispString text, String file, @Opt @Nullable LispFunction onError) {
    new SourceFile(lisp, text, file).evaluate(onError);
  }

  @Builtin(name = "load--note-variable", doc = "Note that the file being loaded defines VARIABLE.")
  static void noteVariable(Interpreter lisp, Symbol variable) {
    if (lisp.value("current-load-list") instanceof Cons noted) {
      lisp.set("current-load-list", new Cons(variable, noted));
    }
  }

  @Builtin(name = "load--bundled-text", doc = "Return the text of the bundled file NAME, or nil.")
  static @Nullable String bundledText(String name) {
    return BundledLisp.source(name);
  }

  @Builtin(name = "load--expand", doc = "Return the absolute name of the file NAME.")
  static String expand(Environment environment, String name) {
    try {
      return environment.directory().resolve(name).normalize().toString();
    } catch (InvalidPathException invalid) {
      throw cannotOpen("Invalid file name", name);
    }
  }

  @Builtin(
      name = "load--read",
      doc = "Return the UTF-8 text of FILE, or nil if it is no regular file.")
  static @Nullable String read(String file) {
    try {
      return Files.isRegularFile(Path.of(file)) ? Files.readString(Path.of(file)) : null;
    } catch (CharacterCodingException malformed) {
      throw cannotOpen("Not valid UTF-8", file);
    } catch (AccessDeniedException denied) {
      throw cannotOpen("Permission denied", file);
    } catch (IOException | InvalidPathException failure) {
      throw cannotOpen(String.valueOf(failure.getMessage()), file);
    }
  }

  private static LispError cannotOpen(String reason, String file) {
    return new LispError("file-error", "Cannot open load file", reason, file);
  }
}
