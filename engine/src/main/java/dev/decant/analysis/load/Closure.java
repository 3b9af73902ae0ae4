package dev.decant.analysis.load;

import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of the modules of one {@link LoadGraph}.
 *
 * <p>It is a bit set in blocks. A set shares each block that it has in common with those it was
 * made from, and a block is weighed once. So a closure for every module of a large program takes
 * little memory, and its size takes a step for each block, not for each module.
 */
public final class Closure {
  private static final int WORDS = 16;
  private static final int BITS = 32 * WORDS;

  /** The modules of a graph, in the order of their bits. */
  static final class Universe {
    private final List<Module> modules = new ArrayList<>();
    private final Map<Module, Integer> bits = new HashMap<>();
    private final Closure empty = new Closure(this, new Block[0]);
    private double[] bytes = new double[BITS];

    Closure empty() {
      return empty;
    }

    /** The set of one module, which is given a bit if it has none. */
    Closure only(Module module, double size) {
      int bit = bits.computeIfAbsent(module, key -> modules.size());
      if (bit == modules.size()) {
        modules.add(module);
        bytes = bit < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * bit);
        bytes[bit] = size;
      }
      int[] words = new int[WORDS];
      words[bit % BITS / 32] = 1 << (bit % 32);
      @Nullable Block[] blocks = new Block[bit / BITS + 1];
      blocks[bit / BITS] = new Block(words);
      return new Closure(this, blocks);
    }
  }

  private static final class Block {
    final int[] words;
    @Nullable Size size;

    Block(int[] words) {
      this.words = words;
    }
  }

  private enum Operation {
    UNION((a, b) -> a | b),
    INTERSECTION((a, b) -> a & b),
    DIFFERENCE((a, b) -> a & ~b);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final IntBinaryOperator onWords;

    Operation(IntBinaryOperator onWords) {
      this.onWords = onWords;
    }

    @Nullable Block apply(@Nullable Block a, @Nullable Block b) {
      if (a == null || b == null || a == b) {
        boolean keeps = onWords.applyAsInt(a == null ? 0 : 1, b == null ? 0 : 1) != 0;
        return !keeps ? null : a != null ? a : b;
      }
      int[] words = new int[WORDS];
      for (int i = 0; i < WORDS; i++) {
        words[i] = onWords.applyAsInt(a.words[i], b.words[i]);
      }
      return Arrays.equals(words, a.words)
          ? a
          : Arrays.equals(words, b.words) ? b : new Block(words);
    }
  }

  private final Universe universe;
  private final @Nullable Block[] blocks;

  private Closure(Universe universe, @Nullable Block[] blocks) {
    this.universe = universe;
    this.blocks = blocks;
  }

  public Closure plus(Closure other) {
    return combine(Operation.UNION, other);
  }

  public Closure minus(Closure other) {
    return combine(Operation.DIFFERENCE, other);
  }

  public Closure sharedWith(Closure other) {
    return combine(Operation.INTERSECTION, other);
  }

  public boolean contains(Module module) {
    Integer bit = universe.bits.get(module);
    if (bit == null) {
      return false;
    }
    Block block = block(bit / BITS);
    return block != null && (block.words[bit % BITS / 32] & (1 << (bit % 32))) != 0;
  }

  public Size size() {
    Size total = Size.NONE;
    for (int i = 0; i < blocks.length; i++) {
      Block block = blocks[i];
      if (block != null) {
        if (block.size == null) {
          block.size = weigh(block, i * BITS);
        }
        total = total.plus(block.size);
      }
    }
    return total;
  }

  /** Its members, in the order in which the graph met them. */
  public List<Module> modules() {
    List<Module> members = new ArrayList<>();
    for (int word = 0; word < blocks.length * WORDS; word++) {
      Block block = blocks[word / WORDS];
      for (int rest = block == null ? 0 : block.words[word % WORDS]; rest != 0; rest &= rest - 1) {
        members.add(universe.modules.get(32 * word + Integer.numberOfTrailingZeros(rest)));
      }
    }
    return members;
  }

  private Size weigh(Block block, int firstBit) {
    int count = 0;
    double bytes = 0;
    for (int word = 0; word < WORDS; word++) {
      int bit = firstBit + 32 * word;
      for (int rest = block.words[word]; rest != 0; rest >>>= 1, bit++) {
        if ((rest & 1) != 0) {
          count++;
          bytes += universe.bytes[bit];
        }
      }
    }
    return new Size(count, bytes);
  }

  private Closure combine(Operation operation, Closure other) {
    if (other.universe != universe) {
      throw new IllegalArgumentException("the closures are of different graphs");
    }
    @Nullable Block[] result = new Block[Math.max(blocks.length, other.blocks.length)];
    for (int i = 0; i < result.length; i++) {
      result[i] = operation.apply(block(i), other.block(i));
    }
    return new Closure(universe, result);
  }

  private @Nullable Block block(int index) {
    return index < blocks.length ? blocks[index] : null;
  }
}
