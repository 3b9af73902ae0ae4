package dev.decant.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.testing.DiskHost;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every import of the installed packages: code against oxc-resolver, declarations against tsc. */
class ReferenceResolversIT {
  private static final String NOTHING = "-";
  private static final DiskHost HOST = new DiskHost();
  private static final FileCache CACHE = new FileCache(HOST);
  private static final Resolver LENIENT = new Resolver(HOST, CACHE, ResolverOptions.defaults());

  /** Has the options that the oracle gives oxc-resolver. */
  private static final Resolver EXACT =
      new Resolver(
          HOST,
          CACHE,
          ResolverOptions.defaults()
              .withHostIsKnown(true)
              .withExtensions(List.of(".js", ".jsx", ".ts", ".tsx", ".json", ".node")));

  private record Row(Mode mode, String importer, String specifier, String expected) {}

  private static List<Row> rows;

  @BeforeAll
  static void askReferenceTools() throws IOException, InterruptedException {
    Process oracle =
        new ProcessBuilder("node", "oracles/resolutions.mjs")
            .directory(new File(System.getProperty("decant.integration")))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    rows =
        new String(oracle.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.split("\t", -1))
            .map(cells -> new Row(Mode.valueOf(cells[0]), cells[1], cells[2], cells[3]))
            .toList();
    assertThat(oracle.waitFor()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void agreesGivenTheSameOptions(Mode mode) {
    List<Row> asked = rows.stream().filter(row -> row.mode() == mode).toList();
    System.out.println(mode + ": " + asked.size() + " distinct imports compared");
    assertThat(asked).hasSizeGreaterThan(5_000);
    assertThat(disagreements(EXACT, asked)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void findsTheSameFilesByDefault(Mode mode) {
    List<Row> found =
        rows.stream().filter(row -> row.mode() == mode && !row.expected().equals(NOTHING)).toList();
    assertThat(disagreements(LENIENT, found)).isEmpty();
  }

  /** Asked for a file that its importer already names, it offers a way to name it. */
  @ParameterizedTest
  @EnumSource(Mode.class)
  void findsASpecifierForEveryImportedFile(Mode mode) {
    Specifiers specifiers = new Specifiers(LENIENT);
    List<Row> nameless =
        rows.parallelStream()
            .filter(row -> row.mode() == mode && Resolver.isInstalled(row.expected()))
            .filter(row -> isLegal(row) && specifiers.candidates(wishFor(row)).isEmpty())
            .toList();
    assertThat(nameless).isEmpty();
  }

  /** Some packages name odd files or reach into others, which no new specifier may do. */
  private static boolean isLegal(Row row) {
    boolean staysHome =
        Objects.equals(LENIENT.packageOf(row.importer()), LENIENT.packageOf(row.expected()));
    return (staysHome || !row.specifier().startsWith("."))
        && !Extensions.isDeclaration(Extensions.of(row.specifier()))
        && LENIENT.resolve(row.specifier(), row.importer(), row.mode())
            instanceof Resolution.File file
        && !file.hostChooses();
  }

  private static Specifiers.Wish wishFor(Row row) {
    String file = SpecifierSyntax.withoutSuffix(row.expected());
    return new Specifiers.Wish(
        row.importer(),
        row.mode(),
        row.specifier(),
        file,
        row.importer(),
        file,
        row.specifier(),
        List.of());
  }

  private static List<String> disagreements(Resolver resolver, List<Row> asked) {
    return HOST.map(asked, row -> disagreement(resolver, row)).stream()
        .filter(Objects::nonNull)
        .toList();
  }

  private static String disagreement(Resolver resolver, Row row) {
    Resolution resolution = resolver.resolve(row.specifier(), row.importer(), row.mode());
    String actual = NOTHING;
    if (resolution instanceof Resolution.File file) {
      actual = file.path() + file.suffix();
    } else if (resolution instanceof Resolution.Builtin builtin) {
      // tsc knows Node's modules by declarations, and would find an npm package of the same name.
      actual = row.mode() == Mode.TYPES ? row.expected() : builtin.name();
    }
    return actual.equals(row.expected()) ? null : row + " but " + resolution + "\n";
  }
}
