package dev.wick.lisp.regex;

import dev.wick.lisp.regex.Instruction.Op;

/** Works out what can come next at each instruction, so that hopeless paths are never tried. */
final class Optimizer {
  private Optimizer() {}

  static void optimize(Instruction[] code, CaseFolding folding) {
    for (Instruction instruction : code) {
      instruction.lookahead.addAll(consumedFirst(instruction, folding));
    }
    // Only loops lead backwards, so few passes are needed.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = code.length - 1; i >= 0; i--) {
        changed |= inherit(code[i], code);
      }
    }
    for (Instruction instruction : code) {
      if (instruction.op == Op.RUN) {
        instruction.possessive =
            !instruction.set.candidates().overlaps(code[instruction.next].lookahead);
      }
    }
  }

  private static Lookahead consumedFirst(Instruction instruction, CaseFolding folding) {
    return switch (instruction.op) {
      case TEXT -> Lookahead.of(instruction.text[0], folding);
      case ONE, RUN -> instruction.set.candidates();
      case BACK_REFERENCE, MATCH -> Lookahead.anything();
      case ASSERT ->
          instruction.anchor == Anchor.LINE_END ? Lookahead.of('\n', folding) : new Lookahead();
      case FORK, JUMP, SAVE, EXIT_IF_EMPTY -> new Lookahead();
    };
  }

  /** Adds what the instructions that can follow without consuming anything start with. */
  private static boolean inherit(Instruction instruction, Instruction[] code) {
    boolean branches = instruction.op == Op.FORK || instruction.op == Op.EXIT_IF_EMPTY;
    boolean fromOther = branches && instruction.lookahead.addAll(code[instruction.other].lookahead);
    boolean fromNext =
        seesThrough(instruction) && instruction.lookahead.addAll(code[instruction.next].lookahead);
    return fromOther || fromNext;
  }

  private static boolean seesThrough(Instruction instruction) {
    return switch (instruction.op) {
      case TEXT, ONE, BACK_REFERENCE, MATCH -> false;
      case RUN -> instruction.min == 0;
      case ASSERT ->
          instruction.anchor != Anchor.LINE_END && instruction.anchor != Anchor.SUBJECT_END;
      case FORK, JUMP, SAVE, EXIT_IF_EMPTY -> true;
    };
  }
}
