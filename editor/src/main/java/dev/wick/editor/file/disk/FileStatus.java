package dev.wick.editor.file.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code stat} says about a file. The mode includes the bits that give the file's type. */
public record FileStatus(
    int mode,
    int links,
    int uid,
    int gid,
    long size,
    long inode,
    long device,
    FileTime accessed,
    FileTime modified,
    FileTime changed) {

  private static final int TYPE = 0170000;

  /** Reads the status of a file. */
  public static FileStatus of(Path file, LinkOption... links) throws IOException {
    Map<String, ?> all =
        Files.readAttributes(
            file,
            "unix:mode,nlink,uid,gid,size,ino,dev,lastAccessTime,lastModifiedTime,ctime",
            links);
    return new FileStatus(
        field(all, "mode", Integer.class),
        field(all, "nlink", Integer.class),
        field(all, "uid", Integer.class),
        field(all, "gid", Integer.class),
        field(all, "size", Long.class),
        field(all, "ino", Long.class),
        field(all, "dev", Long.class),
        field(all, "lastAccessTime", FileTime.class),
        field(all, "lastModifiedTime", FileTime.class),
        field(all, "ctime", FileTime.class));
  }

  private static <V> V field(Map<String, ?> all, String name, Class<V> type) {
    return type.cast(Objects.requireNonNull(all.get(name), name));
  }

  /** Reads the status of a file, or returns null if nothing has that name. */
  public static @Nullable FileStatus find(Path file, LinkOption... links) throws IOException {
    try {
      return of(file, links);
    } catch (IOException failure) {
      if (Failures.meansAbsent(failure)) {
        return null;
      }
      throw failure;
    }
  }

  /** Returns the twelve bits that {@code chmod} sets. */
  public int permissions() {
    return mode & 07777;
  }

  public boolean isRegular() {
    return (mode & TYPE) == 0100000;
  }

  public boolean isDirectory() {
    return (mode & TYPE) == 0040000;
  }

  public boolean isPipe() {
    return (mode & TYPE) == 0010000;
  }

  public boolean isSymbolicLink() {
    return (mode & TYPE) == 0120000;
  }

  public boolean isSameFile(FileStatus other) {
    return inode == other.inode && device == other.device;
  }
}
