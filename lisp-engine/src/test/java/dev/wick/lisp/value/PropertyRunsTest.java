package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;
import static net.jqwik.api.Arbitraries.integers;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PropertyRunsTest {
  private final List<Object> plists = List.of(NIL, Lists.of(T, 1L), Lists.of(T, 2L));

  enum Kind {
    SET,
    INSERT,
    DELETE,
    JOIN,
    PASTE
  }

  record Edit(Kind kind, int place, int length, int plist) {}

  @Provide
  Arbitrary<List<Edit>> edits() {
    return Combinators.combine(
            Arbitraries.of(Kind.class),
            integers().between(0, 999),
            integers().between(0, 6),
            integers().between(0, 2))
        .as(Edit::new)
        .list()
        .ofMaxSize(60);
  }

  @Property(seed = "1", tries = 300)
  void runsAgreeWithOneListPerCharacterAfterEveryEdit(@ForAll("edits") List<Edit> edits) {
    PropertyRuns runs = new PropertyRuns();
    List<Object> model = new ArrayList<>(Collections.nCopies(30, NIL));
    for (Edit edit : edits) {
      apply(edit, runs, model);

      assertThat(expand(runs, model.size())).isEqualTo(model);
      assertThat(runs.at(model.size())).isSameAs(NIL);
      assertThat(runs.isEmpty()).isEqualTo(Collections.frequency(model, NIL) == model.size());
      assertThat(runs.sameAs(runs.slice(0, model.size()))).isTrue();
      assertThat(runs.sameAs(new PropertyRuns())).isEqualTo(runs.isEmpty());
    }
  }

  private void apply(Edit edit, PropertyRuns runs, List<Object> model) {
    int from = edit.place() % (model.size() + 1);
    int to = Math.min(from + edit.length(), model.size());
    switch (edit.kind()) {
      case SET -> {
        runs.set(from, to, plists.get(edit.plist()));
        Collections.fill(model.subList(from, to), plists.get(edit.plist()));
      }
      case INSERT -> {
        runs.insert(from, edit.length());
        model.addAll(from, Collections.nCopies(edit.length(), NIL));
      }
      case DELETE -> {
        runs.delete(from, to);
        model.subList(from, to).clear();
      }
      case JOIN -> runs.joinIfAlike(from);
      case PASTE -> {
        runs.paste(from / 2, runs.slice(from, to), 0, to - from);
        Collections.copy(
            model.subList(from / 2, model.size()), List.copyOf(model.subList(from, to)));
      }
    }
  }

  /** Lists each character's properties by walking run by run, which checks the runs' ends too. */
  private static List<Object> expand(PropertyRuns runs, int length) {
    List<Object> expanded = new ArrayList<>();
    for (int start = 0; start < length; start = runs.runEnd(start)) {
      int end = Math.min(runs.runEnd(start), length);
      assertThat(runs.runStart(end - 1)).isEqualTo(start);
      expanded.addAll(Collections.nCopies(end - start, runs.at(start)));
    }
    return expanded;
  }
}
