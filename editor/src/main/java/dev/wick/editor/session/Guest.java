package dev.wick.editor.session;

import dev.wick.editor.screen.Size;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Opaque;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Another editor, which Lisp drives without a terminal. It shares nothing with its driver. */
public interface Guest extends Opaque {
  /** Starts guests. It is found as a service, because it needs a front end, which lies above. */
  interface Starter {
    Guest start(
        Path directory,
        Size size,
        List<String> arguments,
        Map<String, String> variables,
        Duration timeout);
  }

  static Guest fromLisp(Object value) {
    if (value instanceof Guest guest) {
      return guest;
    }
    throw Errors.wrongType("headless-editor-p", value);
  }

  void keys(String keys);

  void type(String text);

  void advance(Duration duration);

  void resize(Size size);

  String screen();

  /** Returns the printed value of the forms in {@code source}. */
  String eval(String source);

  /** Returns the status with which the guest has exited, or null while it runs. */
  @Nullable Integer exitStatus();

  void close();

  @Override
  default String typeName() {
    return "headless-editor";
  }

  @Override
  default String printed() {
    return "#<headless-editor>";
  }
}
