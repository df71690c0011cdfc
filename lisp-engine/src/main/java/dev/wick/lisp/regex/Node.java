package dev.wick.lisp.regex;

import java.util.List;

/** A parsed pattern. */
sealed interface Node {
  /** Whether this can match without consuming a character. */
  boolean mayBeEmpty();

  /** One character, in its canonical case. */
  record Literal(int character) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  /** Any one member of a set. */
  record OneOf(CharSet set) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  record Assertion(Anchor anchor) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return true;
    }
  }

  record BackReference(int group) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return true;
    }
  }

  record Group(int number, Node body) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return body.mayBeEmpty();
    }
  }

  record Sequence(List<Node> parts) implements Node {
    @Override
    public boolean mayBeEmpty() {
      for (Node part : parts) {
        if (!part.mayBeEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  record Choice(List<Node> branches) implements Node {
    @Override
    public boolean mayBeEmpty() {
      for (Node branch : branches) {
        if (branch.mayBeEmpty()) {
          return true;
        }
      }
      return false;
    }
  }

  record Repeat(Node body, int min, int max, boolean greedy) implements Node {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public boolean mayBeEmpty() {
      return min == 0 || body.mayBeEmpty();
    }
  }
}
