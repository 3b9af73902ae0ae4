package dev.decant.syntax;

import static dev.decant.syntax.Trees.parse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          a.vue ¦ <script>a</script><script setup lang="ts" generic="T extends A<B>">b</script > ¦ MODULE JAVASCRIPT a, INSTANCE TYPESCRIPT b
          a.vue ¦ <!-- <script>x</script> --><docs><script>x</script></docs><script lang=tsx>a</script> ¦ MODULE TSX a
          a.vue ¦ <template><template v-if="a > b"><p>{{ '</template>' }}</template><script>x</script></template><script>a</script> ¦ MODULE JAVASCRIPT a
          a.vue ¦ <template lang="pug">p a <b</template><script>a</script> ¦ MODULE JAVASCRIPT a
          a.svelte ¦ <script context="module">a</script><script module>b</script><script lang='ts'>c</script> ¦ MODULE JAVASCRIPT a, MODULE JAVASCRIPT b, INSTANCE TYPESCRIPT c
          a.svelte ¦ <svelte:head><script>x</script></svelte:head>{@html '<script>x</script>'}<br><script>a</script> ¦ INSTANCE JAVASCRIPT a
          a.svelte ¦ {#if a < b}<script>x</script>{/if}<A b={() => '>'} {...c} /><script>a</script> ¦ INSTANCE JAVASCRIPT a
          a.svelte ¦ <A b="{c ? "/>" : '"'}" /><script>a</script> ¦ INSTANCE JAVASCRIPT a
          a.astro ¦ ---⏎a = `---`⏎---⏎<p>it's {b && <script>c</script>}</p> ¦ INSTANCE TYPESCRIPT a = `---`, CLIENT TYPESCRIPT c
          a.astro ¦ <script is:inline>x</script><A b={`<script>x</script>`} /><script>a</script> ¦ CLIENT TYPESCRIPT a
          """)
  void findsTheScripts(String path, String code, String blocks) {
    Program program = parse(path, code);
    assertThat(
            program.blocks().stream()
                .map(
                    b ->
                        b.purpose()
                            + " "
                            + b.dialect()
                            + " "
                            + program.source().slice(b.content()).strip())
                .collect(joining(", ")))
        .isEqualTo(blocks);
  }

  @Test
  void blocksShareOneScopeAndKeepTheFilesOffsets() {
    String code = "<script>import a from 'a'</script><script setup>a</script>";
    assertThat(parse("a.vue", code).scope().own("a").references())
        .map(Node::start)
        .containsExactly(code.lastIndexOf("a<"));
  }

  @Test
  void aClientScriptIsAModuleOfItsOwn() {
    Program program = parse("a.astro", "---⏎let a⏎---⏎<script>a</script>");
    assertThat(program.scope().own("a").references()).isEmpty();
    assertThat(program.clientScripts().get(0).globals()).map(Node::text).containsExactly("a");
  }

  @Test
  void findsTheSourceOfAnExternalScript() {
    Program program = parse("a.vue", "<script src='./a.ts' />");
    assertThat(program.source().slice(program.blocks().get(0).src())).isEqualTo("./a.ts");
  }
}
