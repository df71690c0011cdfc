package dev.wick.editor.file.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.Set;

/** The real file system. */
public final class SystemDisk implements Disk {
  @Override
  public Output open(Path file, Opening how, int mode) throws IOException {
    Set<StandardOpenOption> options = EnumSet.of(StandardOpenOption.WRITE);
    options.add(how == Opening.NEW ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
    if (how == Opening.TRUNCATE) {
      options.add(StandardOpenOption.TRUNCATE_EXISTING);
    } else if (how == Opening.APPEND) {
      options.add(StandardOpenOption.APPEND);
    }
    return new ChannelOutput(FileChannel.open(file, options, permissions(mode)));
  }

  private static FileAttribute<Set<PosixFilePermission>> permissions(int mode) {
    Set<PosixFilePermission> granted = EnumSet.noneOf(PosixFilePermission.class);
    int bit = 0400;
    for (PosixFilePermission permission : PosixFilePermission.values()) {
      if ((mode & bit) != 0) {
        granted.add(permission);
      }
      bit >>= 1;
    }
    return PosixFilePermissions.asFileAttribute(granted);
  }

  @Override
  public void duplicate(Path from, Path to) throws IOException {
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
  }

  @Override
  public void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void link(Path existing, Path added) throws IOException {
    Files.createLink(added, existing);
  }

  @Override
  public void symlink(Path target, Path added) throws IOException {
    Files.createSymbolicLink(added, target);
  }

  @Override
  public void delete(Path file) throws IOException {
    Files.delete(file);
  }

  @Override
  public void makeDirectory(Path directory, int mode) throws IOException {
    Files.createDirectory(directory, permissions(mode));
  }

  @Override
  public void setMode(Path file, int mode, LinkOption... links) throws IOException {
    Files.setAttribute(file, "unix:mode", mode, links);
  }

  @Override
  public void setOwner(Path file, int uid) throws IOException {
    Files.setAttribute(file, "unix:uid", uid);
  }

  @Override
  public void setGroup(Path file, int gid) throws IOException {
    Files.setAttribute(file, "unix:gid", gid);
  }

  @Override
  public void setTimes(Path file, FileTime accessed, FileTime modified, LinkOption... links)
      throws IOException {
    Files.getFileAttributeView(file, BasicFileAttributeView.class, links)
        .setTimes(modified, accessed, null);
  }

  @Override
  public void sync(Path file) throws IOException {
    try (Output opened = new ChannelOutput(FileChannel.open(file, StandardOpenOption.READ))) {
      opened.sync();
    }
  }

  private static final class ChannelOutput extends Output {
    private final FileChannel channel;

    ChannelOutput(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      ByteBuffer rest = ByteBuffer.wrap(bytes, from, count);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
    }

    @Override
    public void seek(long offset) throws IOException {
      channel.position(offset);
    }

    @Override
    public void truncateHere() throws IOException {
      channel.truncate(channel.position());
    }

    @Override
    public void sync() throws IOException {
      try {
        channel.force(true);
      } catch (IOException failure) {
        // Pipes, devices and some file systems have nothing to sync, and say so with EINVAL.
        if (!Failures.reason(failure).startsWith("Invalid argument")) {
          throw failure;
        }
      }
    }

    @Override
    public void lock() throws IOException {
      try {
        channel.tryLock();
      } catch (IOException failure) {
        if (!Failures.meansNoLocks(failure)) {
          throw failure;
        }
      }
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
