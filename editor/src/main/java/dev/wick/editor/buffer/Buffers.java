package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The live buffers of one editor, in order, and which of them is current. There is always one. */
@Service
public final class Buffers {
  private static final String SCRATCH = "*scratch*";

  /** Whether a buffer runs the hooks for killing buffers and for changes to the list of them. */
  public enum Hooks {
    RUN,
    INHIBIT
  }

  private final Interpreter lisp;
  private final List<Buffer> order = new ArrayList<>();
  private final Map<String, Buffer> byName = new HashMap<>();
  private final List<BufferListener> listeners = new ArrayList<>();
  private final StandardLocals standardLocals;
  private final PropertyRules propertyRules;
  private final Stickiness stickiness;
  private final ReadOnly readOnly;
  private final Fields fields;
  private final Columns columns;
  private final ChangeHooks changeHooks;
  private final MotionHooks motionHooks;
  private final UndoBoundaries undoBoundaries;
  private final UndoLimits undoLimits;
  private Buffer current;

  /** Starts with {@code *scratch*} as the current buffer. */
  public Buffers(Interpreter lisp) {
    this.lisp = lisp;
    standardLocals = new StandardLocals(lisp);
    propertyRules = new PropertyRules(lisp);
    stickiness = new Stickiness(lisp, propertyRules);
    readOnly = new ReadOnly(lisp, propertyRules, stickiness);
    fields = new Fields(lisp, stickiness);
    columns = new Columns(lisp, propertyRules);
    changeHooks = new ChangeHooks(lisp, this);
    motionHooks = new MotionHooks(lisp, this);
    undoBoundaries = new UndoBoundaries(lisp, this);
    undoLimits = new UndoLimits(lisp);
    current = new Buffer(this, SCRATCH, Hooks.RUN, null);
    add(current);
    lisp.variables().setCurrentScope(current);
  }

  /** The buffer that editing acts on. It is always live. */
  public Buffer current() {
    return current;
  }

  /** Makes a buffer current, or signals if it is dead. */
  public void setCurrent(Buffer buffer) {
    if (!buffer.isLive()) {
      throw Errors.error("Selecting deleted buffer");
    }
    current = buffer;
    lisp.variables().setCurrentScope(buffer);
  }

  /** Makes a buffer current for a while, and returns the one to hand to {@link #leave}. */
  public Buffer enter(Buffer buffer) {
    Buffer previous = current;
    if (buffer != previous) {
      setCurrent(buffer);
    }
    return previous;
  }

  /** Makes a buffer current again, unless it has died meanwhile. */
  public void leave(Buffer previous) {
    if (previous != current && previous.isLive()) {
      setCurrent(previous);
    }
  }

  /** A copy of the list of live buffers, the most recently selected first. */
  public List<Buffer> list() {
    return List.copyOf(order);
  }

  /** The live buffer of that name, or null. */
  public @Nullable Buffer find(String name) {
    return byName.get(name);
  }

  /** The buffer, live or dead, that a Lisp buffer or name stands for. Signals if there is none. */
  public Buffer require(Object bufferOrName) {
    if (bufferOrName instanceof Buffer buffer) {
      return buffer;
    }
    String name = Conversions.toText(bufferOrName);
    Buffer buffer = find(name);
    if (buffer == null) {
      throw Errors.error("No buffer named " + name);
    }
    return buffer;
  }

  /** Like {@link #require}, but also signals if the buffer is dead. */
  Buffer requireLive(Object bufferOrName) {
    Buffer buffer = require(bufferOrName);
    if (!buffer.isLive()) {
      throw Errors.error("Selecting deleted buffer");
    }
    return buffer;
  }

  /** The buffer of that name, which is made and put last in the list if there is none. */
  public Buffer findOrCreate(String name, Hooks hooks) {
    Buffer buffer = find(name);
    if (buffer == null) {
      if (name.isEmpty()) {
        throw Errors.error("Empty string for buffer name is not allowed");
      }
      buffer = new Buffer(this, name, hooks, null);
      add(buffer);
      listChanged(buffer);
    }
    return buffer;
  }

  /** Puts a buffer first in the list, as selecting it in a window does. */
  public void raise(Buffer buffer) {
    if (order.remove(buffer)) {
      order.add(0, buffer);
      listChanged(buffer);
    }
  }

  /** Puts a buffer last in the list. */
  void bury(Buffer buffer) {
    if (order.remove(buffer)) {
      order.add(buffer);
      listChanged(buffer);
    }
  }

  /** Tells the listener about all buffers from now on. */
  public void addListener(BufferListener listener) {
    listeners.add(listener);
  }

  /** How text properties are looked up. */
  public PropertyRules propertyRules() {
    return propertyRules;
  }

  /** What the command loop tells of each command. */
  public UndoBoundaries undoBoundaries() {
    return undoBoundaries;
  }

  /** Makes a buffer that shares the text of another. The caller reports the change to the list. */
  Buffer createIndirect(Buffer base, String name, Hooks hooks) {
    Buffer buffer = new Buffer(this, name, hooks, base);
    add(buffer);
    standardLocals.shareWithBase(buffer);
    return buffer;
  }

  void rename(Buffer buffer, String name) {
    byName.remove(buffer.name());
    buffer.setName(name);
    byName.put(name, buffer);
    listChanged(buffer);
  }

  /** Kills a buffer without asking or running its hooks. Tells whether it is dead afterwards. */
  boolean kill(Buffer buffer) {
    if (buffer == current && successorOf(buffer) == buffer) {
      return false;
    }
    for (int i = 0; i < listeners.size() && buffer.isLive(); i++) {
      listeners.get(i).beforeKill(buffer);
    }
    if (buffer == current) {
      setCurrent(successorOf(buffer));
    }
    if (buffer.isLive() && buffer != current && !hasDependants(buffer)) {
      order.remove(order.lastIndexOf(buffer));
      byName.remove(buffer.name());
      undoBoundaries.forget(buffer);
      buffer.die();
      standardLocals.release(buffer);
      listChanged(buffer);
    }
    return !buffer.isLive();
  }

  private static boolean hasDependants(Buffer buffer) {
    return buffer.base() == buffer && buffer.family().size() > 1;
  }

  /** The first other buffer that is not hidden, or failing that {@code *scratch*}. */
  private Buffer successorOf(Buffer buffer) {
    for (Buffer other : order) {
      if (other != buffer && !other.name().startsWith(" ")) {
        return other;
      }
    }
    return findOrCreate(SCRATCH, Hooks.RUN);
  }

  private void add(Buffer buffer) {
    standardLocals.install(buffer);
    order.add(buffer);
    byName.put(buffer.name(), buffer);
  }

  void listChanged(Buffer buffer) {
    if (buffer.runsHooks() && lisp.isOn("buffer-list-update-hook")) {
      lisp.call("command--run-incidental-hook", lisp.intern("buffer-list-update-hook"));
    }
  }

  List<BufferListener> listeners() {
    return listeners;
  }

  Stickiness stickiness() {
    return stickiness;
  }

  ReadOnly readOnly() {
    return readOnly;
  }

  Fields fields() {
    return fields;
  }

  ChangeHooks changeHooks() {
    return changeHooks;
  }

  MotionHooks motionHooks() {
    return motionHooks;
  }

  Columns columns() {
    return columns;
  }

  UndoLimits undoLimits() {
    return undoLimits;
  }
}
