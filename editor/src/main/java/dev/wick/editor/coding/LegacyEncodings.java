package dev.wick.editor.coding;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The encodings listed in {@code encodings.txt}, which is read only when one is asked for. */
final class LegacyEncodings {
  static final List<Encoding> ALL = read();

  private LegacyEncodings() {}

  private static List<Encoding> read() {
    try (InputStream in = LegacyEncodings.class.getResourceAsStream("encodings.txt")) {
      String table = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      List<Encoding> encodings = new ArrayList<>();
      for (String line : table.split("\n", -1)) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          encodings.add(parse(List.of(line.split(" ", -1))));
        }
      }
      return List.copyOf(encodings);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Encoding parse(List<String> fields) {
    String mimeName = fields.get(2).equals("-") ? null : fields.get(2);
    Encoding.Label label = new Encoding.Label(fields.get(0).charAt(0), fields.get(1), mimeName);
    String[] names = fields.subList(4, fields.size()).toArray(new String[0]);
    return new Encoding(codec(fields.get(3)), Encoding.NO_MARK, label, names);
  }

  private static Codec codec(String charset) {
    if (charset.startsWith("=")) {
      return new SingleByteCodec.Listed(charset.substring(1));
    }
    return charset.startsWith("ISO-2022") ? new ShiftingCodec(charset) : new PlainCodec(charset);
  }
}
