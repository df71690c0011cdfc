package dev.wick.editor.text;

import java.util.Objects;

/**
 * The reading half of a text. Lookups are logarithmic, and nearly free next to the previous one.
 *
 * <p>Reading moves a cached cursor, so each thread needs a {@link #snapshot()} of its own.
 */
public abstract sealed class ReadableText permits Text, TextSnapshot {
  Node root;
  final Cursor cursor = new Cursor();
  final Vicinity vicinity = new Vicinity();

  ReadableText(Node root) {
    this.root = root;
  }

  /** The text as it is now, made in constant time and untouched by later edits. */
  public abstract TextSnapshot snapshot();

  /** A snapshot of the range, made in logarithmic time. */
  public final TextSnapshot slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return new TextSnapshot(Trees.drop(Trees.take(snapshot().root, to), from));
  }

  /** The number of characters. */
  public final int length() {
    return root.chars;
  }

  /** The number of bytes in the stored form. */
  public final long byteLength() {
    return root.byteCount;
  }

  /** The number of newlines. */
  public final int newlineCount() {
    return root.newlines;
  }

  /** The character at the offset. */
  public final int charAt(int offset) {
    Vicinity near = vicinity;
    int index = offset - near.start;
    return index >= 0 && index < near.length ? near.characters[index] : decodeAt(offset);
  }

  private int decodeAt(int offset) {
    cursor.seek(root, Objects.checkIndex(offset, length()));
    int character = Utf8.decode(cursor.leaf.bytes, cursor.index);
    vicinity.follow(this, offset);
    return character;
  }

  /**
   * The longest stored run that starts at {@code from} and ends by {@code to}. It is empty only if
   * the range is.
   */
  public final Chunk chunkAfter(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    cursor.seek(root, from);
    Leaf leaf = cursor.leaf;
    int first = cursor.index;
    int available = cursor.leafOffset + leaf.chars - from;
    if (available <= to - from) {
      return new Chunk(leaf.bytes, first, leaf.end(), available);
    }
    cursor.moveInLeaf(to);
    return new Chunk(leaf.bytes, first, cursor.index, to - from);
  }

  /** A copy of the range in its stored form. */
  public final byte[] bytes(int from, int to) {
    Chunk chunk = chunkAfter(from, to);
    long size = chunk.length() == to - from ? chunk.to() - chunk.from() : byteCount(from, to);
    byte[] copy = new byte[Math.toIntExact(size)];
    int filled = 0;
    for (int offset = from; ; chunk = chunkAfter(offset, to)) {
      System.arraycopy(chunk.bytes(), chunk.from(), copy, filled, chunk.to() - chunk.from());
      filled += chunk.to() - chunk.from();
      offset += chunk.length();
      if (offset == to) {
        return copy;
      }
    }
  }

  /** The characters of the range. */
  public final int[] characters(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    int[] characters = new int[to - from];
    read(from, to, characters);
    return characters;
  }

  /** Puts the characters of the range at the start of {@code into}. */
  public final void read(int from, int to, int[] into) {
    Objects.checkFromToIndex(from, to, length());
    for (int at = from; at < to; at = cursor.offset) {
      cursor.seek(root, at);
      cursor.read(into, at - from, to);
    }
  }

  /** The range as a Java string, with U+FFFD for each character beyond Unicode. */
  public final String substring(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    StringBuilder string = new StringBuilder(to - from);
    for (int offset = from; offset < to; offset++) {
      int character = charAt(offset);
      string.appendCodePoint(character <= Character.MAX_CODE_POINT ? character : 0xFFFD);
    }
    return string.toString();
  }

  /** The number of stored bytes in the range. */
  public final long byteCount(int from, int to) {
    return bytesBefore(to) - bytesBefore(from);
  }

  private long bytesBefore(int offset) {
    seek(offset);
    return cursor.bytesBeforeLeaf + cursor.index - cursor.leaf.start;
  }

  /** The offset of the character that holds this stored byte, or the length for the end. */
  public final int offsetOfByte(long byteOffset) {
    if (byteOffset == byteLength()) {
      return length();
    }
    long rest = Objects.checkIndex(byteOffset, byteLength());
    int offset = 0;
    Node node = root;
    while (node instanceof Branch branch) {
      if (rest < branch.left.byteCount) {
        node = branch.left;
      } else {
        rest -= branch.left.byteCount;
        offset += branch.left.chars;
        node = branch.right;
      }
    }
    Leaf leaf = (Leaf) node;
    return offset + Utf8.countCharacters(leaf.bytes, leaf.start, leaf.start + (int) rest + 1) - 1;
  }

  /** The line that holds the offset: the number of newlines before it. */
  public final int lineOf(int offset) {
    seek(offset);
    return cursor.newlinesBeforeLeaf
        + Utf8.countNewlines(cursor.leaf.bytes, cursor.leaf.start, cursor.index);
  }

  /** The offset at which a line starts, for lines from 0 to {@link #newlineCount()}. */
  public final int offsetOfLine(int line) {
    int rest = Objects.checkIndex(line, newlineCount() + 1);
    if (rest == 0) {
      return 0;
    }
    int offset = 0;
    Node node = root;
    while (node instanceof Branch branch) {
      if (rest <= branch.left.newlines) {
        node = branch.left;
      } else {
        rest -= branch.left.newlines;
        offset += branch.left.chars;
        node = branch.right;
      }
    }
    Leaf leaf = (Leaf) node;
    int index = leaf.start;
    while (rest > 0) {
      rest -= leaf.bytes[index++] == '\n' ? 1 : 0;
    }
    return offset + Utf8.countCharacters(leaf.bytes, leaf.start, index);
  }

  /** The offset at which the line that holds {@code offset} starts. */
  public final int lineStart(int offset) {
    seek(offset);
    Leaf leaf = cursor.leaf;
    if (leaf.newlines > 0) {
      byte[] bytes = leaf.bytes;
      int start = offset;
      for (int index = cursor.index - 1; index >= leaf.start; index--) {
        if (bytes[index] == '\n') {
          return start;
        }
        start -= Utf8.isLead(bytes[index]) ? 1 : 0;
      }
    }
    return offsetOfLine(lineOf(offset));
  }

  /** The offset of the first newline at or after {@code offset}, or the length if there is none. */
  public final int lineEnd(int offset) {
    seek(offset);
    Leaf leaf = cursor.leaf;
    if (leaf.newlines > 0) {
      byte[] bytes = leaf.bytes;
      int end = offset;
      for (int index = cursor.index, limit = leaf.end(); index < limit; index++) {
        if (bytes[index] == '\n') {
          cursor.offset = end;
          cursor.index = index;
          return end;
        }
        end += Utf8.isLead(bytes[index]) ? 1 : 0;
      }
    }
    int line = lineOf(offset);
    return line == newlineCount() ? length() : offsetOfLine(line + 1) - 1;
  }

  private void seek(int offset) {
    cursor.seek(root, Objects.checkIndex(offset, length() + 1));
  }

  @Override
  public final String toString() {
    return substring(0, length());
  }
}
