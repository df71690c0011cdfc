package dev.wick.editor.journal;

import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.Text;
import dev.wick.editor.text.TextBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a journal holds, up to its last whole step.
 *
 * @param start the starting text, or null if the journal has only its length
 * @param digest the starting text's SHA-256 in hexadecimal, if that was written
 * @param edits each lies within the text that those before it leave
 */
record History(
    @Nullable Text start,
    int startLength,
    @Nullable String digest,
    List<String> covers,
    List<Edit> edits) {

  /** At {@code offset}, {@code removed} characters gave way to {@code inserted}. */
  record Edit(int offset, int removed, Text inserted) {}

  /** A run of new text, and where it begins in the last text. */
  record Passage(int offset, Text text) {
    int end() {
      return offset + text.length();
    }
  }

  /** Returns the last text, given the starting one. */
  Text replay(ReadableText from, Runnable checkQuit) {
    Text text = new TextBuilder().append(from).build();
    for (Edit edit : edits) {
      checkQuit.run();
      text.replace(edit.offset(), edit.offset() + edit.removed(), edit.inserted());
    }
    return text;
  }

  /** Returns the parts of the last text that are known without the starting one, in order. */
  List<Passage> passages(Runnable checkQuit) {
    List<Passage> passages = List.of();
    for (Edit edit : edits) {
      checkQuit.run();
      passages = apply(edit, passages);
    }
    return passages;
  }

  private static List<Passage> apply(Edit edit, List<Passage> passages) {
    int from = edit.offset();
    int to = from + edit.removed();
    List<Passage> result = new ArrayList<>();
    for (Passage old : passages) {
      if (old.offset() < from) {
        join(result, old.offset(), old.text().slice(0, Math.min(from, old.end()) - old.offset()));
      }
    }
    join(result, from, edit.inserted());
    int shift = edit.inserted().length() - edit.removed();
    for (Passage old : passages) {
      if (old.end() > to) {
        int first = Math.max(to, old.offset());
        join(result, first + shift, old.text().slice(first - old.offset(), old.text().length()));
      }
    }
    return result;
  }

  private static void join(List<Passage> passages, int offset, ReadableText text) {
    Passage last = passages.isEmpty() ? null : passages.get(passages.size() - 1);
    if (last != null && last.end() == offset) {
      last.text().replace(last.text().length(), last.text().length(), text);
    } else if (text.length() > 0) {
      passages.add(new Passage(offset, new TextBuilder().append(text).build()));
    }
  }
}
