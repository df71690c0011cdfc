package dev.wick.editor.file.disk;

import dev.wick.lisp.annotation.Service;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** The one way to change the file system. Modes given for new files pass the process's umask. */
@Service
public interface Disk {
  /** Opens a file for writing. If that creates it, it has {@code mode}. */
  Output open(Path file, Opening how, int mode) throws IOException;

  /** Makes a new file with the bytes of another and, where allowed, all its metadata. */
  void duplicate(Path from, Path to) throws IOException;

  /** Renames in one step, replacing {@code to} itself even if it is a symbolic link. */
  void rename(Path from, Path to) throws IOException;

  /** Gives an existing file one more name. */
  void link(Path existing, Path added) throws IOException;

  /** Makes a symbolic link that holds {@code target}. */
  void symlink(Path target, Path added) throws IOException;

  /** Removes a file, a link or an empty folder. */
  void delete(Path file) throws IOException;

  /** Makes one folder. */
  void makeDirectory(Path directory, int mode) throws IOException;

  /** Sets all twelve mode bits, whatever the umask. */
  void setMode(Path file, int mode, LinkOption... links) throws IOException;

  /** Sets the numeric owner. */
  void setOwner(Path file, int uid) throws IOException;

  /** Sets the numeric group. */
  void setGroup(Path file, int gid) throws IOException;

  /** Sets the times of the last access and the last change of contents. */
  void setTimes(Path file, FileTime accessed, FileTime modified, LinkOption... links)
      throws IOException;

  /** Waits until a file's contents, or the names in a folder, would survive a power cut. */
  void sync(Path file) throws IOException;
}
