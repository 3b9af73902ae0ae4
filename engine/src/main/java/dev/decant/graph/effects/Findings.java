package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one module has been seen to do and read, and the context that decides the blame. */
final class Findings {
  /** A value that unknown code was given, and so may call. */
  record Escape(Span site, Value value) {}

  /**
   * A call as users know it.
   *
   * @param phrase such as "calls register()"
   * @param entry what they would add to {@code pureCalls}
   */
  record Call(String phrase, @Nullable String entry) {}

  /** How well an effect explains its statement. */
  private enum Weight {
    READ,
    /** Such as a warning under some condition. */
    ASIDE,
    PURPOSE
  }

  private record Binding(Module owner, String name) {}

  private final Evaluation evaluation;
  private final Module module;
  private final List<Effect> effects = new ArrayList<>(0);
  private final Map<Binding, Span> reads = new LinkedHashMap<>();
  private @Nullable Effect pending;
  private Weight pendingWeight = Weight.READ;

  /** The module whose objects the running statement writes to, while it does nothing else. */
  private @Nullable Module changedModule;

  final List<Escape> escapes = new ArrayList<>(0);

  /** The top-level code that is running. */
  Span site = Span.at(0);

  /** The outermost call of a named function that is running. */
  @Nullable Call outerCall;

  /** How many of the running calls are vouched for. */
  int vouched;

  /** How many {@code try} blocks are open. */
  int catching;

  /** Whether the module has looked at an environment variable. */
  boolean readsEnvironment;

  /** Whether the running statement has looked at a global that the language does not define. */
  boolean statementReadsGlobal;

  boolean awaits;

  /** All that has been thrown inside a {@code try}, and so may be what is caught. */
  Value thrown = Value.NONE;

  Findings(Evaluation evaluation) {
    this.evaluation = evaluation;
    module = evaluation.module;
  }

  void beginStatement(Span statement) {
    site = statement;
    outerCall = null;
    pending = null;
    changedModule = null;
    statementReadsGlobal = false;
    vouched = 0;
    catching = 0;
  }

  void endStatement() {
    if (pending != null) {
      effects.add(
          new Effect(
              pending.place(), pending.kind(), pending.cause(), pending.callee(), changedModule));
    }
  }

  void effect(Effect.Kind kind, String cause) {
    effect(kind, new Call(cause, null));
  }

  void effect(Effect.Kind kind, Call action) {
    note(kind, action, weigh(kind), null);
  }

  /** Notes a write to something that {@code owner} made, or that may be anyone's. */
  void writes(Effect.Kind kind, String target, @Nullable Module owner) {
    note(kind, new Call("writes to " + target, null), Weight.PURPOSE, owner);
  }

  /** Notes code that will run after loading, on values that are not known yet. */
  void defers() {
    note(Effect.Kind.OTHER, new Call("leaves code to run after loading", null), Weight.ASIDE, null);
  }

  private void note(Effect.Kind kind, Call action, Weight weight, @Nullable Module changed) {
    if (vouched > 0) {
      return;
    }
    changedModule = pending == null || changedModule == changed ? changed : null;
    boolean onlyReads = kind == Effect.Kind.READS_STATE;

    if (pending != null && !outweighs(weight, pending)) {
      return;
    }
    Place place = module.place(site);
    pendingWeight = weight;
    if (outerCall == null) {
      pending = new Effect(place, kind, action.phrase(), action.entry(), null);
    } else {
      String cause = outerCall.phrase() + ", which " + action.phrase();
      pending =
          new Effect(place, onlyReads ? kind : Effect.Kind.CALL, cause, outerCall.entry(), null);
    }
  }

  private Weight weigh(Effect.Kind kind) {
    return switch (kind) {
      case READS_STATE -> Weight.READ;
      case WRITES_GLOBAL, WRITES_IMPORT -> Weight.PURPOSE;
      case CALL, OTHER -> evaluation.functions.isCertain() ? Weight.PURPOSE : Weight.ASIDE;
    };
  }

  /** The first call that acts keeps the blame, and is explained by its most telling effect. */
  private boolean outweighs(Weight weight, Effect earlier) {
    return weight.compareTo(pendingWeight) > 0
        && (pendingWeight == Weight.READ || earlier.place().span().equals(site));
  }

  void readsState(String name) {
    effect(Effect.Kind.READS_STATE, "reads the changing value of " + name);
  }

  void read(Module owner, String name) {
    if (owner != module) {
      reads.putIfAbsent(new Binding(owner, name), site);
    }
  }

  void escape(Value value) {
    if (!value.refs().isEmpty()) {
      escapes.add(new Escape(site, value));
    }
  }

  List<Effect> effects() {
    return List.copyOf(effects);
  }

  List<Read> reads() {
    List<Read> all = new ArrayList<>(reads.size());
    reads.forEach((read, at) -> all.add(new Read(module.place(at), read.name(), read.owner())));
    return List.copyOf(all);
  }
}
