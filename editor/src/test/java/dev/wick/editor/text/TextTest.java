package dev.wick.editor.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextTest {
  private static final List<int[]> ALPHABETS =
      List.of(
          new int[] {'a', 'b'},
          new int[] {'a', 'b', ' ', '\r', '\n'},
          new int[] {'a', '\n', 0, 0xE9, 0x301, 0x6F22, 0xD800, 0x1F56F, 0x3FFF7F, 0x3FFF80},
          new int[] {0x200000, 0x3FFFFF});

  enum Route {
    BYTES,
    BYTES_AFTER_SNAPSHOT,
    BUILT_TEXT,
    OWN_SLICE
  }

  record Edit(int place, int removed, int inserted, Route route) {}

  @Provide
  Arbitrary<List<Edit>> edits() {
    Arbitrary<Integer> sizes = Arbitraries.of(0, 0, 1, 1, 2, 7, 40, 500, 1500, 4096, 9000);
    Arbitrary<Integer> places = Arbitraries.integers().between(0, 1_000_000);
    return Combinators.combine(places, sizes, sizes, Arbitraries.of(Route.class))
        .as(Edit::new)
        .list()
        .ofMaxSize(40);
  }

  @Property(seed = "1", tries = 80)
  void textAndItsSnapshotsAgreeWithPlainArrays(@ForAll("edits") List<Edit> edits) {
    Text text = new Text();
    int[] model = {};
    List<TextSnapshot> snapshots = new ArrayList<>();
    List<int[]> snapshotModels = new ArrayList<>();
    for (Edit edit : edits) {
      if (edit.route() == Route.BYTES_AFTER_SNAPSHOT) {
        snapshots.add(text.snapshot());
        snapshotModels.add(model);
      }
      model = apply(edit, text, model);
      checkTree(text.root, 0, text.length());
      checkLookups(text, model, new Random(edit.place()));
    }
    checkContents(text, model);
    for (int i = 0; i < snapshots.size(); i++) {
      checkContents(snapshots.get(i), snapshotModels.get(i));
    }
  }

  @Property(seed = "2", tries = 40)
  void scanningSeesEveryEditWhicheverWayItGoes(@ForAll("edits") List<Edit> edits) {
    Text text = new Text();
    int[] model = {};
    for (Edit edit : edits) {
      model = apply(edit, text, model);
      int[] expected = Arrays.copyOf(model, Math.min(model.length, 700));
      int[] backward = new int[expected.length];
      int[] forward = new int[expected.length];
      for (int offset = 0; offset < expected.length; offset++) {
        forward[offset] = text.charAt(offset);
      }
      for (int offset = expected.length - 1; offset >= 0; offset--) {
        backward[offset] = text.charAt(offset);
      }

      assertThat(forward).isEqualTo(expected);
      assertThat(backward).isEqualTo(expected);
    }
  }

  @Example
  void typingAndErasingOneCharacterAtATimeKeepsTheTreeBalanced() {
    Text text = new Text();
    for (int i = 0; i < 20_000; i++) {
      text.replace(i / 2, i / 2, textOf("é"));
    }
    checkTree(text.root, 0, text.length());
    while (text.length() > 3000) {
      text.replace(text.length() / 3, text.length() / 3 + 1, new Text());
    }
    checkTree(text.root, 0, text.length());
    assertThat(text.toString()).isEqualTo("é".repeat(3000));
  }

  @Example
  void editingNeverWritesToAnAdoptedArray() {
    byte[] block = "line\n".repeat(5000).getBytes(StandardCharsets.UTF_8);
    byte[] original = block.clone();
    Text text = new TextBuilder().adopt(block, 0, block.length).build();
    assertThat(text.chunkAfter(0, 10).bytes()).isSameAs(block);

    text.replace(3, 4, textOf("k"));

    assertThat(text.substring(0, 6)).isEqualTo("link\nl");
    assertThat(block).isEqualTo(original);
  }

  @Example
  void unicodeIsStoredAsPlainUtf8AndRawBytesAsInEmacs() {
    assertThat(stored("aé漢🕯".codePoints().toArray()))
        .isEqualTo("aé漢🕯".getBytes(StandardCharsets.UTF_8));
    assertThat(stored(new int[] {0x3FFF80, 0x3FFFFF})).containsExactly(0xC0, 0x80, 0xC1, 0xBF);
  }

  @Example
  void anOffsetOutOfRangeIsNamed() {
    assertThatThrownBy(() -> textOf("abc").charAt(3))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageContaining("3");
  }

  @Example
  void growingPastTheLimitFailsAndKeepsTheText() {
    Text text = textOf("x".repeat(1024));
    while (text.length() < 1 << 30) {
      text.replace(0, 0, text);
    }
    assertThatThrownBy(() -> text.replace(0, 0, text)).isInstanceOf(TextTooLongException.class);
    assertThat(text.length()).isEqualTo(1 << 30);
  }

  private static Text textOf(String string) {
    byte[] bytes = string.getBytes(StandardCharsets.UTF_8);
    return new TextBuilder().append(bytes, 0, bytes.length).build();
  }

  private static byte[] stored(int[] characters) {
    byte[] bytes = new byte[characters.length * Utf8.MAX_WIDTH];
    int size = 0;
    for (int character : characters) {
      size = Utf8.encode(character, bytes, size);
    }
    return Arrays.copyOf(bytes, size);
  }

  private static int[] apply(Edit edit, Text text, int[] model) {
    Random random = new Random(edit.place());
    int from = edit.place() % (model.length + 1);
    int to = Math.min(from + edit.removed(), model.length);
    int[] alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    int[] inserted = random.ints(edit.inserted(), 0, alphabet.length).toArray();
    Arrays.setAll(inserted, i -> alphabet[inserted[i]]);
    if (edit.route() == Route.OWN_SLICE) {
      int start = random.nextInt(model.length + 1);
      int end = Math.min(start + edit.inserted(), model.length);
      text.replace(from, to, text.slice(start, end));
      return spliced(model, from, to, Arrays.copyOfRange(model, start, end));
    }
    if (edit.route() == Route.BUILT_TEXT) {
      text.replace(from, to, build(inserted, random));
    } else {
      byte[] bytes = stored(inserted);
      text.replace(from, to, bytes, 0, bytes.length);
    }
    return spliced(model, from, to, inserted);
  }

  private static Text build(int[] characters, Random random) {
    TextBuilder builder = new TextBuilder();
    for (int from = 0; from < characters.length; from++) {
      int to = from + random.nextInt(characters.length - from);
      byte[] block = stored(Arrays.copyOfRange(characters, from, to));
      builder.adopt(block, 0, block.length).append(characters[to]);
      from = to;
    }
    return builder.build();
  }

  private static int[] spliced(int[] model, int from, int to, int[] inserted) {
    int[] result = Arrays.copyOf(model, model.length - (to - from) + inserted.length);
    System.arraycopy(inserted, 0, result, from, inserted.length);
    System.arraycopy(model, to, result, from + inserted.length, model.length - to);
    return result;
  }

  private static void checkContents(ReadableText text, int[] model) {
    int[] backwards = new int[text.length()];
    for (int i = text.length() - 1; i >= 0; i--) {
      backwards[i] = text.charAt(i);
    }
    assertThat(Arrays.mismatch(backwards, model)).isEqualTo(-1);
    assertThat(Arrays.mismatch(text.characters(0, text.length()), model)).isEqualTo(-1);
    List<Chunk> chunks = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      Chunk chunk = text.chunkAfter(from, text.length());
      chunks.add(chunk);
      from += chunk.length();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    chunks.forEach(chunk -> bytes.write(chunk.bytes(), chunk.from(), chunk.to() - chunk.from()));
    assertThat(Arrays.mismatch(bytes.toByteArray(), stored(model))).isEqualTo(-1);
  }

  private static void checkLookups(Text text, int[] model, Random random) {
    assertThat(text.length()).isEqualTo(model.length);
    int offset = random.nextInt(model.length + 1);
    int[] before = IntStream.range(0, offset).filter(i -> model[i] == '\n').toArray();
    int lineStart = before.length == 0 ? 0 : before[before.length - 1] + 1;
    int lineEnd = offset;
    while (lineEnd < model.length && model[lineEnd] != '\n') {
      lineEnd++;
    }
    assertThat(text.lineOf(offset)).isEqualTo(before.length);
    assertThat(text.offsetOfLine(before.length)).isEqualTo(lineStart);
    assertThat(text.lineStart(offset)).isEqualTo(lineStart);
    assertThat(text.lineEnd(offset)).isEqualTo(lineEnd);
    byte[] rest = stored(Arrays.copyOfRange(model, offset, model.length));
    assertThat(Arrays.mismatch(text.bytes(offset, model.length), rest)).isEqualTo(-1);
    assertThat(text.byteCount(0, offset)).isEqualTo(text.byteLength() - rest.length);
    assertThat(text.offsetOfByte(text.byteLength() - rest.length)).isEqualTo(offset);
  }

  private static void checkTree(Node node, int offset, int length) {
    if (node instanceof Branch branch) {
      assertThat(branch.left.height() - branch.right.height()).isBetween(-1, 1);
      assertThat(Math.min(branch.left.chars, branch.right.chars)).isPositive();
      assertThat(branch.chars).isEqualTo(branch.left.chars + branch.right.chars);
      assertThat(branch.newlines).isEqualTo(branch.left.newlines + branch.right.newlines);
      assertThat(branch.byteCount).isEqualTo(branch.left.byteCount + branch.right.byteCount);
      checkTree(branch.left, offset, length);
      checkTree(branch.right, offset + branch.left.chars, length);
      return;
    }
    Leaf leaf = (Leaf) node;
    boolean outermost = offset == 0 || offset + leaf.chars == length;
    assertThat(leaf.size()).isBetween(outermost ? 0 : Leaf.MIN_BYTES, Leaf.MAX_BYTES);
    int chars = 0;
    int newlines = 0;
    for (int i = leaf.start; i < leaf.end(); i += Utf8.widthOfLead(leaf.bytes[i])) {
      chars++;
      newlines += leaf.bytes[i] == '\n' ? 1 : 0;
    }
    assertThat(leaf.chars).isEqualTo(chars);
    assertThat(leaf.newlines).isEqualTo(newlines);
  }
}
