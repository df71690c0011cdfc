package dev.wick.editor.session;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.display.EchoArea;
import dev.wick.editor.display.FormatWidths;
import dev.wick.editor.display.Redisplay;
import dev.wick.editor.file.FileServices;
import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.SystemDisk;
import dev.wick.editor.journal.Journals;
import dev.wick.editor.loop.EventLoop;
import dev.wick.editor.process.Children;
import dev.wick.editor.search.Searches;
import dev.wick.editor.window.Windows;
import dev.wick.keymaps.KeymapsBuiltins;
import dev.wick.lisp.assembly.Engine;
import dev.wick.lisp.builtin.format.DisplayWidths;
import dev.wick.lisp.builtin.io.Streams;
import dev.wick.lisp.eval.Halt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.image.Image;
import dev.wick.lisp.image.Library;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One editor: an interpreter with the editor's services and Lisp. */
public final class Editor {
  /** The status of a run that an error ended. */
  public static final int FAILURE = 255;

  private final Interpreter lisp;
  private final FrontEnd frontEnd;
  private final EventLoop loop;

  /** Makes an editor that writes to the real disk. */
  public Editor(Environment environment, FrontEnd frontEnd) {
    this(environment, frontEnd, new SystemDisk());
  }

  /** Wires the services. No Lisp runs yet, so any thread may call this. */
  public Editor(Environment environment, FrontEnd frontEnd, Disk disk) {
    this.frontEnd = frontEnd;
    lisp = Engine.newInterpreter(environment);
    loop = EventLoop.reading(lisp, frontEnd.input(), frontEnd.timeline());
    lisp.register(EventLoop.class, loop);
    lisp.register(Children.class, new Children(lisp, loop));
    Buffers buffers = new Buffers(lisp);
    lisp.register(Buffers.class, buffers);
    Searches.install(lisp, buffers);
    FileServices.install(lisp, disk);
    Journals journals = new Journals(lisp, disk, new JournalAlert());
    lisp.register(Journals.class, journals);
    buffers.addListener(journals);
    Windows windows = new Windows(lisp, buffers, frontEnd.screen().size());
    lisp.register(Windows.class, windows);
    EchoArea echoArea = new EchoArea();
    lisp.register(EchoArea.class, echoArea);
    lisp.register(
        Redisplay.class, new Redisplay(lisp, buffers, windows, echoArea, frontEnd.screen()));
    lisp.register(DisplayWidths.class, new FormatWidths());
    lisp.register(Streams.class, new EditorStreams(lisp, buffers, echoArea));
  }

  static Library library() {
    return Engine.library()
        .plus(new KeymapsBuiltins(), "keymaps")
        .plus(new EditorBuiltins(), "editor");
  }

  /** Returns the interpreter, which only the thread that runs the editor may use. */
  public Interpreter lisp() {
    return lisp;
  }

  /** Returns the way in for other threads. */
  public EventLoop loop() {
    return loop;
  }

  /**
   * Acts on the command line and, unless in batch, on the user's keys until the editor is told to
   * end. Call it once, on a {@link LispThread}.
   */
  public Exit run(List<String> arguments) {
    return start("startup--main", arguments, Symbol.of(frontEnd.isBatch()));
  }

  /** Ends at once because of {@code problem}, or of a mistake in the command line if it has one. */
  public Exit refuse(List<String> arguments, String problem) {
    return start("startup--refuse", arguments, LispString.of(problem));
  }

  private Exit start(String function, List<String> arguments, Object detail) {
    Exit exit = runLisp(function, arguments, detail);
    String complaint = lisp.service(Journals.class).close();
    return exit.problem() == null ? new Exit(exit.status(), complaint) : exit;
  }

  private Exit runLisp(String function, List<String> arguments, Object detail) {
    try {
      Image.restore(lisp, library());
      lisp.call(function, Conversions.toLisp(arguments), detail);
      return new Exit(0, null);
    } catch (Halt halt) {
      return new Exit(halt.status(), null);
    } catch (RuntimeException | Error failure) {
      return new Exit(FAILURE, describe(lisp.conditions().asError(failure)));
    } finally {
      lisp.service(Children.class).hangUp();
    }
  }

  /** Describes an error that Lisp's own handlers could not, so without running more Lisp. */
  private String describe(LispError error) {
    StringBuilder text = new StringBuilder("Cannot go on: ").append(error.getMessage());
    for (Object rest = lisp.conditions().descriptor(error).cdr;
        rest instanceof Cons data;
        rest = data.cdr) {
      if (data.car instanceof LispString || data.car instanceof Symbol) {
        text.append(", ").append(data.car);
      }
    }
    return text.toString();
  }

  /** Has the Lisp thread report a failure that a journal met in the background. */
  private final class JournalAlert implements Runnable {
    @Override
    public void run() {
      loop.submit(lisp.service(Journals.class)::commit);
    }
  }

  /**
   * How a run ended.
   *
   * @param problem a line for the user that the editor could not show by itself
   */
  public record Exit(int status, @Nullable String problem) {}
}
