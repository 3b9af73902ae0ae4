package dev.decant.project;

import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.SourceMap;
import dev.decant.text.Span;
import dev.decant.text.TextFile;
import dev.decant.text.Urls;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A changed file as it is written to another place, with its source map.
 *
 * @param change also sets the comment that names the map
 * @param map leads through the file's own map, if it had one
 */
record MappedOutput(Change change, String map, List<Diagnostic> warnings) {
  private static final String COMMENT = "//# sourceMappingURL=";

  static MappedOutput of(FileSystem files, Change change, String outPath) {
    Source source = change.file().source();
    String outFolder = Paths.parent(outPath);
    String sourceUrl = Urls.encodePath(Paths.relative(outFolder, source.path()));
    SourceMap map = SourceMap.of(sourceUrl, source.text(), change.edits());
    List<Diagnostic> warnings = new ArrayList<>();
    Span oldUrl = mapUrl(source);
    if (oldUrl != null) {
      try {
        map = map.through(readMap(files, source, source.slice(oldUrl), outFolder));
      } catch (InputException | IllegalArgumentException e) {
        String cause =
            "the new source map ends at this file, as its own is of no use: " + e.getMessage();
        warnings.add(Diagnostic.warning(new Place(source, oldUrl), cause, null));
      }
    }
    List<Edit> edits = new ArrayList<>(change.edits());
    // Outside a component's script, a comment would be text on the page.
    if (!FileKinds.isComponent(source.path())) {
      String url = Urls.encodePath(Paths.name(outPath) + ".map");
      edits.add(oldUrl != null ? new Edit(oldUrl, url) : appendComment(change, url));
    }
    return new MappedOutput(
        new Change(change.file(), edits), map.toJson(Paths.name(outPath)), warnings);
  }

  /** The URL in the comment on the last line that is not blank. */
  private static @Nullable Span mapUrl(Source source) {
    int end = source.text().stripTrailing().length();
    int start = source.lineSpan(end).start();
    return source.text().startsWith(COMMENT, start)
        ? new Span(start + COMMENT.length(), end)
        : null;
  }

  private static Edit appendComment(Change change, String url) {
    Source source = change.file().source();
    int end = source.text().length();
    String lineEnding = source.lineEnding(end);
    String lead = change.newText().endsWith(lineEnding) ? "" : lineEnding;
    return Edit.insert(end, lead + COMMENT + url + lineEnding);
  }

  private static SourceMap readMap(FileSystem files, Source source, String url, String outFolder) {
    Source json;
    if (url.startsWith("data:")) {
      json = new Source(source.path(), dataOf(url));
    } else if (Urls.hasScheme(url)) {
      throw new IllegalArgumentException("it is not a local file");
    } else {
      json =
          TextFile.read(files, Paths.join(Paths.parent(source.path()), Urls.decode(url))).source();
    }
    String mapFolder = Paths.parent(json.path());
    return SourceMap.parse(
        Json.parse(json),
        original ->
            Urls.hasScheme(original)
                ? original
                : Urls.encodePath(
                    Paths.relative(outFolder, Paths.join(mapFolder, Urls.decode(original)))));
  }

  private static String dataOf(String url) {
    int comma = url.indexOf(',');
    String data = url.substring(comma + 1);
    return url.startsWith(";base64", comma - ";base64".length())
        ? Encoding.UTF_8.decode(Base64.getDecoder().decode(data))
        : Urls.decode(data);
  }
}
