package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Diagnostic;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FileCacheTest {
  private final Layout layout =
      Layout.of(
          """
          tsconfig.json = {'extends': './base.json'}
          base.json = {'compilerOptions': {'baseUrl': 'src'}}
          src/a.ts src/b.ts other/c.ts store/dep/index.js store/unused/index.js
          store/dep/package.json = {}
          store/unused/package.json = {}
          node_modules/dep -> ../store/dep
          node_modules/unused -> ../store/unused
          """);
  private final MemoryHost host = layout.host();
  private final FileCache cache = new FileCache(host);

  private String resolve(FileCache through, String specifier) {
    return Layout.resolve(
        new Resolver(host, through, ResolverOptions.defaults()),
        specifier,
        "src/a.ts",
        Mode.IMPORT);
  }

  @Test
  void readsEverythingOnceForAllResolvers() {
    List.of("./b", "dep", "./gone", "b", "dep").forEach(specifier -> resolve(cache, specifier));
    assertThat(List.of("/app/src", "/app/base.json", "/app/store/dep/package.json"))
        .map(host::reads)
        .containsOnly(1);
    assertThat(host.reads("/app/other")).isZero();
  }

  @Test
  void aWatchedViewTellsWhatOneResolutionUsedWithoutReading() {
    List.of("dep", "unused", "../other/c").forEach(specifier -> resolve(cache, specifier));
    int reads = host.reads();
    Set<String> files = new TreeSet<>();
    Set<String> links = new TreeSet<>();
    Set<String> missing = new TreeSet<>();
    FileCache view =
        cache.watchedBy(
            new FileCache.Watcher() {
              @Override
              public void read(String file) {
                files.add(file);
              }

              @Override
              public void followed(String link) {
                links.add(link);
              }

              @Override
              public void missed(String path) {
                missing.add(path);
              }
            });

    assertThat(resolve(view, "dep")).isEqualTo("store/dep/index.js");
    assertThat(host.reads()).isEqualTo(reads);
    assertThat(files)
        .containsExactly("/app/base.json", "/app/store/dep/package.json", "/app/tsconfig.json");
    assertThat(links).containsExactly("/app/node_modules/dep");
    assertThat(missing)
        .contains("/app/src/dep.ts", "/app/src/node_modules")
        .noneMatch(path -> path.startsWith("/app/other"));
  }

  @Test
  void reportsAManifestThatCannotBeRead() {
    host.failReads("/app/store/dep/package.json", "permission denied");
    assertThat(resolve(cache, "dep")).startsWith("!");
    assertThat(cache.problems())
        .map(Diagnostic::cause)
        .containsExactly("cannot read the file: permission denied");
  }

  @Test
  void threadsGetTheSameManifest() {
    Resolver resolver = layout.resolver();
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> resolver.packageOf("/app/store/dep/" + i + "/a.js"))
                .distinct())
        .hasSize(1);
  }
}
