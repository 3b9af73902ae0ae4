package dev.decant.setup;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.edit.Literals;
import dev.decant.text.Edit;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Puts Decant's transformer around those of a Jest configuration, in a script or in JSON. */
final class JestSettings {
  private static final List<String> TRANSPILERS = List.of("babel-jest", "ts-jest", "@swc/jest");
  private static final String SCRIPTS = "\\.[jt]sx?$";

  private final Source source;
  private final boolean isJson;
  private final char quote;

  JestSettings(Source source, boolean isJson, char quote) {
    this.source = source;
    this.isJson = isJson;
    this.quote = quote;
  }

  /** None if it is not clear which transformer compiles the scripts. */
  List<Edit> editsOf(Node settings) {
    List<Edit> edits = new ArrayList<>();
    Node transform = ListEdits.valueOf(settings, "transform");
    if (!ListEdits.lacks(settings, "projects")) {
      return edits;
    }
    if (ListEdits.lacks(settings, "transform") && ListEdits.lacks(settings, "preset")) {
      String entry = string(SCRIPTS) + ": " + string(HostTool.JEST.entryPoint);
      edits.add(ListEdits.append(source, settings, key("transform") + ": { " + entry + " }"));
    }
    for (Node entry :
        transform != null && transform.is(Kind.OBJECT) ? transform.items() : List.<Node>of()) {
      Node value = entry.value();
      Node name = value != null && value.is(Kind.ARRAY) ? value.firstChild() : value;
      if (value != null
          && name != null
          && name.is(Kind.STRING)
          && TRANSPILERS.contains(name.text())) {
        edits.add(
            Edit.insert(
                value.start(),
                "[" + string(HostTool.JEST.entryPoint) + ", { " + key("transformer") + ": "));
        edits.add(Edit.insert(value.end(), " }]"));
      }
    }
    return edits;
  }

  List<String> linesToPaste(String transformer) {
    return List.of(
        key("transform") + ": {",
        "  "
            + string(SCRIPTS)
            + ": ["
            + string(HostTool.JEST.entryPoint)
            + ", { "
            + key("transformer")
            + ": "
            + string(transformer)
            + " }]",
        "}");
  }

  private String key(String name) {
    return isJson ? string(name) : name;
  }

  private String string(String text) {
    return Literals.string(text, quote);
  }
}
