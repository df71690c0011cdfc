package dev.wick.editor.journal;

import dev.wick.editor.file.disk.NativeNames;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** The contents of a record, as they are put together. */
final class Payload {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  static Payload ofStrings(List<String> strings) {
    Payload payload = new Payload();
    for (String string : strings) {
      payload.addBytes(NativeNames.toBytes(string));
    }
    return payload;
  }

  Payload addNumber(int number) {
    bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
    return this;
  }

  Payload addBytes(byte[] run) {
    addNumber(run.length);
    bytes.writeBytes(run);
    return this;
  }

  Payload addEdit(int offset, int removed, byte[] inserted) {
    return addNumber(offset).addNumber(removed).addBytes(inserted);
  }

  int size() {
    return bytes.size();
  }

  byte[] toBytes() {
    return bytes.toByteArray();
  }
}
