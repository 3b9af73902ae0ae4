package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.Git;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnifiedDiffTest {
  @Test
  void showsOnlyTheLinesThatChange() {
    TextFile file = new TextFile(new Source("/a.js", "1\n2\n3\n4\n5\n6\n7"), Encoding.UTF_8);
    List<Edit> edits = List.of(Edit.delete(new Span(8, 10)), new Edit(new Span(10, 11), "six"));
    assertThat(UnifiedDiff.ofEdits("a.js", file, edits))
        .isEqualTo(
            """
            --- a/a.js
            +++ b/a.js
            @@ -2,6 +2,5 @@
             2
             3
             4
            -5
            -6
            +six
             7
            \\ No newline at end of file
            """);
  }

  @Test
  void gitAppliesAnyEditsInAnyEncodingFromASubfolder(@TempDir Path repository) throws Exception {
    Git.init(repository);
    Path folder = Files.createDirectories(repository.resolve("sub"));
    Random random = new Random(1);
    Map<String, byte[]> expected = new HashMap<>();
    StringBuilder patch = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      Encoding encoding = List.of(Encoding.values()).get(i % 3);
      String start = List.of("", "\uFEFF", "//\uDCE9").get(random.nextInt(3));
      String text = start + RandomEdits.text(random, 100);
      String name = List.of("f", "two words ", "it's").get(random.nextInt(3)) + i;
      List<Edit> edits = RandomEdits.edits(random, text);
      TextFile file = new TextFile(new Source(name, text), encoding);
      Files.write(folder.resolve(name), file.encode(text));
      expected.put(name, file.encode(Edits.apply(text, edits)));
      patch.append(UnifiedDiff.ofEdits(name, file, edits));
    }
    Git.run(folder, Encoding.UTF_8.encode(patch.toString()), "apply");
    expected.forEach((name, bytes) -> assertThat(folder.resolve(name)).hasBinaryContent(bytes));
  }

  @Test
  void gitCreatesAndDeletesFilesWithOddNames(@TempDir Path folder) throws Exception {
    Git.init(folder);
    List<String> names = List.of("déjà vu/a b.js", "plain.js", "q\"uote\t.js");
    StringBuilder creation = new StringBuilder();
    StringBuilder deletion = new StringBuilder();
    for (String name : names) {
      creation.append(UnifiedDiff.ofCreation(name, "a\r\nb"));
      deletion.append(
          UnifiedDiff.ofDeletion(name, new TextFile(new Source(name, "a\r\nb"), Encoding.UTF_8)));
    }
    Git.run(folder, Encoding.UTF_8.encode(creation.toString()), "apply");
    assertThat(Git.run(folder, new byte[0], "ls-files", "-oz").split("\0", -1)).containsAll(names);
    Git.run(folder, Encoding.UTF_8.encode(deletion.toString()), "apply");
    assertThat(Git.run(folder, new byte[0], "ls-files", "-o")).isEmpty();
  }
}
