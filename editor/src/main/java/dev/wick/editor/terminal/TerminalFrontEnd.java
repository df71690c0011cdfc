package dev.wick.editor.terminal;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Screen;
import dev.wick.editor.screen.Size;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Map;

/**
 * The controlling terminal as the editor's screen and keyboard. A process opens at most one.
 *
 * <p>SIGHUP, SIGINT, SIGTERM and a terminal that fails all arrive as {@link InputEvent.HangUp}.
 */
public final class TerminalFrontEnd implements Screen, AutoCloseable {
  private final InputQueue queue;
  private final ColorDepth depth;
  private final TtyInput input;
  private final Tty tty;
  private final Shutdown shutdown;
  private volatile Size size;

  private TerminalFrontEnd(Map<String, String> environment, InputQueue queue) throws IOException {
    this.queue = queue;
    depth = TerminalColors.depth(environment);
    input = new TtyInput(new FileInputStream(TtyModes.DEVICE));
    tty = new Tty(TtyModes.save(environment), new FileOutputStream(TtyModes.DEVICE), depth);
    size = TtyModes.initialSize(environment);
    shutdown = new Shutdown(tty, input, queue);
  }

  /**
   * Takes the terminal and starts posting its events to {@code queue}. The slow steps run in the
   * background, so open it before starting Lisp.
   */
  public static TerminalFrontEnd open(Map<String, String> environment, InputQueue queue)
      throws TerminalUnavailableException {
    try {
      TerminalFrontEnd frontEnd = new TerminalFrontEnd(environment, queue);
      frontEnd.shutdown.install();
      startDaemon(frontEnd.new KeyReader(), "wick-input");
      return frontEnd;
    } catch (IOException e) {
      throw new TerminalUnavailableException(e);
    }
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public ColorDepth colorDepth() {
    return depth;
  }

  @Override
  public void paint(Grid grid) {
    try {
      tty.paint(grid);
    } catch (IOException e) {
      shutdown.terminalLost(e);
    }
  }

  @Override
  public void previewCursorRow(Grid grid) {
    try {
      tty.previewCursorRow(grid);
    } catch (IOException e) {
      shutdown.terminalLost(e);
    }
  }

  @Override
  public void invalidate() {
    tty.invalidate();
  }

  @Override
  public void bell() {
    try {
      tty.bell();
    } catch (IOException e) {
      shutdown.terminalLost(e);
    }
  }

  @Override
  public void suspend() {
    try {
      tty.suspend();
      updateSize();
    } catch (IOException e) {
      shutdown.terminalLost(e);
    }
  }

  @Override
  public void reportMouse(boolean wanted) {
    try {
      tty.reportMouse(wanted);
    } catch (IOException e) {
      shutdown.terminalLost(e);
    }
  }

  @Override
  public void copyToClipboard(byte[] text) {
    try {
      tty.copyToClipboard(text);
    } catch (IOException e) {
      shutdown.terminalLost(e);
    }
  }

  /** Restores the terminal. Anything printed before this call vanishes with the editor's screen. */
  @Override
  public void close() {
    shutdown.run();
  }

  /** Returns whether the size has changed. The lock keeps an older answer from winning. */
  private synchronized boolean updateSize() throws IOException {
    Size old = size;
    Size present = TtyModes.presentSize();
    size = present;
    return present.columns() != old.columns() || present.rows() != old.rows();
  }

  private static void startDaemon(Runnable job, String name) {
    Thread thread = new Thread(job, name);
    thread.setDaemon(true);
    thread.start();
  }

  private final class KeyReader implements Runnable {
    @Override
    public void run() {
      try {
        tty.ensureRaw();
        startDaemon(new SignalWatcher(), "wick-signals");
        KeyDecoder decoder = new KeyDecoder(input);
        for (InputEvent event = decoder.next(); event != null; event = decoder.next()) {
          queue.post(event);
        }
        shutdown.terminalLost(new EOFException("its input has ended"));
      } catch (IOException e) {
        shutdown.terminalLost(e);
      }
    }
  }

  private final class SignalWatcher implements Runnable, Signals.Handler {
    @Override
    public void run() {
      try {
        Signals.handle(this, "TERM", "HUP", "INT", "WINCH", "CONT");
        // A resize between the launch and now has raised no signal that anyone heard.
        if (updateSize()) {
          queue.post(new InputEvent.Resize());
        }
      } catch (ReflectiveOperationException e) {
        shutdown.reportAtExit("This Java cannot handle signals: " + e);
      } catch (IOException e) {
        shutdown.terminalLost(e);
      }
    }

    @Override
    public void handle(String name, int number) {
      try {
        switch (name) {
          case "WINCH" -> repaint();
          case "CONT" -> {
            tty.reclaim();
            repaint();
          }
          default -> shutdown.hangUp(number);
        }
      } catch (IOException e) {
        shutdown.terminalLost(e);
      }
    }

    private void repaint() throws IOException {
      updateSize();
      tty.invalidate();
      queue.post(new InputEvent.Resize());
    }
  }
}
