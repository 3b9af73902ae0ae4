package dev.decant.project;

import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.Parser;
import dev.decant.syntax.ScriptBlock;
import dev.decant.text.Edit;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Astro bundles each script tag of a page as a TypeScript module of its own. So each is planned as
 * a virtual file beside its page, and its edits then go back into the page.
 */
final class ClientScripts {
  /** Where in its page each script lies, by its virtual path. */
  private final Map<String, Place> places = new LinkedHashMap<>();

  private final ModuleGraph graph;

  /** Finds the scripts of the pages among {@code paths}, all of which parse. */
  ClientScripts(ModuleGraph program, List<String> paths) {
    Map<String, Source> sources = new HashMap<>();
    for (String path : paths) {
      Module page = program.module(path);
      if (!path.endsWith(".astro") || !page.source().text().contains("<script")) {
        continue;
      }
      for (ScriptBlock block : Parser.parse(page.source()).blocks()) {
        if (block.purpose() == ScriptBlock.Purpose.CLIENT && block.src() == null) {
          String virtual = path + ".script-" + block.content().start() + ".ts";
          places.put(virtual, page.place(block.content()));
          sources.put(virtual, new Source(virtual, page.source().slice(block.content())));
        }
      }
    }
    this.graph = sources.isEmpty() ? program : program.with(sources);
  }

  /** The program with the virtual files in it. */
  ModuleGraph graph() {
    return graph;
  }

  /** The virtual files and then {@code paths}, so that a page is written after what they load. */
  List<String> and(List<String> paths) {
    List<String> all = new ArrayList<>(places.keySet());
    all.addAll(paths);
    return all;
  }

  /** The same results, with those of the virtual files made part of their pages'. */
  List<FileRewrite> intoPages(List<FileRewrite> rewrites) {
    if (places.isEmpty()) {
      return rewrites;
    }
    Map<String, FileRewrite> byPath = new LinkedHashMap<>();
    rewrites.forEach(rewrite -> byPath.put(rewrite.source().path(), rewrite));
    places.forEach(
        (virtual, place) -> {
          FileRewrite script = byPath.remove(virtual);
          if (script != null) {
            byPath.computeIfPresent(place.path(), (path, page) -> joined(page, script, place));
          }
        });
    return new ArrayList<>(byPath.values());
  }

  private FileRewrite joined(FileRewrite page, FileRewrite script, Place content) {
    List<Edit> edits = new ArrayList<>(page.edits());
    for (Edit edit : script.edits()) {
      edits.add(new Edit(within(content, edit.span()), edit.replacement()));
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    List<Outcome> outcomes = new ArrayList<>(page.outcomes());
    outcomes.addAll(new Relocation(this::inPage).ofAll(script.outcomes()));
    outcomes.sort(Comparator.comparingInt(outcome -> outcome.place().span().start()));
    return new FileRewrite(page.source(), edits, outcomes);
  }

  /** The place in its page, if {@code place} is in a virtual file. */
  Place inPage(Place place) {
    Place content = places.get(place.path());
    return content == null ? place : new Place(content.source(), within(content, place.span()));
  }

  private static Span within(Place content, Span span) {
    int offset = content.span().start();
    return new Span(offset + span.start(), offset + span.end());
  }
}
