package dev.wick.editor.session;

import dev.wick.editor.input.InputQueue;
import dev.wick.editor.loop.RealTimeline;
import dev.wick.editor.loop.Timeline;
import dev.wick.editor.screen.BatchScreen;
import dev.wick.editor.screen.Screen;
import java.time.InstantSource;

/** Where an editor shows itself, gets its events and waits. */
public record FrontEnd(Screen screen, InputQueue input, Timeline timeline) {
  /** Returns the front end of an editor that nobody watches or types into. */
  public static FrontEnd batch(InstantSource clock) {
    return new FrontEnd(new BatchScreen(), new InputQueue(), new RealTimeline(clock));
  }

  boolean isBatch() {
    return screen instanceof BatchScreen;
  }
}
