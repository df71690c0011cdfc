package dev.wick.editor.headless;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.SystemDisk;
import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import dev.wick.editor.loop.LispEvents;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import dev.wick.editor.session.Editor;
import dev.wick.editor.session.FrontEnd;
import dev.wick.lisp.LispException;
import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.TopLevel;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole editor that Java code types into and looks at. One thread at a time may use it.
 *
 * <pre>{@code
 * try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
 *   editor.keys("C-x b").type("notes").keys("RET").type("hello").keys("C-a");
 *   assertThat(editor.textWithPoint()).isEqualTo("¦hello");
 * }
 * }</pre>
 *
 * <p>Each call returns once the editor waits for input again, and throws {@link
 * EditorTimeoutException} if that takes too long. An error in a command shows in the echo area, as
 * it would for a user.
 */
public final class HeadlessEditor implements AutoCloseable {
  private final ScratchHome home;
  private final HeadlessScreen screen;
  private final VirtualTimeline timeline;
  private final InputQueue input = new InputQueue();
  private final EditorThread thread;
  private boolean closed;

  private HeadlessEditor(Builder settings) {
    home = ScratchHome.create();
    screen = new HeadlessScreen(settings.size);
    Environment defaults = Environment.isolated();
    timeline =
        new VirtualTimeline(settings.time == null ? defaults.clock().instant() : settings.time);
    Map<String, String> variables = new TreeMap<>(settings.environment);
    variables.putIfAbsent("HOME", home.home().toString());
    variables.putIfAbsent("TMPDIR", home.temporary().toString());
    Environment environment =
        new Environment(
            variables,
            settings.directory == null ? home.home() : settings.directory,
            timeline,
            defaults.in(),
            defaults.out(),
            defaults.err());
    Editor editor = new Editor(environment, new FrontEnd(screen, input, timeline), settings.disk);
    thread = new EditorThread(editor, settings.commandLine(), settings.timeout);
  }

  /** Returns the settings for a new editor. */
  public static Builder builder() {
    return new Builder();
  }

  /** Presses {@code keys}, which are written as for {@code kbd}: {@code "C-x C-s"}. */
  public HeadlessEditor keys(String keys) {
    List<InputEvent> events = thread.call("reading " + keys, lisp -> parse(lisp, keys));
    events.forEach(event -> send(event, "the keys " + keys));
    return this;
  }

  private static List<InputEvent> parse(Interpreter lisp, String keys) {
    Object events = lisp.call("listify-key-sequence", lisp.call("kbd", LispString.of(keys)));
    return Stream.of(Lists.toArray(events)).map(LispEvents::toKey).toList();
  }

  /** Presses the key for each character of {@code text}, with RET for a newline. */
  public HeadlessEditor type(String text) {
    text.replace('\n', '\r')
        .codePoints()
        .forEach(key -> send(new InputEvent.CharacterKey(Chars.fromJava(key)), "typing"));
    return this;
  }

  /** Pastes {@code text} as a terminal would: as one event, in which no key acts as a command. */
  public HeadlessEditor paste(String text) {
    send(new InputEvent.Paste(text), "a paste");
    return this;
  }

  /** Changes the size of the screen. */
  public HeadlessEditor resize(int columns, int rows) {
    screen.resize(new Size(columns, rows));
    send(new InputEvent.Resize(), "a resize");
    return this;
  }

  private void send(InputEvent event, String activity) {
    thread.perform(activity, () -> input.post(event));
  }

  /** Lets {@code duration} pass on the editor's clock. Timers fire, and nothing sleeps. */
  public HeadlessEditor advance(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("Time cannot go back: " + duration);
    }
    thread.perform("advancing the clock", () -> timeline.allow(duration));
    return this;
  }

  /** Sets how much real time later calls may take. */
  public HeadlessEditor timeout(Duration timeout) {
    thread.setTimeout(timeout);
    return this;
  }

  /**
   * Evaluates the forms in {@code source} in the selected window's buffer, with lexical binding,
   * and returns the last value. Pauses in it advance the clock, and asking the user is an error.
   *
   * @throws LispException if the code signals an error that it does not handle
   */
  public LispValue eval(String source) {
    return thread.call(
        "evaluating " + source, lisp -> timeline.withoutLimit(() -> evaluate(lisp, source)));
  }

  private static LispValue evaluate(Interpreter lisp, String source) {
    Object value;
    try (DynamicScope scope = lisp.bind("inhibit-interaction", T)) {
      value = new TopLevel(lisp, T).evalSource(source);
    }
    return new LispValue(lisp, value);
  }

  /** Returns the accessible text of the selected window's buffer, which may be a minibuffer. */
  public String text() {
    return eval("(buffer-string)").asString();
  }

  /** Returns what {@link #text} does, with ¦ at point. */
  public String textWithPoint() {
    return eval("(concat (buffer-substring (point-min) (point)) \"¦\" (buffer-substring (point) (point-max)))")
        .asString();
  }

  /** Returns the message in the echo area, or else the minibuffer in use, or else "". */
  public String echoArea() {
    return eval("""
        (or (current-message)
            (and (active-minibuffer-window)
                 (with-current-buffer (window-buffer (active-minibuffer-window)) (buffer-string)))
            "")""")
        .asString();
  }

  /** Returns what is on the screen, one line a row, without trailing spaces. */
  public String screen() {
    return screen.shown().text();
  }

  /** Returns where the cursor is on the screen. */
  public Cursor cursor() {
    Grid grid = screen.shown();
    return new Cursor(grid.cursorRow(), grid.cursorColumn());
  }

  /** Returns the look of a cell of the screen. Rows and columns count from 0. */
  public CellFace faceAt(int row, int column) {
    return CellFace.of(screen.shown().row(row).style(column));
  }

  /** Returns how often the bell has rung. */
  public int bells() {
    return screen.bells();
  }

  /** Returns the editor's exit status, or nothing while it runs. */
  public OptionalInt exitStatus() {
    Editor.Exit exit = thread.exit();
    return exit == null ? OptionalInt.empty() : OptionalInt.of(exit.status());
  }

  /** Ends the editor as {@code kill-emacs} does, without saving, and deletes its temporary home. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try {
        thread.stop();
      } finally {
        home.delete();
      }
    }
  }

  /** The settings of an editor. By default it has 80 by 24 cells and no init file. */
  public static final class Builder {
    private final Map<String, String> environment = new TreeMap<>();
    private Size size = new Size(80, 24);
    private List<String> arguments = List.of();
    private Duration timeout = Duration.ofSeconds(30);
    private Disk disk = new SystemDisk();
    private @Nullable Path directory;
    private @Nullable Path initFile;
    private @Nullable Instant time;

    private Builder() {}

    /** Sets the working folder, which is otherwise the editor's empty temporary home. */
    public Builder directory(Path folder) {
      directory = folder.toAbsolutePath();
      return this;
    }

    /** Sets the size of the screen. */
    public Builder size(int columns, int rows) {
      size = new Size(columns, rows);
      return this;
    }

    /** Has the editor load {@code file} as its init file. */
    public Builder initFile(Path file) {
      initFile = file.toAbsolutePath();
      return this;
    }

    /** Sets the words of the command line. */
    public Builder arguments(String... words) {
      arguments = List.of(words);
      return this;
    }

    /**
     * Adds environment variables. The only others are HOME and TMPDIR, which name empty folders.
     */
    public Builder environment(Map<String, String> variables) {
      environment.putAll(variables);
      return this;
    }

    /** Sends all the editor's writing through {@code replacement}, which can make it fail. */
    Builder disk(Disk replacement) {
      disk = replacement;
      return this;
    }

    /** Sets the time that the editor's clock starts at, which is otherwise the present. */
    public Builder time(Instant start) {
      time = start;
      return this;
    }

    /** Sets how much real time the start and each later call may take. The default is 30 s. */
    public Builder timeout(Duration limit) {
      timeout = limit;
      return this;
    }

    /** Starts an editor, and returns it once it waits for its first key. */
    public HeadlessEditor start() {
      HeadlessEditor editor = new HeadlessEditor(this);
      try {
        editor.thread.settle("its start");
      } catch (RuntimeException failure) {
        editor.close();
        throw failure;
      }
      return editor;
    }

    private List<String> commandLine() {
      List<String> words = new ArrayList<>();
      if (initFile != null) {
        words.add("--init-file=" + initFile);
      } else if (arguments.stream().noneMatch(word -> word.startsWith("--init-"))) {
        words.add("-q");
      }
      words.addAll(arguments);
      return words;
    }
  }
}
