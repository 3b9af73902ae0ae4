package dev.decant.project.entries;

import dev.decant.text.Paths;

/**
 * A path without what a specifier may leave out. {@code ui}, {@code ui/index.ts}, {@code
 * ui/index.d.ts} and {@code ui/index.ios.js} have one stem, as some host may take any for another.
 */
public final class Stems {
  private Stems() {}

  public static String of(String path) {
    int dot = path.indexOf('.', path.lastIndexOf('/') + 2);
    String bare = dot < 0 ? path : path.substring(0, dot);
    return Paths.name(bare).equals("index") ? Paths.parent(bare) : bare;
  }
}
