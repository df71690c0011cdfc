package dev.wick.editor.guest;

import dev.wick.editor.headless.EditorTimeoutException;
import dev.wick.editor.headless.HeadlessEditor;
import dev.wick.editor.screen.Size;
import dev.wick.editor.session.Guest;
import dev.wick.lisp.LispException;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets Lisp start and drive a {@link HeadlessEditor}, whose failures become Lisp errors. */
public final class Guests implements Guest.Starter {
  @Override
  public Guest start(
      Path directory,
      Size size,
      List<String> arguments,
      Map<String, String> variables,
      Duration timeout) {
    HeadlessEditor.Builder settings =
        HeadlessEditor.builder()
            .directory(directory)
            .size(size.columns(), size.rows())
            .arguments(arguments.toArray(String[]::new))
            .environment(variables)
            .timeout(timeout);
    return new Driven(signalling(settings::start));
  }

  private static <R> R signalling(Supplier<R> step) {
    try {
      return step.get();
    } catch (LispException failure) {
      throw new LispError(
          "headless--error",
          failure.symbol(),
          failure.data(),
          String.valueOf(failure.getMessage()));
    } catch (EditorTimeoutException
        | IllegalStateException
        | IllegalArgumentException
        | UncheckedIOException failure) {
      throw Errors.error(String.valueOf(failure.getMessage()));
    }
  }

  private record Driven(HeadlessEditor editor) implements Guest {
    @Override
    public void keys(String keys) {
      signalling(() -> editor.keys(keys));
    }

    @Override
    public void type(String text) {
      signalling(() -> editor.type(text));
    }

    @Override
    public void advance(Duration duration) {
      signalling(() -> editor.advance(duration));
    }

    @Override
    public void resize(Size size) {
      signalling(() -> editor.resize(size.columns(), size.rows()));
    }

    @Override
    public String screen() {
      return editor.screen();
    }

    @Override
    public String eval(String source) {
      return signalling(() -> editor.eval(source)).toString();
    }

    @Override
    public @Nullable Integer exitStatus() {
      OptionalInt status = editor.exitStatus();
      return status.isPresent() ? status.getAsInt() : null;
    }

    @Override
    public void close() {
      editor.close();
    }
  }
}
