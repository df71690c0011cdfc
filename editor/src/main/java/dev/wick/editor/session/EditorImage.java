package dev.wick.editor.session;

import dev.wick.lisp.host.Environment;
import dev.wick.lisp.image.Image;
import java.io.IOException;
import java.nio.file.Path;

/** The build step that turns the bundled Lisp into the image that an editor starts from. */
public final class EditorImage {
  private EditorImage() {}

  /** Writes the image under the classes folder that the only argument names. */
  public static void main(String[] arguments) throws IOException {
    Environment environment = Environment.isolated();
    Editor editor = new Editor(environment, FrontEnd.batch(environment.clock()));
    Image.build(editor.lisp(), Editor.library(), Path.of(arguments[0]));
  }
}
