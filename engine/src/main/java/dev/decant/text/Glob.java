package dev.decant.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A pattern for whole paths: {@code *} and {@code ?} within a segment, {@code **} for any number of
 * segments, {@code {a,b}}, {@code [a-z]}, {@code [!a]}, and a backslash to escape. Wildcards match
 * leading dots, and a bracket that is never closed stands for itself.
 *
 * <p>The pattern becomes an automaton whose states are all followed at once, so no input takes
 * longer than the product of the two lengths.
 */
public final class Glob {
  private static final String SPECIAL = "*?[]{}\\";

  private enum Kind {
    /** Consumes a character within the state's ranges. */
    ONE_OF,
    /** Consumes a character outside them. */
    NONE_OF,
    /** Consumes nothing, and goes on to the next state or jumps. */
    FORK,
    JUMP
  }

  private static final class State {
    final Kind kind;

    /** The first and last character of each range. */
    final String ranges;

    int jump;

    State(Kind kind, String ranges) {
      this.kind = kind;
      this.ranges = ranges;
    }

    boolean consumes(char c) {
      for (int i = 0; i < ranges.length(); i += 2) {
        if (ranges.charAt(i) <= c && c <= ranges.charAt(i + 1)) {
          return kind == Kind.ONE_OF;
        }
      }
      return kind == Kind.NONE_OF;
    }
  }

  private final String pattern;
  private final State[] states;

  /** What every match ends in, which turns most paths away at once. */
  private final String ending;

  /** What every match starts with. Its characters are the first states, and need not be run. */
  private final String beginning;

  private Glob(String pattern) {
    int end = 0;
    while (end < pattern.length() && SPECIAL.indexOf(pattern.charAt(end)) < 0) {
      end++;
    }
    this.beginning = pattern.substring(0, end);
    this.pattern = pattern;
    this.states = new Builder(pattern).build();
    int start = pattern.length();
    while (start > 0 && (SPECIAL + "/").indexOf(pattern.charAt(start - 1)) < 0) {
      start--;
    }
    this.ending = pattern.substring(start);
  }

  public static Glob compile(String pattern) {
    return new Glob(pattern);
  }

  /** Whether {@code text} has a character that means something in a pattern. */
  public static boolean isPattern(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (SPECIAL.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  public boolean matches(String path) {
    return path.endsWith(ending)
        && path.startsWith(beginning)
        && run(path, beginning.length())[states.length];
  }

  /** Whether some path below {@code directory} could match, so that a walk must enter it. */
  public boolean mayMatchInside(String directory) {
    boolean[] live = run(Paths.child(directory, ""), 0);
    for (int i = 0; i < states.length; i++) {
      if (live[i]) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return pattern;
  }

  /** The states that are live after {@code text}; the one past the last means a match. */
  private boolean[] run(String text, int matched) {
    boolean[] live = new boolean[states.length + 1];
    boolean[] next = new boolean[states.length + 1];
    live[matched] = true;
    followJumps(live, matched);
    boolean any = true;
    for (int at = matched; any && at < text.length(); at++) {
      any = false;
      Arrays.fill(next, false);
      for (int i = matched; i < states.length; i++) {
        if (live[i] && states[i].consumes(text.charAt(at))) {
          next[i + 1] = true;
          any = true;
        }
      }
      followJumps(next, matched);
      boolean[] spare = live;
      live = next;
      next = spare;
    }
    return live;
  }

  private void followJumps(boolean[] live, int first) {
    int i = first;
    while (i < states.length) {
      State state = states[i];
      int next = i + 1;
      if (live[i] && (state.kind == Kind.FORK || state.kind == Kind.JUMP)) {
        live[i + 1] |= state.kind == Kind.FORK;
        next = live[state.jump] ? next : Math.min(next, state.jump);
        live[state.jump] = true;
      }
      i = next;
    }
  }

  private static final class Builder {
    private static final int MAX_BRACE_DEPTH = 50;
    private static final String SLASH = "//";

    private final String pattern;
    private final List<State> states = new ArrayList<>();

    Builder(String pattern) {
      this.pattern = pattern;
    }

    State[] build() {
      sequence(0, pattern.length(), 0);
      return states.toArray(new State[0]);
    }

    private void sequence(int start, int end, int depth) {
      int at = start;
      while (at < end) {
        at =
            switch (pattern.charAt(at)) {
              case '*' -> stars(at, start, end);
              case '?' -> single(Kind.NONE_OF, SLASH, at + 1);
              case '[' -> characterClass(at, end);
              case '{' -> depth < MAX_BRACE_DEPTH ? braces(at, end, depth) : literal(at);
              case '\\' -> literal(at + 1 < end ? at + 1 : at);
              default -> literal(at);
            };
      }
    }

    private int stars(int at, int start, int end) {
      int after = at;
      while (after < end && pattern.charAt(after) == '*') {
        after++;
      }
      boolean crossesSegments =
          after - at > 1
              && (at == start || pattern.charAt(at - 1) == '/')
              && (after == end || pattern.charAt(after) == '/');
      if (!crossesSegments || after == end) {
        repeatAllBut(crossesSegments ? "" : SLASH);
        return after;
      }
      State noSegments = add(Kind.FORK, "");
      repeatAllBut("");
      add(Kind.ONE_OF, SLASH);
      noSegments.jump = states.size();
      return after + 1;
    }

    private void repeatAllBut(String ranges) {
      int loop = states.size();
      State exit = add(Kind.FORK, "");
      add(Kind.NONE_OF, ranges);
      add(Kind.JUMP, "").jump = loop;
      exit.jump = states.size();
    }

    private int characterClass(int open, int end) {
      boolean negated = pattern.startsWith("!", open + 1) || pattern.startsWith("^", open + 1);
      int first = negated ? open + 2 : open + 1;
      StringBuilder ranges = new StringBuilder(negated ? SLASH : "");
      int at = first;
      while (at < end && (at == first || pattern.charAt(at) != ']')) {
        at += pattern.charAt(at) == '\\' && at + 1 < end ? 1 : 0;
        boolean isRange =
            at + 2 < end && pattern.charAt(at + 1) == '-' && pattern.charAt(at + 2) != ']';
        int last = isRange ? at + 2 : at;
        ranges.append(pattern.charAt(at)).append(pattern.charAt(last));
        at = last + 1;
      }
      return at >= end
          ? literal(open)
          : single(negated ? Kind.NONE_OF : Kind.ONE_OF, ranges.toString(), at + 1);
    }

    private int braces(int open, int end, int depth) {
      List<Integer> stops = endsOfChoices(open, end);
      if (stops.size() < 2) {
        return literal(open);
      }
      List<State> exits = new ArrayList<>();
      int start = open + 1;
      for (int stop : stops.subList(0, stops.size() - 1)) {
        State otherChoices = add(Kind.FORK, "");
        sequence(start, stop, depth + 1);
        exits.add(add(Kind.JUMP, ""));
        otherChoices.jump = states.size();
        start = stop + 1;
      }
      int close = stops.get(stops.size() - 1);
      sequence(start, close, depth + 1);
      for (State exit : exits) {
        exit.jump = states.size();
      }
      return close + 1;
    }

    /** The offsets of a group's commas and its closing brace; empty if it is not closed. */
    private List<Integer> endsOfChoices(int open, int end) {
      List<Integer> stops = new ArrayList<>();
      int nesting = 0;
      for (int at = open + 1; at < end; at += pattern.charAt(at) == '\\' ? 2 : 1) {
        char c = pattern.charAt(at);
        if (nesting == 0 && (c == ',' || c == '}')) {
          stops.add(at);
        }
        nesting += c == '{' ? 1 : c == '}' ? -1 : 0;
        if (nesting < 0) {
          return stops;
        }
      }
      return List.of();
    }

    private int literal(int at) {
      return single(Kind.ONE_OF, pattern.substring(at, at + 1).repeat(2), at + 1);
    }

    private int single(Kind kind, String ranges, int after) {
      add(kind, ranges);
      return after;
    }

    private State add(Kind kind, String ranges) {
      State state = new State(kind, ranges);
      states.add(state);
      return state;
    }
  }
}
