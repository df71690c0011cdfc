package dev.wick.editor.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shape of the ordinary windows, and the area that this gives each. */
final class WindowTree {
  /** A row of text and a mode line. */
  private static final int USABLE_HEIGHT = 2;

  /** Where a new window goes, seen from the one that is split. */
  enum Order {
    BEFORE,
    AFTER
  }

  private Window root;
  private int lastNumber;
  private Area area = new Area(0, 0, 0, 0);
  private int lentRows;

  WindowTree() {
    root = new Window(++lastNumber);
  }

  Window newWindow() {
    return new Window(++lastNumber);
  }

  Window root() {
    return root;
  }

  void setRoot(Window window) {
    root = window;
    window.makeRoot();
  }

  /** Fills {@code whole}, but for {@code lent} rows at its bottom that the echo area borrows. */
  void arrange(Area whole, int lent) {
    area = whole;
    lentRows = lent;
    arrange();
  }

  /** Brings the areas up to date with the weights. */
  void arrange() {
    place(root, area, lentRows);
  }

  /** Gives {@code size} cells of {@code old} to a new window, and returns that. */
  Window split(Window old, Axis axis, Order order, int size) {
    Window parent = old.parent();
    if (parent == null || parent.axis() != axis) {
      parent = newWindow();
      parent.setWeight(old.weight());
      replace(old, parent);
      parent.setChildren(axis, List.of(old));
    }
    weighByExtent(parent);
    Window added = newWindow();
    added.setWeight(size + (order == Order.AFTER ? old.lent(axis) : 0));
    old.setWeight(old.weight() - added.weight());
    List<Window> children = new ArrayList<>(parent.children());
    children.add(children.indexOf(old) + (order == Order.AFTER ? 1 : 0), added);
    parent.setChildren(axis, children);
    arrange();
    return added;
  }

  /** Deletes a child of {@code parent}. The one before it, or else after it, gets its room. */
  void remove(Window parent, Window window) {
    List<Window> children = new ArrayList<>(parent.children());
    int index = children.indexOf(window);
    children.remove(index);
    Window heir = children.get(Math.max(index - 1, 0));
    heir.setWeight(heir.weight() + window.weight());
    window.discard();
    if (children.size() > 1) {
      parent.setChildren(parent.axis(), children);
    } else {
      heir.setWeight(parent.weight());
      replace(parent, heir);
      parent.setChildren(parent.axis(), List.of());
      parent.discard();
    }
    arrange();
  }

  /** Moves {@code cells} rows or columns from one child of {@code parent} to another. */
  void transfer(Window parent, Window from, Window to, int cells) {
    weighByExtent(parent);
    from.setWeight(from.weight() - cells);
    to.setWeight(to.weight() + cells);
    arrange();
  }

  private void replace(Window old, Window replacement) {
    Window parent = old.parent();
    if (parent == null) {
      setRoot(replacement);
    } else {
      List<Window> children = new ArrayList<>(parent.children());
      children.set(children.indexOf(old), replacement);
      parent.setChildren(parent.axis(), children);
    }
  }

  private static void weighByExtent(Window parent) {
    for (Window child : parent.children()) {
      child.setWeight(child.area().extent(parent.axis()) + child.lent(parent.axis()));
    }
  }

  private static void place(Window window, Area whole, int lent) {
    window.place(whole, lent);
    List<Window> children = window.children();
    if (children.isEmpty()) {
      return;
    }
    Axis axis = window.axis();
    int[] extents = shares(children, whole.extent(axis));
    int[] loans = loans(axis, extents, lent);
    int offset = 0;
    for (int index = 0; index < extents.length; index++) {
      place(children.get(index), whole.slice(axis, offset, extents[index]), loans[index]);
      offset += extents[index] - (axis == Axis.STACKED ? loans[index] : 0);
    }
  }

  private static int[] shares(List<Window> children, int total) {
    long weights = 0;
    for (Window child : children) {
      weights += child.weight();
    }
    int[] shares = new int[children.size()];
    long weightSoFar = 0;
    int given = 0;
    for (int index = 0; index < shares.length; index++) {
      weightSoFar += children.get(index).weight();
      shares[index] = (int) ((weightSoFar * total + weights / 2) / weights) - given;
      given += shares[index];
    }
    return shares;
  }

  /** The lowest windows lend first, so that the others hold still while a message is on show. */
  private static int[] loans(Axis axis, int[] extents, int lent) {
    int[] loans = new int[extents.length];
    if (axis == Axis.SIDE_BY_SIDE) {
      Arrays.fill(loans, lent);
      return loans;
    }
    int owed = lent;
    for (int kept : new int[] {USABLE_HEIGHT, 0}) {
      for (int index = extents.length - 1; index >= 0; index--) {
        int loan = Math.max(0, Math.min(owed, extents[index] - loans[index] - kept));
        loans[index] += loan;
        owed -= loan;
      }
    }
    return loans;
  }
}
