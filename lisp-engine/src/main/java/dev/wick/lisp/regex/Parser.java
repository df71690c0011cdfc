package dev.wick.lisp.regex;

import static dev.wick.lisp.regex.PatternReader.PREMATURE_END;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Turns the text of a pattern into a tree. */
final class Parser {
  /** Keeps the stages that recurse over the tree well inside a thread's stack. */
  private static final int MAX_DEPTH = 500;

  private static final int MAX_GROUP = 0xFFFF;
  private static final int MAX_COUNT = 0xFFFF;
  private static final int SHY = 0;
  private static final String TRAILING_BACKSLASH = "Trailing backslash";
  private static final String UNMATCHED_BRACE = "Unmatched \\{";

  private final PatternReader in;
  private final CaseFolding folding;
  private final BitSet openGroups = new BitSet();
  private int lastGroup;
  private int depth;

  /** The height of the tree that was parsed last. */
  private int height;

  Parser(int[] pattern, CaseFolding folding) {
    this.in = new PatternReader(pattern);
    this.folding = folding;
  }

  Node parse() {
    Node tree = choice();
    if (!in.atEnd()) {
      throw new InvalidRegexException("Unmatched ) or \\)");
    }
    return tree;
  }

  /** The highest group number in the parsed pattern. */
  int lastGroup() {
    return lastGroup;
  }

  private Node choice() {
    List<Node> branches = new ArrayList<>();
    int tallest = 0;
    do {
      branches.add(sequence());
      tallest = Math.max(tallest, height);
    } while (in.acceptEscaped('|'));
    height = tallest;
    return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
  }

  private Node sequence() {
    List<Node> parts = new ArrayList<>();
    if (in.accept('^')) {
      parts.add(new Node.Assertion(Anchor.LINE_START));
    }
    int tallest = 0;
    boolean hasOperand = false;
    while (!atSequenceEnd()) {
      height = 0;
      Node atom = atom();
      hasOperand |= !leavesOperatorsLiteral(atom);
      parts.add(hasOperand ? repeated(atom) : atom);
      tallest = Math.max(tallest, height);
    }
    height = tallest;
    return parts.size() == 1 ? parts.get(0) : new Node.Sequence(parts);
  }

  private boolean atSequenceEnd() {
    return in.atEnd() || in.seesEscaped('|') || in.seesEscaped(')');
  }

  /** A star is an ordinary character if only such anchors stand before it. */
  private boolean leavesOperatorsLiteral(Node atom) {
    return height == 0
        && atom instanceof Node.Assertion assertion
        && switch (assertion.anchor()) {
          case SUBJECT_START, SUBJECT_END, WORD_BOUNDARY, NOT_WORD_BOUNDARY -> true;
          default -> false;
        };
  }

  private Node repeated(Node atom) {
    Node result = atom;
    while (true) {
      if (isOperator(in.peek(0))) {
        result = operators(result);
      } else if (in.acceptEscaped('{')) {
        result = interval(result);
      } else {
        return result;
      }
      grow();
    }
  }

  private void grow() {
    if (++height > MAX_DEPTH) {
      throw InvalidRegexException.tooBig();
    }
  }

  private static boolean isOperator(int c) {
    return c == '*' || c == '+' || c == '?';
  }

  /** A run of operators acts as one, and a question mark after the first makes it lazy. */
  private Node operators(Node body) {
    int first = in.next(PREMATURE_END);
    boolean optional = first != '+';
    boolean many = first != '?';
    boolean greedy = true;
    while (isOperator(in.peek(0))) {
      int operator = in.next(PREMATURE_END);
      greedy &= operator != '?';
      optional |= operator == '*';
      many |= operator != '?';
    }
    return new Node.Repeat(body, optional ? 0 : 1, many ? Node.Repeat.UNBOUNDED : 1, greedy);
  }

  private Node interval(Node body) {
    int min = in.number(0);
    int max = in.accept(',') ? in.number(Node.Repeat.UNBOUNDED) : min;
    boolean inRange = min <= MAX_COUNT && (max <= MAX_COUNT || max == Node.Repeat.UNBOUNDED);
    if (!inRange
        || in.next(UNMATCHED_BRACE) != '\\'
        || min > max
        || in.next(TRAILING_BACKSLASH) != '}') {
      throw new InvalidRegexException("Invalid content of \\{\\}");
    }
    return new Node.Repeat(body, min, max, true);
  }

  private Node atom() {
    int c = in.next(PREMATURE_END);
    return switch (c) {
      case '.' -> new Node.OneOf(CharSet.NOT_NEWLINE);
      case '[' -> new Node.OneOf(BracketParser.parse(in, folding));
      case '$' -> atSequenceEnd() ? new Node.Assertion(Anchor.LINE_END) : literal(c);
      case '\\' -> escape();
      default -> literal(c);
    };
  }

  private Node literal(int c) {
    return new Node.Literal(folding.canonical(c));
  }

  private Node escape() {
    int c = in.next(TRAILING_BACKSLASH);
    return switch (c) {
      case '(' -> group();
      case '{' -> intervalWithoutOperand();
      case 'w', 'W' -> classTest(c, exactSet().ofSyntax(SyntaxClass.WORD));
      case 's', 'S' ->
          classTest(c, exactSet().ofSyntax(SyntaxClass.designatedBy(in.next(PREMATURE_END))));
      case 'c', 'C' -> classTest(c, exactSet().ofCategory(in.next(PREMATURE_END)));
      case '`' -> new Node.Assertion(Anchor.SUBJECT_START);
      case '\'' -> new Node.Assertion(Anchor.SUBJECT_END);
      case '=' -> new Node.Assertion(Anchor.POINT);
      case 'b' -> new Node.Assertion(Anchor.WORD_BOUNDARY);
      case 'B' -> new Node.Assertion(Anchor.NOT_WORD_BOUNDARY);
      case '<' -> new Node.Assertion(Anchor.WORD_START);
      case '>' -> new Node.Assertion(Anchor.WORD_END);
      case '_' -> symbolEdge();
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backReference(c - '0');
      default -> literal(c);
    };
  }

  private static CharSet.Builder exactSet() {
    return new CharSet.Builder(CaseFolding.NONE);
  }

  private static Node classTest(int letter, CharSet.Builder set) {
    return new Node.OneOf((Character.isUpperCase(letter) ? set.negate() : set).build());
  }

  /** With nothing to repeat, an interval must still be well formed, but is plain text. */
  private Node intervalWithoutOperand() {
    int afterBrace = in.position();
    Node brace = literal('{');
    interval(brace);
    in.moveTo(afterBrace);
    return brace;
  }

  private Node symbolEdge() {
    return switch (in.next(PREMATURE_END)) {
      case '<' -> new Node.Assertion(Anchor.SYMBOL_START);
      case '>' -> new Node.Assertion(Anchor.SYMBOL_END);
      default -> throw InvalidRegexException.malformed();
    };
  }

  private Node backReference(int group) {
    if (group > lastGroup || openGroups.get(group)) {
      throw new InvalidRegexException("Invalid back reference");
    }
    return new Node.BackReference(group);
  }

  private Node group() {
    int number =
        in.peek(1) != PatternReader.END && in.accept('?') ? explicitNumber() : lastGroup + 1;
    if (number > MAX_GROUP || ++depth > MAX_DEPTH) {
      throw InvalidRegexException.tooBig();
    }
    if (number != SHY && openGroups.get(number)) {
      throw InvalidRegexException.malformed();
    }
    lastGroup = Math.max(lastGroup, number);
    openGroups.set(number);
    Node body = choice();
    if (!in.acceptEscaped(')')) {
      throw new InvalidRegexException("Unmatched ( or \\(");
    }
    openGroups.clear(number);
    depth--;
    grow();
    return number == SHY ? body : new Node.Group(number, body);
  }

  private int explicitNumber() {
    if (in.peek(0) == '0') {
      throw InvalidRegexException.malformed();
    }
    int number = in.number(SHY);
    if (in.next(PREMATURE_END) != ':') {
      throw InvalidRegexException.malformed();
    }
    return number;
  }
}
