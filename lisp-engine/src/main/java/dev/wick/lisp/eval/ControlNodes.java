package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import org.jspecify.annotations.Nullable;

/** The nodes that decide what runs next. */
public final class ControlNodes {
  private ControlNodes() {}

  public record Constant(Object value) implements Node {
    @Override
    public Object run(Object[] frame) {
      return value;
    }
  }

  public record Sequence(Node[] steps) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value = NIL;
      for (Node step : steps) {
        value = step.run(frame);
      }
      return value;
    }
  }

  public record Prog1(Node first, Node rest) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value = first.run(frame);
      rest.run(frame);
      return value;
    }
  }

  public record If(Node test, Node then, Node otherwise) implements Node {
    @Override
    public Object run(Object[] frame) {
      return test.run(frame) != NIL ? then.run(frame) : otherwise.run(frame);
    }
  }

  public record Or(Node first, Node second) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value = first.run(frame);
      return value != NIL ? value : second.run(frame);
    }
  }

  public record While(Interpreter lisp, Node test, Node body, LoopTier tier) implements Node {
    @Override
    public Object run(Object[] frame) {
      Node compiled;
      for (long rounds = 0; (compiled = tier.warm(this, rounds)) == null; rounds++) {
        if (test.run(frame) == NIL) {
          return NIL;
        }
        lisp.checkQuit();
        body.run(frame);
      }
      return compiled.run(frame);
    }
  }

  public record Catch(Conditions conditions, Node tag, Node body) implements Node {
    @Override
    public Object run(Object[] frame) {
      Cons target = conditions.enterCatch(tag.run(frame));
      try {
        Object value = body.run(frame);
        conditions.leaveCatch(target);
        return value;
      } catch (RuntimeException | Error exit) {
        Object value = conditions.leaveCatch(target, exit);
        if (value == null) {
          throw exit;
        }
        return value;
      }
    }
  }

  public record UnwindProtect(Conditions conditions, Node body, Node cleanup) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value;
      try {
        value = body.run(frame);
      } catch (Halt halt) {
        throw halt;
      } catch (RuntimeException | Error exit) {
        conditions.unwinding(exit);
        cleanup.run(frame);
        throw exit;
      }
      cleanup.run(frame);
      return value;
    }
  }

  /** A clause of {@code condition-case}. Its body finds the error or value in {@code input}. */
  public record Handler(Object conditions, LexicalVariable input, Node body) {
    Object run(Object[] frame, Object value) {
      input.initialize(frame, value);
      return body.run(frame);
    }
  }

  public record ConditionCase(
      Conditions conditions, Node body, Handler[] handlers, @Nullable Handler success)
      implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value;
      try {
        value = body.run(frame);
      } catch (RuntimeException | Error thrown) {
        LispError error = conditions.asError(thrown);
        return handlers[handlerFor(error)].run(frame, conditions.descriptor(error));
      }
      return success == null ? value : success.run(frame, value);
    }

    /** Returns the index of the handler that takes {@code error}, or passes the error on. */
    public int handlerFor(LispError error) {
      for (int index = 0; index < handlers.length; index++) {
        if (conditions.handles(handlers[index].conditions(), error)) {
          conditions.noteHandled(error);
          return index;
        }
      }
      throw error;
    }
  }
}
