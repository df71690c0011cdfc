package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.LispError;
import org.jspecify.annotations.Nullable;

/** The nodes that decide what runs next. */
final class ControlNodes {
  private ControlNodes() {}

  record Constant(Object value) implements Node {
    @Override
    public Object run(Object[] frame) {
      return value;
    }
  }

  record Sequence(Node[] steps) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value = NIL;
      for (Node step : steps) {
        value = step.run(frame);
      }
      return value;
    }
  }

  record Prog1(Node first, Node rest) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value = first.run(frame);
      rest.run(frame);
      return value;
    }
  }

  record If(Node test, Node then, Node otherwise) implements Node {
    @Override
    public Object run(Object[] frame) {
      return test.run(frame) != NIL ? then.run(frame) : otherwise.run(frame);
    }
  }

  record Or(Node first, Node second) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value = first.run(frame);
      return value != NIL ? value : second.run(frame);
    }
  }

  record While(Interpreter lisp, Node test, Node body) implements Node {
    @Override
    public Object run(Object[] frame) {
      while (test.run(frame) != NIL) {
        lisp.checkQuit();
        body.run(frame);
      }
      return NIL;
    }
  }

  record Catch(Conditions conditions, Node tag, Node body) implements Node {
    @Override
    public Object run(Object[] frame) {
      return conditions.catching(tag.run(frame), body, frame);
    }
  }

  record UnwindProtect(Node body, Node cleanup) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value;
      try {
        value = body.run(frame);
      } catch (Halt halt) {
        throw halt;
      } catch (RuntimeException | Error exit) {
        cleanup.run(frame);
        throw exit;
      }
      cleanup.run(frame);
      return value;
    }
  }

  /** A clause of {@code condition-case}. Its body finds the error or value in {@code input}. */
  record Handler(Object conditions, LexicalVariable input, Node body) {
    Object run(Object[] frame, Object value) {
      input.initialize(frame, value);
      return body.run(frame);
    }
  }

  record ConditionCase(
      Conditions conditions, Node body, Handler[] handlers, @Nullable Handler success)
      implements Node {
    @Override
    public Object run(Object[] frame) {
      Object value;
      try {
        value = body.run(frame);
      } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError thrown) {
        return handle(Conditions.asError(thrown), frame);
      }
      return success == null ? value : success.run(frame, value);
    }

    private Object handle(LispError error, Object[] frame) {
      for (Handler handler : handlers) {
        if (conditions.handles(handler.conditions(), error)) {
          conditions.noteHandled(error);
          return handler.run(frame, conditions.descriptor(error));
        }
      }
      throw error;
    }
  }
}
