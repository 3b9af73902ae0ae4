package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Scope;
import dev.decant.syntax.ScriptBlock;
import dev.decant.text.Span;
import java.util.HashSet;
import java.util.Set;

/** Uses of variables that leave no reference: by {@code eval}, in markup, and as a JSX factory. */
final class HiddenUses {
  private final String text;
  private final Set<String> factories = new HashSet<>();
  private final Set<String> inMarkup = new HashSet<>();

  HiddenUses(Program program) {
    text = program.source().text();
    if (program.hasJsx()) {
      readFactories(program);
    }
    if (!program.blocks().isEmpty()) {
      readComponent(program);
    }
  }

  boolean mayRead(Binding binding) {
    return factories.contains(binding.name()) || mayReach(binding);
  }

  /** Whether the variable may change, by a reference or otherwise. */
  boolean mayChange(Binding binding) {
    return binding.isReassigned() || (binding.form() != Binding.Form.CONST && mayReach(binding));
  }

  private boolean mayReach(Binding binding) {
    Scope scope = binding.scope();
    return scope.isDynamic() || (scope.isModule() && inMarkup.contains(binding.name()));
  }

  private void readFactories(Program program) {
    factories.add("React");
    for (Span span : program.comments()) {
      String comment = program.source().slice(span);
      readPragma(comment, "@jsx");
      readPragma(comment, "@jsxFrag");
    }
  }

  private void readPragma(String comment, String pragma) {
    for (int at = comment.indexOf(pragma); at >= 0; at = comment.indexOf(pragma, at + 1)) {
      int after = at + pragma.length();
      int start = Trees.skipTrivia(comment, after);
      int end = start;
      while (end < comment.length() && Trees.isWordPart(comment.charAt(end))) {
        end++;
      }
      if (start > after) {
        factories.add(comment.substring(start, end));
      }
    }
  }

  private void readComponent(Program program) {
    int from = 0;
    for (ScriptBlock block : program.blocks()) {
      readMarkup(from, block.content().start());
      from = block.content().end();
    }
    readMarkup(from, text.length());
    // Svelte's $store, in a script, subscribes to the variable store.
    for (Node global : program.globals()) {
      if (global.text().startsWith("$")) {
        inMarkup.add(global.text().substring(1));
      }
    }
  }

  private void readMarkup(int from, int to) {
    int start = from;
    for (int at = from; at <= to; at++) {
      if (at == to || !(Trees.isWordPart(text.charAt(at)) || text.charAt(at) == '-')) {
        if (at > start) {
          readWords(start, at);
        }
        start = at + 1;
      }
    }
  }

  /** Reads {@code a-b} as a subtraction, as the directive {@code aB} and as the tag {@code AB}. */
  private void readWords(int start, int end) {
    String camel = "";
    int from = start;
    for (int at = start; at <= end; at++) {
      if (at == end || text.charAt(at) == '-') {
        String word = text.substring(from, at);
        inMarkup.add(word);
        if (word.startsWith("$")) {
          inMarkup.add(word.substring(1));
        }
        camel = camel.isEmpty() ? word : camel + capitalize(word);
        from = at + 1;
      }
    }
    inMarkup.add(camel);
    if (start > 0 && "<\"':".indexOf(text.charAt(start - 1)) >= 0) {
      inMarkup.add(capitalize(camel));
    }
  }

  private static String capitalize(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
