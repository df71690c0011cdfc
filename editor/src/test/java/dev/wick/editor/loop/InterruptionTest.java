package dev.wick.editor.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Screen;
import dev.wick.editor.screen.Size;
import dev.wick.editor.session.Editor;
import dev.wick.editor.session.FrontEnd;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.host.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Events that arrive while Lisp is busy, posted without waiting as a terminal posts them. */
@Timeout(120)
final class InterruptionTest {
  private static final String QUIT = "\007";
  private static final String SAVE_AND_EXIT = "\030\023\030\003";
  private static final int SIGTERM = 15;

  private final InputQueue input = new InputQueue();
  @TempDir Path folder;

  private void type(String keys) {
    keys.chars().forEach(key -> input.post(new InputEvent.CharacterKey(key)));
  }

  /**
   * Runs {@code body} as the first command of an editor on the file notes, and returns the exit
   * status. {@code interruption} happens when the body calls {@code suspend-emacs}.
   */
  private int run(String body, Runnable interruption) {
    Environment quiet = Environment.isolated();
    Environment environment =
        new Environment(
            Map.of("HOME", folder.toString()),
            folder,
            quiet.clock(),
            quiet.in(),
            quiet.out(),
            quiet.err());
    Editor editor =
        new Editor(
            environment,
            new FrontEnd(
                new SignallingScreen(interruption), input, new RealTimeline(quiet.clock())));
    String binding = "(global-set-key \"`\" (lambda () (interactive) %s))".formatted(body);
    type("`");
    return LispThread.call("editor", () -> editor.run(List.of("-q", "notes", "--eval", binding)))
        .status();
  }

  @Test
  void quitStopsAnEndlessLoop() {
    run("(insert \"a\") (suspend-emacs) (while t)", () -> type(QUIT + "b" + SAVE_AND_EXIT));

    assertThat(folder.resolve("notes")).hasContent("ab");
  }

  @Test
  void quitStopsALongSleep() {
    run("(suspend-emacs) (sleep-for 9999) (insert \"a\")", () -> type(QUIT + "b" + SAVE_AND_EXIT));

    assertThat(folder.resolve("notes")).hasContent("b");
  }

  @Test
  void anyKeyStopsWhileNoInputAndIsKept() {
    run(
        "(insert (format \"%s\" (while-no-input (suspend-emacs) (while t))))",
        () -> type("b" + SAVE_AND_EXIT));

    assertThat(folder.resolve("notes")).hasContent("tb");
  }

  @Test
  void aHangUpAutoSavesEvenDuringAnEndlessLoop() {
    int status =
        run(
            "(insert \"a\") (suspend-emacs) (while t)",
            () -> input.post(new InputEvent.HangUp(SIGTERM)));

    assertThat(status).isEqualTo(143);
    assertThat(folder.resolve("#notes#")).hasContent("a");
    assertThat(folder.resolve("notes")).doesNotExist();
  }

  /** Tells the test when Lisp has got as far as {@code suspend-emacs}. */
  private record SignallingScreen(Runnable onSuspend) implements Screen {
    @Override
    public Size size() {
      return new Size(80, 24);
    }

    @Override
    public ColorDepth colorDepth() {
      return ColorDepth.NONE;
    }

    @Override
    public void paint(Grid grid) {}

    @Override
    public void suspend() {
      onSuspend.run();
    }
  }
}
