package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts stand in for the system's tools, which a machine need not have. */
class AccessListsTest {
  private Path dir;
  private HeadlessEditor editor;

  @BeforeEach
  void startWithNoTools(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    Files.writeString(dir.resolve("notes"), "milk");
    editor = Folders.editorIn(dir).start();
    editor.eval("(setq exec-path (list (expand-file-name default-directory)))");
  }

  @AfterEach
  void close() {
    editor.close();
  }

  private void install(String tool, String script) throws IOException {
    Path file = Files.writeString(dir.resolve(tool), "#!/bin/sh\n" + script + "\n");
    Files.setAttribute(file, "unix:mode", 0700);
  }

  @Test
  void withoutTheToolsAFileHasNoExtendedAttributes() {
    assertThat(editor.eval("(file-extended-attributes \"notes\")"))
        .hasToString("((acl) (selinux-context nil nil nil nil))");
    assertThat(editor.eval("(set-file-acl \"notes\" \"u::rw-,g::---,o::---\")")).hasToString("nil");
  }

  @Test
  void extendedAttributesGoBackToTheToolsAsTheyWereRead() throws IOException {
    install("getfacl", "printf 'user::rw-\\nuser:7:rw-\\t#effective:r--\\n\\n'");
    install("stat", "printf u:r:t:s0:c1");
    install("selinuxenabled", "exit 0");
    install("setfacl", "echo \"$1\" > \"$0.log\"");
    install("chcon", "echo \"$@\" > \"$0.log\"");

    editor.eval("(set-file-extended-attributes \"notes\" (file-extended-attributes \"notes\"))");

    assertThat(dir.resolve("setfacl.log")).hasContent("--set=user::rw-,user:7:rw-");
    assertThat(dir.resolve("chcon.log"))
        .content()
        .contains("--user=u --role=r --type=t --range=s0:c1");
  }

  @Test
  void aCopyThatKeepsPermissionsKeepsTheAccessList() throws IOException {
    install("getfacl", "echo user:7:rw-");
    install("setfacl", "echo \"$@\" > \"$0.log\"");

    editor.eval("(copy-file \"notes\" \"copy\" nil nil nil t)");

    assertThat(dir.resolve("setfacl.log")).hasContent("--set=user:7:rw- -- " + dir.resolve("copy"));
  }

  @Test
  void aToolsFailureIsAnErrorWithItsReason() throws IOException {
    install("setfacl", "echo 'setfacl: notes: Operation not permitted' >&2; exit 1");

    assertThatThrownBy(() -> editor.eval("(set-file-acl \"notes\" \"u::rw-,g::---,o::---\")"))
        .hasMessageContaining("Operation not permitted");
  }
}
