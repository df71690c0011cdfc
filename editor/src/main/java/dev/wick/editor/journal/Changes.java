package dev.wick.editor.journal;

import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.Utf8;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a text since some moment: each edit while they are few, and after that only
 * the stretch that holds them all.
 */
final class Changes {
  private final int oldLength;
  private int sameAtStart = Integer.MAX_VALUE;
  private int sameAtEnd = Integer.MAX_VALUE;
  private @Nullable Payload edits = new Payload();

  Changes(int oldLength) {
    this.oldLength = oldLength;
  }

  boolean isEmpty() {
    return sameAtStart == Integer.MAX_VALUE;
  }

  /** Notes an edit that {@code text} already has. */
  void add(ReadableText text, int offset, int removed, int inserted) {
    sameAtStart = Math.min(sameAtStart, offset);
    sameAtEnd = Math.min(sameAtEnd, text.length() - offset - inserted);
    long room = Format.MAX_PAYLOAD - 3L * Integer.BYTES - (long) inserted * Utf8.MAX_WIDTH;
    if (edits == null || edits.size() > room) {
      edits = null;
    } else {
      edits.addEdit(offset, removed, text.bytes(offset, offset + inserted));
    }
  }

  /** Appends the changes, which led to {@code text}, as one step. */
  void appendTo(JournalFile file, ReadableText text) throws IOException {
    if (edits != null) {
      file.append(Format.COMMIT, edits);
      return;
    }
    int removed = oldLength - sameAtStart - sameAtEnd;
    file.append(Format.EDITS, new Payload().addEdit(sameAtStart, removed, new byte[0]));
    int end = text.length() - sameAtEnd;
    for (int at = sameAtStart; at < end; ) {
      int next = at + Math.min(Format.PIECE, end - at);
      file.append(Format.EDITS, new Payload().addEdit(at, 0, text.bytes(at, next)));
      at = next;
    }
    file.append(Format.COMMIT, new Payload());
  }
}
