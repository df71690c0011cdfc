package dev.wick.lisp.regex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Tries every way through a pattern's tree, in order, with no shortcut at all. */
final class NaiveMatcher {
  private final Node tree;
  private final CaseFolding folding;
  private final Window text = new Window(() -> {});
  private final int stop;
  private final int[] groups;
  private int @Nullable [] best;

  NaiveMatcher(String pattern, CaseFolding folding, Subject subject, int stop) {
    Parser parser = new Parser(pattern.codePoints().toArray(), folding);
    this.tree = parser.parse();
    this.groups = new int[2 * parser.lastGroup() + 2];
    this.folding = folding;
    this.stop = stop;
    text.open(subject);
  }

  /** The match at the first of {@code starts} that has one. */
  int @Nullable [] firstOf(int[] starts, Regex.Preference preference) {
    best = null;
    for (int i = 0; i < starts.length && best == null; i++) {
      Arrays.fill(groups, -1);
      match(
          new Node.Group(0, tree),
          starts[i],
          end -> {
            if (best == null || end > best[1]) {
              best = groups.clone();
            }
            return preference == Regex.Preference.FIRST;
          });
    }
    return best;
  }

  private boolean match(Node node, int at, IntPredicate then) {
    if (node instanceof Node.Literal literal) {
      return at < stop && canonicalAt(at) == literal.character() && then.test(at + 1);
    } else if (node instanceof Node.OneOf one) {
      return at < stop
          && one.set().contains(text.charAt(at), at, StandardSyntax.INSTANCE)
          && then.test(at + 1);
    } else if (node instanceof Node.Assertion assertion) {
      return assertion.anchor().holds(text, at, stop, StandardSyntax.INSTANCE) && then.test(at);
    } else if (node instanceof Node.BackReference reference) {
      return again(groups[2 * reference.group()], groups[2 * reference.group() + 1], at, then);
    } else if (node instanceof Node.Group group) {
      return match(group.body(), at, end -> capture(group.number(), at, end, then));
    } else if (node instanceof Node.Sequence sequence) {
      return inTurn(sequence.parts(), at, then);
    } else if (node instanceof Node.Choice choice) {
      return choice.branches().stream().anyMatch(branch -> match(branch, at, then));
    }
    return repeat((Node.Repeat) node, 0, at, then);
  }

  private int canonicalAt(int at) {
    return folding.canonical(text.charAt(at));
  }

  private boolean again(int from, int to, int at, IntPredicate then) {
    if (from == to) {
      return from >= 0 && then.test(at);
    }
    return at < stop && canonicalAt(from) == canonicalAt(at) && again(from + 1, to, at + 1, then);
  }

  private boolean capture(int group, int from, int to, IntPredicate then) {
    int[] before = groups.clone();
    groups[2 * group] = from;
    groups[2 * group + 1] = to;
    boolean matched = then.test(to);
    System.arraycopy(before, 0, groups, 0, before.length);
    return matched;
  }

  private boolean inTurn(List<Node> parts, int at, IntPredicate then) {
    return parts.isEmpty()
        ? then.test(at)
        : match(parts.get(0), at, end -> inTurn(parts.subList(1, parts.size()), end, then));
  }

  private boolean repeat(Node.Repeat repeat, int rounds, int at, IntPredicate then) {
    if (rounds < repeat.min()) {
      return match(repeat.body(), at, end -> repeat(repeat, rounds + 1, end, then));
    }
    if (rounds == repeat.max()) {
      return then.test(at);
    }
    IntPredicate goOn = end -> end == at ? then.test(end) : repeat(repeat, rounds + 1, end, then);
    return repeat.greedy()
        ? match(repeat.body(), at, goOn) || then.test(at)
        : then.test(at) || match(repeat.body(), at, goOn);
  }
}
