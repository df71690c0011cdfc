package dev.wick.editor.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.text.Anchor.Gravity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnchorsTest {
  enum Action {
    ADD_STAYING,
    ADD_ADVANCING,
    MOVE,
    REMOVE,
    INSERT,
    DELETE,
    REPLACE
  }

  record Step(Action action, int offset, int size) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 30);
    return Combinators.combine(Arbitraries.of(Action.class), small, small).as(Step::new).list();
  }

  @Property(seed = "1", tries = 200)
  void anchorsMoveLikePlainNumbers(@ForAll("steps") List<Step> steps) {
    Anchors anchors = new Anchors();
    Map<Anchor, Integer> model = new LinkedHashMap<>();
    for (Step step : steps) {
      apply(step, anchors, model);

      assertThat(model.keySet().stream().map(Anchor::offset).toList())
          .isEqualTo(List.copyOf(model.values()));
    }
    assertThat(anchors.between(5, 20))
        .containsExactlyInAnyOrderElementsOf(
            model.keySet().stream().filter(a -> a.offset() >= 5 && a.offset() <= 20).toList());
  }

  @Example
  void anchorsWhoseHoldersAreGoneDoNotPileUp() {
    Anchors anchors = new Anchors();
    Anchor kept = anchors.add(7, Gravity.STAY, this);
    for (int i = 0; i < 10_000; i++) {
      anchors.add(i % 50, Gravity.STAY, this).holder.clear();
    }
    assertThat(anchors.between(0, 50)).hasSizeLessThan(1000).contains(kept);
    assertThat(kept.offset()).isEqualTo(7);
  }

  private static void apply(Step step, Anchors anchors, Map<Anchor, Integer> model) {
    int from = step.offset();
    int size = step.size();
    int to = from + size;
    switch (step.action()) {
      case ADD_STAYING -> model.put(anchors.add(from, Gravity.STAY, AnchorsTest.class), from);
      case ADD_ADVANCING -> model.put(anchors.add(from, Gravity.ADVANCE, AnchorsTest.class), from);
      case MOVE, REMOVE -> {
        if (!model.isEmpty()) {
          Anchor chosen = new ArrayList<>(model.keySet()).get(size % model.size());
          if (step.action() == Action.MOVE) {
            anchors.move(chosen, from);
            model.put(chosen, from);
          } else {
            anchors.remove(chosen);
            model.remove(chosen);
          }
        }
      }
      case INSERT -> {
        anchors.inserted(from, size);
        model.replaceAll(
            (a, at) -> at > from || (at == from && a.gravity == Gravity.ADVANCE) ? at + size : at);
      }
      case DELETE -> {
        anchors.deleted(from, to);
        model.replaceAll((a, at) -> at >= to ? at - size : Math.min(at, from));
      }
      case REPLACE -> {
        anchors.replaced(from, to, 3);
        model.replaceAll((a, at) -> at >= to ? at - size + 3 : Math.min(at, from));
      }
    }
  }
}
