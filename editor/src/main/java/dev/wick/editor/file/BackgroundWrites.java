package dev.wick.editor.file;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.save.Payload;
import dev.wick.editor.file.save.Replacement;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.value.Errors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Private files that other threads are writing. Only the Lisp thread calls the methods. */
@Service
final class BackgroundWrites {
  private record Write(FileName file, CompletableFuture<Void> outcome) {}

  private final Disk disk;
  private final Map<Long, Write> writes = new HashMap<>();
  private long lastTicket;

  BackgroundWrites(Disk disk) {
    this.disk = disk;
  }

  /** Starts to replace {@code file}, after any earlier write to it, and returns a ticket. */
  long start(FileName file, Payload payload) {
    Path path = file.path();
    CompletableFuture<?>[] earlier =
        writes.values().stream()
            .filter(write -> write.file().name().equals(file.name()))
            .map(Write::outcome)
            .toArray(CompletableFuture<?>[]::new);
    // An earlier failure is reported to the holder of its own ticket.
    CompletableFuture<Void> outcome =
        CompletableFuture.allOf(earlier)
            .exceptionally(failure -> null)
            .thenRunAsync(() -> save(path, payload), task -> new Thread(task, "auto-save").start());
    writes.put(++lastTicket, new Write(file, outcome));
    return lastTicket;
  }

  private void save(Path path, Payload payload) {
    try {
      Replacement.savePrivately(disk, path, payload);
    } catch (IOException failure) {
      throw new CompletionException(failure);
    }
  }

  boolean isDone(long ticket) {
    return find(ticket).outcome().isDone();
  }

  /** Waits for a write and forgets it. Signals if it failed. */
  void finish(long ticket) {
    Write write = find(ticket);
    writes.remove(ticket);
    try {
      write.outcome().join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof IOException cause
          ? write.file().error("Saving", cause)
          : Errors.error("Saving " + write.file().name() + ": " + failure.getMessage());
    }
  }

  private Write find(long ticket) {
    Write write = writes.get(ticket);
    if (write == null) {
      throw Errors.error("No background write has the ticket " + ticket);
    }
    return write;
  }
}
