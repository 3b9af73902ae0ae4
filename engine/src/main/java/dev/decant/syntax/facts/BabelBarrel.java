package dev.decant.syntax.facts;

import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of named re-exports as Babel compiles it, without building a tree. Icon packages
 * publish megabytes of these, whose parse would be most of a cold test run. Any text that strays
 * from Babel's by one character is left to {@link FactsReader}, which gives the same facts and also
 * says how each {@code require} is used.
 */
public final class BabelBarrel {
  private static final String HELPER = "_interopRequireDefault";
  private static final String HELPER_MODULE = "@babel/runtime/helpers/interopRequireDefault";
  private static final String HELPER_INLINE =
      "function " + HELPER + "(e) { return e && e.__esModule ? e : { default: e }; }";
  private static final String DEFINE = "Object.defineProperty(exports, \"";
  private static final ResultUse ESCAPES = new ResultUse.Escapes();

  /** {@code variable.member}, exported as {@code name}. */
  private record Getter(Span span, String name, String variable, String member) {}

  private record Variable(int request, boolean interop) {}

  private final String text;
  private final List<Getter> getters = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private int position;
  private boolean strayed;

  private BabelBarrel(String text) {
    this.text = text;
  }

  /** Null unless the whole text is such a list. */
  public static @Nullable ModuleFacts read(String text) {
    return new BabelBarrel(text).read();
  }

  private @Nullable ModuleFacts read() {
    expect("\"use strict\";\n\n");
    boolean importsHelper = eat("var " + HELPER + " = ");
    if (importsHelper) {
      strayed |= !require().equals(HELPER_MODULE);
      eat(".default");
      expect(";\n");
    }
    expect(DEFINE + "__esModule\", {\n  value: true\n});");
    while (eat("\n" + DEFINE)) {
      getter(position - DEFINE.length());
    }
    while (eat("\nvar _")) {
      variable();
    }
    boolean hasHelper = importsHelper || eat("\n" + HELPER_INLINE);
    eat("\n");
    return strayed || position < text.length() ? null : facts(hasHelper);
  }

  private void getter(int start) {
    String name = word();
    expect("\", {\n  enumerable: true,\n  get: function () {\n    return _");
    String variable = word();
    expect(".");
    String member = word();
    expect(";\n  }\n})");
    getters.add(new Getter(new Span(start, position), name, variable, member));
    expect(";");
  }

  private void variable() {
    String name = word();
    expect(" = ");
    boolean interop = eat(HELPER + "(");
    Variable earlier = variables.put(name, new Variable(requests.size(), interop));
    strayed |= earlier != null || name.startsWith("interop");
    require();
    expect(interop ? ");" : ";");
  }

  private String require() {
    int start = position;
    expect("require(\"");
    int from = position;
    String specifier = run("/.@-");
    expect("\")");
    requests.add(
        new Request(
            Request.Kind.REQUIRE,
            Request.Timing.LOAD,
            specifier,
            new Span(Math.max(start, from - 1), Math.max(start, position - 1)),
            new Span(start, position),
            null,
            /* typeOnly= */ false,
            /* ignored= */ false,
            List.of(),
            ESCAPES));
    return specifier;
  }

  private @Nullable ModuleFacts facts(boolean hasHelper) {
    Map<String, Export> exports = new LinkedHashMap<>();
    for (Getter getter : getters) {
      Variable from = variables.get(getter.variable());
      if (from == null
          || getter.name().equals("__esModule")
          || (from.interop() && !(hasHelper && getter.member().equals("default")))) {
        return null;
      }
      exports.put(
          getter.name(),
          new Export.Forwarded(
              getter.span(),
              /* typeOnly= */ false,
              from.request(),
              getter.member(),
              /* copies= */ false,
              from.interop(),
              /* visibleToNode= */ true));
    }
    if (exports.size() < getters.size()) {
      return null;
    }
    return new ModuleFacts(
        ModuleFacts.Format.COMPILED_ESM,
        List.of("use strict"),
        Collections.unmodifiableList(requests),
        Collections.unmodifiableMap(exports),
        List.of(),
        /* exportsAreKnown= */ true,
        /* declaresValues= */ false,
        /* onlyForwards= */ true,
        /* augmentsTypes= */ false,
        List.of(),
        List.of());
  }

  private String word() {
    return run("");
  }

  /** One or more characters that are fit for a name, or are among {@code others}. */
  private String run(String others) {
    int start = position;
    while (position < text.length()
        && (Trees.isWordPart(text.charAt(position))
            || others.indexOf(text.charAt(position)) >= 0)) {
      position++;
    }
    strayed |= position == start;
    return text.substring(start, position);
  }

  private boolean eat(String expected) {
    boolean found = !strayed && text.startsWith(expected, position);
    position += found ? expected.length() : 0;
    return found;
  }

  private void expect(String expected) {
    strayed |= !eat(expected);
  }
}
