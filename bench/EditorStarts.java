import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.util.Arrays;

/**
 * Starts and closes a thousand headless editors, and compares that with starting GNU Emacs. From
 * the project's root, once Wick is built:
 *
 * <pre>java -Xmx256m -cp 'editor/target/wick.jar:editor/target/lib/*' bench/EditorStarts.java</pre>
 */
final class EditorStarts {
  private static final int EDITORS = 1000;
  private static final int EMACSES = 21;

  private EditorStarts() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    long[] editors = new long[EDITORS];
    for (int i = 0; i < editors.length; i++) {
      long start = System.nanoTime();
      HeadlessEditor.builder().start().close();
      editors[i] = System.nanoTime() - start;
    }
    long[] emacses = new long[EMACSES];
    for (int i = 0; i < emacses.length; i++) {
      long start = System.nanoTime();
      new ProcessBuilder("emacs", "-Q", "--batch", "--eval", "nil").inheritIO().start().waitFor();
      emacses[i] = System.nanoTime() - start;
    }
    double wick = medianMillis(editors);
    double emacs = medianMillis(emacses);
    System.out.printf(
        "start and close %.1f ms   Emacs %.1f ms   ratio %.2f%n", wick, emacs, wick / emacs);
  }

  private static double medianMillis(long[] nanos) {
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e6;
  }
}
