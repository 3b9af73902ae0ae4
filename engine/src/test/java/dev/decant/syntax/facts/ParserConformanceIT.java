package dev.decant.syntax.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.facts.ModuleFacts.ComputedRequest;
import dev.decant.text.InputException;
import dev.decant.text.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parser and the facts, on published code and against oxc-parser. */
class ParserConformanceIT {
  private static final String SCRIPT = ".*\\.[cm]?[jt]sx?";

  /** Left out: test262, checked below, and all but a sample of MUI's 43,000 look-alike icons. */
  private static final String NOT_COMPARED =
      "(?!test262-parser-tests/|@mui/icons-material/(esm/)?+(?!index|Ad))";

  @Test
  void findsTheSameImportsAndExportsAsOxc(@TempDir Path scratch) throws Exception {
    List<Path> files = Installed.files(".", NOT_COMPARED + SCRIPT);
    List<String> expected = Installed.ask("oxc-modules.mjs", files, scratch);
    int[] accepted =
        IntStream.range(0, files.size()).filter(i -> !expected.get(i).equals("?")).toArray();

    List<String> differences =
        IntStream.of(accepted)
            .parallel()
            .mapToObj(i -> difference(files.get(i), expected.get(i)))
            .filter(Objects::nonNull)
            .toList();

    System.out.printf(
        "Compared %d files with oxc-parser, which rejects %d more.%n",
        accepted.length, files.size() - accepted.length);
    assertThat(accepted.length).isGreaterThan(10_000);
    assertThat(differences).isEmpty();
  }

  @Test
  void parsesReactNative() throws IOException {
    assertAllParse(
        "React Native", Installed.files("react-native", "(?!node_modules/).*\\.js(\\.flow)?"), 500);
  }

  @Test
  void parsesTheValidProgramsOfTest262() throws IOException {
    assertAllParse(
        "test262", Installed.files("test262-parser-tests", "pass(-explicit)?/.*\\.js"), 3900);
  }

  private static void assertAllParse(String corpus, List<Path> files, int atLeast) {
    List<String> errors =
        files.parallelStream().map(ParserConformanceIT::error).filter(Objects::nonNull).toList();
    System.out.printf(
        "Parsed %d of %d files of %s.%n", files.size() - errors.size(), files.size(), corpus);
    assertThat(files.size()).isGreaterThan(atLeast);
    assertThat(errors).isEmpty();
  }

  private static String error(Path file) {
    try {
      FactsReader.read(Parser.parse(Installed.read(file)));
      return null;
    } catch (InputException e) {
      return describe(file, e);
    }
  }

  private static String describe(Path file, InputException error) {
    Place place = error.diagnostic().place();
    return file + ":" + place.source().line(place.span().start()) + ": " + error.getMessage();
  }

  private static String difference(Path file, String line) {
    Set<String> ours;
    try {
      ours = entries(Parser.parse(Installed.read(file)));
    } catch (InputException e) {
      return describe(file, e);
    }
    Set<String> missing = new TreeSet<>(line.isEmpty() ? List.of() : List.of(line.split("\t")));
    List<String> extra = new ArrayList<>();
    for (String entry : ours) {
      if (!missing.remove(entry)) {
        extra.add(entry);
      }
    }
    return missing.isEmpty() && extra.isEmpty()
        ? null
        : file + ": missing " + missing + ", extra " + extra;
  }

  /** The facts in the oracle's words. */
  private static Set<String> entries(Program program) {
    ModuleFacts facts = FactsReader.read(program);
    Set<String> entries = new TreeSet<>();
    for (Request request : facts.requests()) {
      if (request.kind() == Request.Kind.IMPORT) {
        addImport(request, entries);
      } else if (request.kind() == Request.Kind.REEXPORT_ALL) {
        entries.add(marked("export * from " + request.specifier(), request.typeOnly()));
      } else if (request.kind() == Request.Kind.DYNAMIC_IMPORT) {
        entries.add("import() at " + request.span().start());
      }
    }
    for (ComputedRequest request : facts.computedRequests()) {
      if (program.source().text().startsWith("import(", request.call().start())) {
        entries.add("import() at " + request.call().start());
      }
    }
    TreeMap<Integer, Node> statements = new TreeMap<>();
    program.statements().forEach(statement -> statements.put(statement.start(), statement));
    for (Map.Entry<String, Export> export : facts.exports().entrySet()) {
      Node statement = statements.floorEntry(export.getValue().span().start()).getValue();
      // oxc-parser lists neither CommonJS exports nor those that a declaration file implies.
      if (isExport(statement) || isDeclaredAsExport(program.scope().own(export.getKey()))) {
        entries.add("export " + export.getKey() + origin(facts, export.getValue()));
      }
    }
    return entries;
  }

  private static boolean isExport(Node statement) {
    return statement.kind().name().startsWith("EXPORT");
  }

  private static boolean isDeclaredAsExport(Binding binding) {
    return binding != null
        && binding.declarations().stream()
            .anyMatch(id -> id.parent().parent().is(Kind.EXPORT_DECLARATION));
  }

  private static void addImport(Request request, Set<String> entries) {
    String from = "import " + request.specifier();
    entries.add(from);
    for (ImportedName name : request.names()) {
      String entry = from + " " + Summary.name(name.imported()) + " as " + name.local();
      entries.add(marked(entry, !name.modifier().isEmpty()));
    }
  }

  private static String origin(ModuleFacts facts, Export export) {
    // To the specification, `export default imported` is a binding of the module's own.
    if (export instanceof Export.Forwarded forwarded && !forwarded.copies()) {
      String specifier = facts.requests().get(forwarded.request()).specifier();
      return marked(
          " from " + specifier + " " + Summary.name(forwarded.imported()), forwarded.typeOnly());
    }
    return "";
  }

  private static String marked(String entry, boolean typeOnly) {
    return typeOnly ? entry + " type" : entry;
  }
}
