package dev.decant.mocks;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockCall.Action;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which imports must go on through a barrel for every test to mean what it meant: those that
 * would miss a mock, and those that would begin to get one. Safe to share among threads.
 */
public final class MockGuard {
  /** One imported name, at the hop with this index of its route. */
  public record Passage(Link from, String importedName, Route route, int index) {
    Module importer() {
      return from.importer();
    }

    Hop hop() {
      return route.hops().get(index);
    }

    /** What the barrel of the hop with this index is asked for. */
    String nameAt(int depth) {
      return depth == 0 ? importedName : route.hops().get(depth - 1).imported();
    }
  }

  private record Question(Module file, Module barrel, Module target) {}

  private final ProjectMocks mocks;
  private final MappingGuard mappings;
  private final LoadEffects effects;
  private final Map<Question, List<Module>> lostEffects = new HashMap<>();

  public MockGuard(ProjectMocks mocks, LoadEffects effects) {
    this.mocks = mocks;
    this.mappings = new MappingGuard(mocks);
    this.effects = effects;
  }

  /** What keeps a name that is needed at run time from going past a hop. */
  public @Nullable MockHold holding(Passage passage) {
    int index = passage.index();
    Link into = index == 0 ? passage.from() : passage.route().hops().get(index - 1).link();
    MockHold mapped = mappings.passing(passage.importer(), into);
    if (mapped != null || (mocks.targets().isEmpty() && mocks.untargeted().isEmpty())) {
      return mapped;
    }
    synchronized (mocks) {
      MockHold hold = ofBarrel(passage);
      hold = hold != null ? hold : ofUntargeted(passage);
      hold = hold != null ? hold : ofNextModule(passage);
      return hold != null ? hold : ofOtherStar(passage);
    }
  }

  /** What keeps the importer of {@code from} from naming the target of {@code via} like this. */
  public @Nullable MockHold misdirecting(Link from, Link via, String specifier) {
    return mappings.spelling(from, via, specifier);
  }

  private boolean reaches(Mock mock, Passage passage) {
    return mocks.scopeOf(mock).loaded().mayInclude(passage.importer());
  }

  private @Nullable MockHold ofBarrel(Passage passage) {
    Hop hop = passage.hop();
    boolean copies = hop.copies();
    for (Mock mock : mocks.of(hop.barrel())) {
      boolean differs =
          mock.mayChange(passage.nameAt(passage.index()))
              || (mock.replacesModule() && isSpreadInexact(passage));
      if (differs && reaches(mock, passage)) {
        return MockHold.missed(mock);
      }
      copies |= mock.replacesModule();
    }
    return copies ? ofSpyBehindCopy(passage) : null;
  }

  /**
   * A spread copies each export once. If the barrel's cycle were entered elsewhere, it could do so
   * before the export is set; the imports that close the cycle may go, since that ends it.
   */
  private boolean isSpreadInexact(Passage passage) {
    Hop hop = passage.hop();
    return passage.route().mayChange()
        || (leadsTo(hop.target(), hop.barrel()) && !leadsTo(hop.barrel(), passage.importer()));
  }

  private boolean leadsTo(Module module, Module other) {
    return mocks.testGraph().leadsTo(module, other);
  }

  /** A barrel that copies a value keeps the original when a test spies on it further in. */
  private @Nullable MockHold ofSpyBehindCopy(Passage passage) {
    List<Hop> hops = passage.route().hops();
    for (Hop hop : hops.subList(passage.index(), hops.size())) {
      for (Mock mock : mocks.of(hop.target())) {
        if (!mock.replacesModule() && mock.mayChange(hop.imported()) && reaches(mock, passage)) {
          return MockHold.hidden(mock, passage.hop().barrel());
        }
      }
    }
    return null;
  }

  private @Nullable MockHold ofUntargeted(Passage passage) {
    for (Mock mock : mocks.untargeted()) {
      if (mock.call().action() != Action.INJECT) {
        if (reaches(mock, passage)) {
          return MockHold.ofAnyModule(mock.place());
        }
      } else if (isSubject(mock, passage) && isInjectedAt(mock, passage)) {
        return MockHold.injected(mock, passage.importer());
      }
    }
    return null;
  }

  private boolean isSubject(Mock injection, Passage passage) {
    String subject = injection.call().subject();
    List<Module> subjects =
        subject.isEmpty() ? List.of() : mocks.resolver().guess(subject, injection.file());
    boolean mayBeAny = subject.isEmpty() || (subjects.isEmpty() && TestResolver.isAlias(subject));
    return mayBeAny ? reaches(injection, passage) : subjects.contains(passage.importer());
  }

  /** proxyquire's keys are spelt as the subject spells them, and esmock's as the test would. */
  private boolean isInjectedAt(Mock injection, Passage passage) {
    String specifier = injection.call().specifier();
    if (specifier.equals(MockCall.ANY)) {
      return true;
    }
    Hop hop = passage.hop();
    List<Module> named = new ArrayList<>();
    for (Module from : List.of(passage.importer(), injection.file(), hop.barrel())) {
      named.addAll(mocks.resolver().resolve(specifier, from));
    }
    return named.contains(hop.barrel()) || named.contains(hop.target());
  }

  /** A mock of the module behind the barrel is seen both ways, but for these exceptions. */
  private @Nullable MockHold ofNextModule(Passage passage) {
    Hop hop = passage.hop();
    for (Mock mock : mocks.of(hop.target())) {
      if (!mock.replacesModule() || !mock.call().isKnownMock() || !reaches(mock, passage)) {
        continue;
      }
      if (mocks.isLoadedBefore(mock, hop.barrel())) {
        return MockHold.hidden(mock, hop.barrel());
      }
      List<Module> lost =
          mocks.skipsOriginal(mock)
              ? lostEffects.computeIfAbsent(
                  new Question(mock.file(), hop.barrel(), hop.target()),
                  key -> lostEffects(mock, hop))
              : List.of();
      if (!lost.isEmpty()) {
        return MockHold.losesEffect(mock, lost.get(0));
      }
    }
    return null;
  }

  /** The effects that a direct import is trusted to keep, and that under the mock it would not. */
  private List<Module> lostEffects(Mock mock, Hop hop) {
    List<Module> lost = new ArrayList<>(effects.effectfulFrom(hop.target()));
    if (!lost.isEmpty()) {
      MockScope scope = mocks.scopeOf(mock);
      LoadedModules byBarrel =
          mocks.testGraph().loadedWith(List.of(hop.barrel()), scope.replaced());
      LoadedModules anyway = scope.loadedWithout(Set.of(hop.barrel()));
      lost.removeIf(
          module -> !LoadEffects.runs(module, byBarrel) || LoadEffects.runs(module, anyway));
    }
    return lost;
  }

  /** Through {@code export *}, a factory can give a name that its real module does not have. */
  private @Nullable MockHold ofOtherStar(Passage passage) {
    Hop hop = passage.hop();
    Module barrel = hop.barrel();
    String name = passage.nameAt(passage.index());
    for (Mock mock : name.equals("default") ? List.<Mock>of() : mocks.giving(name)) {
      if (mock.target() != hop.target()
          && !barrel.isInstalled()
          && barrel.facts().stars().stream()
              .anyMatch(star -> barrel.link(star.request()).target() == mock.target())
          && reaches(mock, passage)) {
        return MockHold.shadowing(mock, name, barrel);
      }
    }
    return null;
  }
}
