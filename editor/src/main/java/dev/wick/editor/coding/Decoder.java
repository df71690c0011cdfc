package dev.wick.editor.coding;

import dev.wick.editor.text.Text;
import dev.wick.editor.text.TextBuilder;
import dev.wick.editor.text.Utf8;
import dev.wick.lisp.value.Errors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinTask;

/** Reads bytes as text. Well-formed UTF-8 stays in the arrays that it was read into. */
public final class Decoder {
  private static final int BLOCK_SIZE = 256 * 1024;

  /**
   * Other cores help only past so many blocks. In a terminal the JVM's compilers have a low
   * priority, and need an idle core to optimize the loops that look at the bytes.
   */
  private static final int WARM_UP_BLOCKS = 256;

  private static final int BLOCKS_PER_BATCH = 32;
  private static final int LONGEST_SEQUENCE = 4;

  /** A text, and the coding system that turned out to be its own. */
  public record Result(Text text, CodingSystem codingSystem) {}

  private final List<Block> blocks = new ArrayList<>();
  private final Survey survey = new Survey();
  private final Runnable checkQuit;

  /** Makes a decoder for one input. It calls {@code checkQuit} often, which may throw. */
  public Decoder(Runnable checkQuit) {
    this.checkQuit = checkQuit;
  }

  /** Takes in up to {@code limit} bytes. {@code expected} only guides the sizes of arrays. */
  public Decoder read(InputStream in, long expected, long limit) throws IOException {
    Deque<ForkJoinTask<Survey>> delegated = new ArrayDeque<>();
    Slabs slabs = new Slabs(expected);
    byte[] slab = new byte[0];
    int start = 0;
    int filled = 0;
    for (long total = 0; ; ) {
      checkQuit.run();
      if (slab.length - filled < Slabs.SMALLEST) {
        // A pipe, a device or a compressed file does not tell its size beforehand.
        if (total > Text.MAX_LENGTH) {
          throw Errors.error("Too much input: over " + Text.MAX_LENGTH + " bytes");
        }
        byte[] next = slabs.next(total, filled - start);
        System.arraycopy(slab, start, next, 0, filled - start);
        slab = next;
        filled -= start;
        start = 0;
      }
      int room = Math.min(BLOCK_SIZE, slab.length - filled);
      int count = in.readNBytes(slab, filled, (int) Math.min(room, limit - total));
      total += count;
      filled += count;
      Block block = new Block(slab, start, count < room ? filled : safeEnd(slab, filled));
      if (blocks.size() < WARM_UP_BLOCKS) {
        survey.merge(examine(block));
      } else {
        delegated.push(ForkJoinTask.adapt(() -> examine(block)).fork());
      }
      blocks.add(block);
      if (count < room) {
        // Joining the latest first lets this thread do those that no other has started.
        for (ForkJoinTask<Survey> part : delegated) {
          survey.merge(part.join());
        }
        return this;
      }
      start = block.to;
    }
  }

  /** Surveys a block, and counts it while it is in the cache if decoding is likely to keep it. */
  private static Survey examine(Block block) {
    Survey found = new Survey().add(block);
    if (!found.hasInvalidUtf8() && !found.hasCarriageReturn() && !found.hasNul()) {
      block.text();
    }
    return found;
  }

  /** Returns a place near {@code end} that splits neither a UTF-8 sequence nor a CR LF pair. */
  private static int safeEnd(byte[] bytes, int end) {
    for (int index = end - 1; index > end - LONGEST_SEQUENCE; index--) {
      if (Utf8.isLead(bytes[index])) {
        return bytes[index] < 0 || bytes[index] == '\r' ? index : end;
      }
    }
    return end;
  }

  /** Returns the characters of a short run of UTF-8, with a raw byte for each invalid one. */
  public static int[] utf8Characters(byte[] bytes) {
    Block stored = Utf8Codec.escapeInvalid(new Block(bytes, 0, bytes.length));
    Text text = new TextBuilder().append(stored.bytes, stored.from, stored.to).build();
    return text.characters(0, text.length());
  }

  /** Returns how many bytes were read. Ask before decoding. */
  public long size() {
    return Block.size(blocks);
  }

  /**
   * Returns the first {@code head} bytes and the last {@code tail}, none twice. Ask before
   * decoding.
   */
  public byte[] edges(int head, int tail) {
    ByteArrayOutputStream edges = new ByteArrayOutputStream();
    long size = size();
    copy(0, head, edges);
    copy(Math.max(head, size - tail), size, edges);
    return edges.toByteArray();
  }

  private void copy(long from, long to, ByteArrayOutputStream out) {
    long offset = 0;
    for (Block block : blocks) {
      long first = Math.max(from - offset, 0);
      long last = Math.min(to - offset, block.size());
      if (first < last) {
        out.write(block.bytes, block.from + (int) first, (int) (last - first));
      }
      offset += block.size();
    }
  }

  /** Decodes what was read, detecting whatever {@code requested} leaves undecided. */
  public Result decode(CodingSystem requested, Preferences preferences) {
    Encoding encoding = new Detector(blocks, survey, preferences).settle(requested.encoding());
    Block first = blocks.get(0);
    if (first.startsWith(encoding.mark)) {
      blocks.set(0, new Block(first.bytes, encoding.mark.length, first.to));
    }
    encoding.codec.decode(blocks, survey, checkQuit);
    LineEnds ends = new CodingSystem(encoding, requested.lineEnds()).lineEnds();
    if (ends == LineEnds.UNDECIDED && survey.hasCarriageReturn()) {
      ends = LineEnds.detect(blocks);
    }
    Text text = joinAll(ends);
    if (ends == LineEnds.UNDECIDED && text.newlineCount() > 0) {
      ends = LineEnds.UNIX;
    }
    return new Result(text, new CodingSystem(encoding, ends));
  }

  private Text joinAll(LineEnds ends) {
    TextBuilder builder = new TextBuilder();
    for (int first = 0; first < blocks.size(); first += BLOCKS_PER_BATCH) {
      checkQuit.run();
      List<Block> batch = blocks.subList(first, Math.min(first + BLOCKS_PER_BATCH, blocks.size()));
      if (first < WARM_UP_BLOCKS || batch.get(0).isCounted()) {
        for (Block block : batch) {
          builder.append(ends.decode(block).text());
        }
      } else {
        batch.parallelStream()
            .map(block -> ends.decode(block).text())
            .forEachOrdered(builder::append);
      }
    }
    return builder.build();
  }
}
