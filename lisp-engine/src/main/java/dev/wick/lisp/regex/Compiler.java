package dev.wick.lisp.regex;

import dev.wick.lisp.regex.Instruction.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a tree into instructions.
 *
 * <p>Counted repetition is unrolled, so that an instruction and a position say all there is to know
 * about a state and failures can be remembered.
 */
final class Compiler {
  private static final int MAX_INSTRUCTIONS = 400_000;
  private static final int MAX_NODES = 10 * MAX_INSTRUCTIONS;

  private final List<Instruction> code = new ArrayList<>();
  private final CaseFolding folding;
  private final int firstLoopRegister;
  private int loopDepth;
  private int nodes;

  private Compiler(CaseFolding folding, int firstLoopRegister) {
    this.folding = folding;
    this.firstLoopRegister = firstLoopRegister;
  }

  static Instruction[] compile(Node tree, CaseFolding folding, int firstLoopRegister) {
    Compiler compiler = new Compiler(folding, firstLoopRegister);
    compiler.node(tree);
    compiler.emit(Op.MATCH);
    return compiler.code.toArray(new Instruction[0]);
  }

  private Instruction emit(Op op) {
    if (code.size() == MAX_INSTRUCTIONS) {
      throw InvalidRegexException.tooBig();
    }
    Instruction instruction = new Instruction(op, code.size() + 1, loopDepth);
    code.add(instruction);
    return instruction;
  }

  private void node(Node node) {
    // Unrolling empty groups takes time without making instructions.
    if (++nodes > MAX_NODES) {
      throw InvalidRegexException.tooBig();
    }
    if (node instanceof Node.Literal literal) {
      emit(Op.TEXT).text = new int[] {literal.character()};
    } else if (node instanceof Node.OneOf oneOf) {
      emit(Op.ONE).set = oneOf.set();
    } else if (node instanceof Node.Assertion assertion) {
      emit(Op.ASSERT).anchor = assertion.anchor();
    } else if (node instanceof Node.BackReference reference) {
      emit(Op.BACK_REFERENCE).register = 2 * reference.group();
    } else if (node instanceof Node.Group group) {
      emit(Op.SAVE).register = 2 * group.number();
      node(group.body());
      emit(Op.SAVE).register = 2 * group.number() + 1;
    } else if (node instanceof Node.Sequence sequence) {
      sequence(sequence.parts());
    } else if (node instanceof Node.Choice choice) {
      choice(choice.branches());
    } else {
      repeat((Node.Repeat) node);
    }
  }

  private void sequence(List<Node> parts) {
    int from = 0;
    while (from < parts.size()) {
      int to = from;
      while (to < parts.size() && parts.get(to) instanceof Node.Literal) {
        to++;
      }
      if (to == from) {
        node(parts.get(from++));
        continue;
      }
      int[] text = new int[to - from];
      for (int i = 0; i < text.length; i++) {
        text[i] = ((Node.Literal) parts.get(from++)).character();
      }
      emit(Op.TEXT).text = text;
    }
  }

  private void choice(List<Node> branches) {
    List<Instruction> exits = new ArrayList<>();
    for (Node branch : branches.subList(0, branches.size() - 1)) {
      Instruction fork = emit(Op.FORK);
      node(branch);
      exits.add(emit(Op.JUMP));
      fork.other = code.size();
    }
    node(branches.get(branches.size() - 1));
    for (Instruction exit : exits) {
      exit.next = code.size();
    }
  }

  private void repeat(Node.Repeat repeat) {
    Node body = repeat.body();
    if (repeat.greedy() && body instanceof Node.OneOf oneOf) {
      run(oneOf.set(), repeat);
    } else if (repeat.greedy() && body instanceof Node.Literal literal) {
      int c = literal.character();
      run(new CharSet.Builder(folding).add(c, c).build(), repeat);
    } else if (repeat.max() == Node.Repeat.UNBOUNDED && repeat.min() > 0 && !body.mayBeEmpty()) {
      copies(body, repeat.min() - 1);
      int top = code.size();
      node(body);
      Instruction fork = emit(Op.FORK);
      fork.next = top;
      pointOut(fork, repeat);
    } else {
      copies(body, repeat.min());
      optionalRounds(repeat);
    }
  }

  private void run(CharSet set, Node.Repeat repeat) {
    Instruction run = emit(Op.RUN);
    run.set = set;
    run.min = repeat.min();
    run.max = repeat.max();
  }

  private void copies(Node body, int count) {
    for (int i = 0; i < count; i++) {
      node(body);
    }
  }

  private void optionalRounds(Node.Repeat repeat) {
    boolean endless = repeat.max() == Node.Repeat.UNBOUNDED;
    boolean watched = repeat.max() > 1 && repeat.body().mayBeEmpty();
    int top = code.size();
    List<Instruction> exits = new ArrayList<>();
    for (int rounds = endless ? 1 : repeat.max() - repeat.min(); rounds > 0; rounds--) {
      exits.add(emit(Op.FORK));
      if (watched) {
        exits.add(watchedRound(repeat.body()));
      } else {
        node(repeat.body());
      }
    }
    if (endless) {
      emit(Op.JUMP).next = top;
    }
    for (Instruction exit : exits) {
      pointOut(exit, repeat);
    }
  }

  /** A round that consumes nothing is the last one. */
  private Instruction watchedRound(Node body) {
    int register = firstLoopRegister + loopDepth;
    emit(Op.SAVE).register = register;
    loopDepth++;
    node(body);
    Instruction exit = emit(Op.EXIT_IF_EMPTY);
    exit.register = register;
    loopDepth--;
    return exit;
  }

  /** Makes {@code exit} lead past the loop, which a lazy loop prefers to another round. */
  private void pointOut(Instruction exit, Node.Repeat repeat) {
    if (repeat.greedy() || exit.op != Op.FORK) {
      exit.other = code.size();
    } else {
      exit.other = exit.next;
      exit.next = code.size();
    }
  }
}
