package dev.decant.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.testing.MemoryHost;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static TextFile read(byte[] bytes) {
    return TextFile.read(new MemoryHost().put("/a.js", bytes), "/a.js");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, é上😀\uFFFD",
    "UTF-8, true, é",
    "UTF-16LE, true, é😀",
    "UTF-16BE, true, é😀",
    "UTF-16LE, false, ascii",
    "UTF-16BE, false, ascii",
    "UTF-16LE, false, é"
  })
  void keepsTheEncoding(Charset charset, boolean marked, String word) {
    String text = (marked ? "\uFEFF" : "") + "// " + word + "\r\n";
    TextFile file = read(text.getBytes(charset));
    assertThat(file.source().text()).isEqualTo(text);
    assertThat(file.encode(text + "ü")).isEqualTo((text + "ü").getBytes(charset));
  }

  @Test
  void keepsLatin1BytesAroundAnEdit() {
    TextFile file = read("a; // café ©\n".getBytes(ISO_8859_1));
    assertThat(file.encode("b" + file.source().text().substring(1)))
        .isEqualTo("b; // café ©\n".getBytes(ISO_8859_1));
  }

  @Test
  void anyBytesSurviveUtf8() {
    int[] edges = {
      'a', 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xB2, 0xBF, 0xC0, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xFF
    };
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = new byte[random.nextInt(9)];
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] = (byte) edges[random.nextInt(edges.length)];
      }
      assertThat(Encoding.UTF_8.encode(Encoding.UTF_8.decode(bytes))).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-32LE, true", "UTF-32BE, true", "UTF-32LE, false", "UTF-32BE, false"})
  void refusesOtherEncodings(Charset charset, boolean marked) {
    assertThatThrownBy(() -> read(((marked ? "\uFEFF" : "") + "a;").getBytes(charset)))
        .hasMessage("the file is neither UTF-8 nor UTF-16");
  }

  @Test
  void namesTheCauseOfAFailedRead() {
    MemoryHost host = new MemoryHost().put("/a.js", "").failReads("/a.js", "permission denied");
    assertThatThrownBy(() -> TextFile.read(host, "/a.js"))
        .hasMessage("cannot read the file: permission denied");
  }
}
