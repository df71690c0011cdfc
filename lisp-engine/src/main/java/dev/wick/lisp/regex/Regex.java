package dev.wick.lisp.regex;

import dev.wick.lisp.regex.Instruction.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled pattern. It is immutable, and a {@link Matcher} runs it. */
public final class Regex {
  /** Which of the matches that start at one place is wanted. */
  public enum Preference {
    /** The first that backtracking finds. */
    FIRST,
    /** The longest, as POSIX has it. */
    LONGEST
  }

  final Instruction[] code;
  final CaseFolding folding;
  final Preference preference;
  final Prefix prefix;

  /** The groups' registers come first, two each, and those of the loops follow. */
  final int groupRegisters;

  final int registers;
  final boolean hasBackReferences;

  /** What must hold where any match starts. */
  final @Nullable Anchor leadingAnchor;

  /** An unbounded run that begins every match, so that a failure rules out all starts within it. */
  final @Nullable Instruction leadingRun;

  private Regex(Node tree, int lastGroup, CaseFolding folding, Preference preference) {
    this.folding = folding;
    this.preference = preference;
    groupRegisters = 2 * (lastGroup + 1);
    code = Compiler.compile(tree, folding, groupRegisters);
    Optimizer.optimize(code, folding);
    prefix = new Prefix(code, folding);

    int loops = 0;
    boolean refersBack = false;
    for (Instruction instruction : code) {
      loops = Math.max(loops, instruction.loopDepth);
      refersBack |= instruction.op == Op.BACK_REFERENCE;
    }
    registers = groupRegisters + loops;
    hasBackReferences = refersBack;

    Instruction first = code[0];
    while (first.op == Op.SAVE) {
      first = code[first.next];
    }
    leadingAnchor = first.op == Op.ASSERT ? first.anchor : null;
    leadingRun =
        first.op == Op.RUN && first.max == Node.Repeat.UNBOUNDED && !refersBack ? first : null;
  }

  /**
   * Compiles {@code pattern}.
   *
   * @throws InvalidRegexException if it is malformed, nested over 500 deep or unrolls to over
   *     400,000 instructions
   */
  public static Regex compile(int[] pattern, CaseFolding folding, Preference preference) {
    Parser parser = new Parser(pattern, folding);
    Node tree = parser.parse();
    return new Regex(tree, parser.lastGroup(), folding, preference);
  }

  /** The pattern that matches {@code text}, in which no character is special. */
  public static Regex literal(int[] text, CaseFolding folding) {
    List<Node> characters = new ArrayList<>(text.length);
    for (int c : text) {
      characters.add(new Node.Literal(folding.canonical(c)));
    }
    return new Regex(new Node.Sequence(characters), 0, folding, Preference.FIRST);
  }
}
