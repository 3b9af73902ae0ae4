package dev.decant.mocks;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An import may skip an effect that another import of its file has anyway. This finds the tests in
 * which a mock stands in the way of that other import.
 */
public final class BorrowedEffects {
  private record Question(MockScope scope, Module start) {}

  private final ProjectMocks mocks;
  private final LoadEffects effects;
  private final Map<Question, Set<Module>> running = new HashMap<>();

  /** For each module that has an effect, a mock of each test that replaces a way to it. */
  private @Nullable Map<Module, Map<MockScope, Mock>> cutOff;

  public BorrowedEffects(ProjectMocks mocks, LoadEffects effects) {
    this.mocks = mocks;
    this.effects = effects;
  }

  /**
   * The mock under which the barrel loads one of {@code skipped}, and no other import does.
   *
   * @param others what the importer will load in the barrel's place and beside it
   */
  public @Nullable MockHold lost(Link from, Set<Module> skipped, List<Module> others) {
    for (Module effectful : skipped) {
      for (Mock mock : cutOff().getOrDefault(effectful, Map.of()).values()) {
        MockScope scope = mocks.scopeOf(mock);
        if (scope.loaded().mayInclude(from.importer())
            && runs(effectful, from.target(), scope)
            && others.stream().noneMatch(other -> runs(effectful, other, scope))) {
          return MockHold.losesEffect(mock, effectful);
        }
      }
    }
    return null;
  }

  private boolean runs(Module effectful, Module start, MockScope scope) {
    return !scope.replaced().contains(start)
        && (start == effectful || effects.effectfulFrom(start).contains(effectful))
        && running
            .computeIfAbsent(new Question(scope, start), this::findRunning)
            .contains(effectful);
  }

  private Set<Module> findRunning(Question question) {
    LoadedModules loaded =
        mocks.testGraph().loadedWith(List.of(question.start()), question.scope().replaced());
    Set<Module> found = new HashSet<>(effects.effectfulFrom(question.start()));
    found.add(question.start());
    found.retainAll(loaded.known());
    return found;
  }

  private Map<Module, Map<MockScope, Mock>> cutOff() {
    if (cutOff == null) {
      cutOff = new HashMap<>();
      for (Module target : mocks.targets()) {
        for (Mock mock : mocks.of(target)) {
          if (mock.call().isKnownMock() && mocks.skipsOriginal(mock)) {
            List<Module> behind =
                new ArrayList<>(
                    target.isInstalled() ? List.of(target) : effects.effectfulFrom(target));
            for (Module effectful : behind) {
              cutOff
                  .computeIfAbsent(effectful, key -> new LinkedHashMap<>())
                  .putIfAbsent(mocks.scopeOf(mock), mock);
            }
          }
        }
      }
    }
    return cutOff;
  }
}
