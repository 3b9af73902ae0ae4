package dev.decant.analysis.load;

import java.util.List;

/**
 * What one or more {@code import()} calls fetch. Calls that name one barrel make several chunks if
 * {@code fix} sends them to different files.
 *
 * @param before the path of the file that they name
 * @param after the paths of those that they will name
 * @param calls edges of the graph before {@code fix}
 * @param entries those that lead to one of the calls
 */
public record LazyChunk(String before, List<String> after, List<Edge> calls, List<Entry> entries) {
  /** The file that says most about it. */
  public String path() {
    return after.size() == 1 ? after.get(0) : before;
  }

  /** What a chunk with these roots adds to the first load of its entries, whichever was loaded. */
  public Closure addedTo(LoadGraph graph, List<String> roots) {
    Closure all = graph.closure(roots);
    Closure loaded = all;
    for (Entry entry : entries) {
      loaded = loaded.sharedWith(graph.closure(entry.roots()));
    }
    return all.minus(loaded);
  }
}
