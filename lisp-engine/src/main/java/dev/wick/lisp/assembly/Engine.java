package dev.wick.lisp.assembly;

import dev.wick.lisp.builtin.format.DisplayWidths;
import dev.wick.lisp.builtin.io.StandardStreams;
import dev.wick.lisp.builtin.io.Streams;
import dev.wick.lisp.builtin.match.Matching;
import dev.wick.lisp.builtin.number.RandomNumbers;
import dev.wick.lisp.builtin.string.WordCharacters;
import dev.wick.lisp.builtin.time.Zones;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.image.Library;
import dev.wick.lisp.jit.BytecodeCompiler;
import java.util.List;

/** Assembles interpreters, for the facade and for hosts that build on the engine. */
public final class Engine {
  private Engine() {}

  /** Returns the engine's built-ins and bundled Lisp. */
  public static Library library() {
    return new Library(List.of(new EngineBuiltins()), List.of("engine"));
  }

  /** Returns an interpreter that has the engine's services, and as yet no definitions. */
  public static Interpreter newInterpreter(Environment environment) {
    Interpreter lisp = new Interpreter(environment);
    lisp.register(Matching.class, new Matching(lisp));
    lisp.register(WordCharacters.class, new WordCharacters.Standard());
    lisp.register(Streams.class, new StandardStreams(lisp));
    lisp.register(DisplayWidths.class, DisplayWidths.approximate());
    lisp.register(RandomNumbers.class, new RandomNumbers());
    lisp.register(Zones.class, new Zones(environment));
    lisp.tiers().setCompiler(new BytecodeCompiler(lisp));
    return lisp;
  }
}
