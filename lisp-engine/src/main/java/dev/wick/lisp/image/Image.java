package dev.wick.lisp.image;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.host.BundledLisp;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Builds the image of a {@link Library}, and fills interpreters from it. */
public final class Image {
  private Image() {}

  /** Loads {@code library} from source into the empty {@code lisp}, and saves the result. */
  public static void build(Interpreter lisp, Library library, Path classesFolder)
      throws IOException {
    byte[] image = LispThread.call("image", () -> loadAndEncode(lisp, library));
    Path file = classesFolder.resolve(library.imageResource());
    Files.createDirectories(file.getParent());
    Files.write(file, image);
  }

  private static byte[] loadAndEncode(Interpreter lisp, Library library) {
    try {
      Map<Primitive, Integer> builtinNumbers = Bootstrap.run(lisp, library);
      return new ImageWriter(new HeapSurvey(lisp), builtinNumbers).write();
    } catch (LispError error) {
      String what = Printer.prin1(lisp.obarray(), lisp.conditions().descriptor(error)).toString();
      String where = error.location() == null ? "" : error.location() + ": ";
      throw new IllegalStateException(where + what + " in " + error.backtraceNames(), error);
    }
  }

  /** Gives the empty {@code lisp} the definitions of {@code library}. */
  public static void restore(Interpreter lisp, Library library) {
    byte[] image = BundledLisp.bytes(library.imageResource());
    if (image == null) {
      throw new IllegalStateException("The build is incomplete: no " + library.imageResource());
    }
    List<Symbol> alreadyInterned = lisp.obarray().symbols();
    ImageReader reader = new ImageReader(lisp, library, image);
    lisp.obarray().setReserve(reader);
    for (Symbol symbol : alreadyInterned) {
      reader.revive(symbol);
    }
  }
}
