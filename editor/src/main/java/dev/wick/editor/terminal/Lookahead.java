package dev.wick.editor.terminal;

import dev.wick.lisp.value.Chars;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** A source to which bytes can be given back, and from which whole characters can be read. */
final class Lookahead implements ByteSource {
  private static final int CONTINUATION_MILLIS = 200;

  private final ByteSource source;
  private final Deque<Integer> returned = new ArrayDeque<>();

  Lookahead(ByteSource source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    return returned.isEmpty() ? source.read() : returned.removeFirst();
  }

  @Override
  public int readWithin(int millis) throws IOException {
    return returned.isEmpty() ? source.readWithin(millis) : returned.removeFirst();
  }

  /** Makes {@code value} the next byte to be read, unless it is {@link #NONE}. */
  void unread(int value) {
    if (value != NONE) {
      returned.addFirst(value);
    }
  }

  /** Gives back a run of bytes, held one to a char. */
  void unread(CharSequence bytes) {
    for (int index = bytes.length() - 1; index >= 0; index--) {
      unread(bytes.charAt(index));
    }
  }

  /** Reads the rest of the UTF-8 character that starts with {@code lead}, or gives a raw byte. */
  int finishCharacter(int lead) throws IOException {
    if (lead < 0x80) {
      return lead;
    }
    if (lead < 0xC2 || lead > 0xF4) {
      return Chars.fromByte(lead);
    }
    int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    int character = lead & (0x3F >> following);
    StringBuilder taken = new StringBuilder();
    while (taken.length() < following) {
      int next = readWithin(CONTINUATION_MILLIS);
      if ((next & 0xC0) != 0x80) {
        unread(next);
        break;
      }
      taken.append((char) next);
      character = (character << 6) | (next & 0x3F);
    }
    if (taken.length() == following && followingBytes(character) == following) {
      return character;
    }
    unread(taken);
    return Chars.fromByte(lead);
  }

  /** Returns 0 for a number that UTF-8 cannot hold. */
  private static int followingBytes(int character) {
    if (character > Character.MAX_CODE_POINT
        || (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE)) {
      return 0;
    }
    return character >= 0x10000 ? 3 : character >= 0x800 ? 2 : 1;
  }
}
