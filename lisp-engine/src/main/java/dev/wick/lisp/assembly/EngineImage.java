package dev.wick.lisp.assembly;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.image.Image;
import java.io.IOException;
import java.nio.file.Path;

/** The build step that writes the engine's image. */
public final class EngineImage {
  private EngineImage() {}

  /** Writes the image into the classes folder that the only argument names. */
  public static void main(String[] arguments) throws IOException {
    Interpreter lisp = Engine.newInterpreter(Environment.isolated());
    Image.build(lisp, Engine.library(), Path.of(arguments[0]));
  }
}
