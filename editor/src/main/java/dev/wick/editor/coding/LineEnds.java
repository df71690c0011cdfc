package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.util.List;

/** How a file marks the ends of its lines. The first three are in the order of Emacs's numbers. */
public enum LineEnds {
  UNIX("-unix"),
  DOS("-dos"),
  MAC("-mac"),
  /** Detected when reading, and a bare line feed when writing. */
  UNDECIDED("");

  private final String suffix;

  LineEnds(String suffix) {
    this.suffix = suffix;
  }

  String suffix() {
    return suffix;
  }

  /** Finds the convention that loses nothing: in a mixed file, carriage returns stay text. */
  static LineEnds detect(List<Block> blocks) {
    boolean pairs = false;
    boolean returns = false;
    byte previous = 0;
    for (Block block : blocks) {
      for (int i = block.from; i < block.to; i++) {
        byte unit = block.bytes[i];
        if (unit == '\n' && previous != '\r') {
          return UNIX;
        }
        pairs |= unit == '\n';
        returns |= unit == '\r';
        previous = unit;
      }
    }
    if (pairs) {
      return DOS;
    }
    return returns ? MAC : UNDECIDED;
  }

  /** Turns line ends into newlines, in place. No block may end inside a CR LF pair. */
  Block decode(Block block) {
    if (this != DOS && this != MAC) {
      return block;
    }
    byte[] bytes = block.bytes;
    int end = block.from;
    for (int i = block.from; i < block.to; i++) {
      if (bytes[i] != '\r') {
        bytes[end++] = bytes[i];
      } else if (this == MAC) {
        bytes[end++] = '\n';
      } else if (i + 1 == block.to || bytes[i + 1] != '\n') {
        bytes[end++] = '\r';
      }
    }
    return new Block(bytes, block.from, end);
  }

  /** Turns newlines into line ends, leaving {@code block} as it is. */
  Block encode(Block block) {
    if (this != DOS && this != MAC) {
      return block;
    }
    int added = this == DOS ? Utf8.countNewlines(block.bytes, block.from, block.to) : 0;
    byte[] bytes = new byte[block.size() + added];
    int end = 0;
    for (int i = block.from; i < block.to; i++) {
      byte unit = block.bytes[i];
      if (unit == '\n') {
        bytes[end++] = '\r';
      }
      if (unit != '\n' || this == DOS) {
        bytes[end++] = unit;
      }
    }
    return new Block(bytes, 0, end);
  }
}
