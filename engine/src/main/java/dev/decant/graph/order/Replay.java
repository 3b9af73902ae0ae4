package dev.decant.graph.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Loads a graph on paper, many times over and from any entry: depth first, each node once, and each
 * after its successors. Nodes are numbered as they are met, so a run touches nothing but arrays.
 *
 * <p>A node may be a {@link Fork}, which lets one replay stand for a program both before and after
 * any number of its imports are rewritten.
 */
public final class Replay {
  /** A node that has other successors once the program is rewritten. Forks compare by identity. */
  public interface Fork {
    List<Object> before();

    List<Object> after();
  }

  /** The nodes that one load reached, in the order in which they finished. */
  public static final class Run {
    private int[] order = new int[0];
    private int[] positions = new int[0];
    private int length;

    public int length() {
      return length;
    }

    public int nodeAt(int position) {
      return order[position];
    }

    /** Where a node finished, or -1 if it was not reached. */
    public int positionOf(int node) {
      int position = node < positions.length ? positions[node] : length;
      return position < length && order[position] == node ? position : -1;
    }

    private void add(int node) {
      order = withRoomFor(length, order);
      positions = withRoomFor(node, positions);
      positions[node] = length;
      order[length++] = node;
    }
  }

  private static final class Node {
    final Object value;
    final int number;
    final @Nullable Fork fork;
    Node @Nullable [] successors;
    Node @Nullable [] successorsAfter;

    /** The last run that entered it, and how far that run has got with it. */
    int enteredIn;

    Node[] followed = NO_NODES;
    int next;
    @Nullable Node importer;

    Node(Object value, int number) {
      this.value = value;
      this.number = number;
      this.fork = value instanceof Fork known ? known : null;
    }
  }

  private static final Node[] NO_NODES = {};

  private final Function<Object, List<?>> successorsOf;
  private final Map<Object, Node> byValue = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private int runs;
  private double steps;

  /**
   * @param successorsOf is asked once for each node that is reached, other than a fork
   */
  public Replay(Function<Object, List<?>> successorsOf) {
    this.successorsOf = successorsOf;
  }

  public int numberOf(Object value) {
    return node(value).number;
  }

  public Object valueOf(int number) {
    return nodes.get(number).value;
  }

  /** How many edges all runs so far have followed. */
  public double steps() {
    return steps;
  }

  /** Loads the program as it stands, overwriting {@code run}. */
  public void load(Object entry, Run run) {
    load(entry, fork -> false, run);
  }

  /**
   * Loads the program, overwriting {@code run}.
   *
   * @param isRewritten is asked about each fork as the load enters it
   */
  public void load(Object entry, Predicate<Fork> isRewritten, Run run) {
    int followed = 0;
    runs++;
    run.length = 0;
    Node current = enter(node(entry), null, isRewritten);
    while (current != null) {
      if (current.next == current.followed.length) {
        followed += current.next;
        run.add(current.number);
        current = current.importer;
      } else {
        Node successor = current.followed[current.next++];
        if (successor.enteredIn != runs) {
          current = enter(successor, current, isRewritten);
        }
      }
    }
    steps += followed;
  }

  private Node enter(Node node, @Nullable Node importer, Predicate<Fork> isRewritten) {
    Fork fork = node.fork;
    if (fork != null && isRewritten.test(fork)) {
      if (node.successorsAfter == null) {
        node.successorsAfter = nodes(fork.after());
      }
      node.followed = node.successorsAfter;
    } else {
      if (node.successors == null) {
        node.successors = nodes(fork != null ? fork.before() : successorsOf.apply(node.value));
      }
      node.followed = node.successors;
    }
    node.enteredIn = runs;
    node.next = 0;
    node.importer = importer;
    return node;
  }

  private Node[] nodes(List<?> values) {
    Node[] found = new Node[values.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = node(values.get(i));
    }
    return found;
  }

  private Node node(Object value) {
    Node node = byValue.get(value);
    if (node == null) {
      node = new Node(value, nodes.size());
      byValue.put(value, node);
      nodes.add(node);
    }
    return node;
  }

  private static int[] withRoomFor(int index, int[] array) {
    return index < array.length ? array : Arrays.copyOf(array, 2 * index + 16);
  }
}
