package dev.decant.cli;

import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeleteUnusedBarrelsTest {
  private static final String COMMAND = "fix --delete-unused-barrels";
  private static final String BARREL = "/app/src/ui/index.js";

  @Test
  void deletesBarrelsOfBarrelsOutermostFirst() {
    MemoryHost host =
        app()
            .put("/app/src/z/index.js", "export * from '../ui/index.js';\n")
            .put(MAIN, "import { a } from './z/index.js';\nconsole.log(a);\n");
    assertThat(Run.of(host, COMMAND).stdout())
        .endsWith("Deleted 2 unused barrels:\n  src/z/index.js\n  src/ui/index.js\n");
    assertThat(host.texts())
        .containsOnlyKeys("/app/package.json", MAIN, "/app/src/ui/a.js", "/app/src/ui/b.js");
  }

  @Test
  void saysWhatNamesABarrelThatItSpares() {
    MemoryHost host = app().put("/app/tasks.yml", "run: node src/ui/index.js\n");
    assertThat(Run.of(host, COMMAND).stderr())
        .startsWith(
            "tasks.yml:1:11: note: this may name \"src/ui/index.js\", so it is not deleted");
  }

  @Test
  void keepsABarrelOutsideTheNamedPaths() {
    MemoryHost host = app();
    Run.of(host, COMMAND + " src/main.js");
    assertThat(host.texts()).containsKey(BARREL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          package.json        | {"main": "src/ui"}
          package.json        | {"exports": {"./ui": {"import": "./dist/esm/ui/index.mjs"}}}
          package.json        | {"exports": {"./*": "./src/*/index.js"}}
          package.json        | {"exports": {"./*": "./dist/*.js"}}
          package.json        | {"exports": {"./*": "./*"}}
          package.json        | {"imports": {"#ui": "./src/ui/index.js"}}
          package.json        | {"scripts": {"build": "tsup src/ui/index.js"}}
          src/ui/package.json | {}
          index.html          | <script type="module" src="/src/ui/index.js"></script>
          vite.config.js      | export default { build: { lib: { entry: 'src/ui/index.js' } } };
          tsconfig.json       | {"compilerOptions": {"baseUrl": "src", "paths": {"kit": ["ui"]}}}
          tsconfig.json       | {"compilerOptions": {"paths": {"@/*": ["./src/*/index.js"]}}}
          decant.config.json  | {"entries": "src/ui/*.js"}
          src/index.js        | export * from './ui/index.js';
          pages/about.js      | export { a as default } from '../src/ui/index.js';
          app/x/route.js      | export { a as GET } from '../../src/ui/index.js';
          src/whole.js        | import * as ui from './ui/index.js'; console.log(ui);
          src/types.d.ts      | import type { a } from './ui'; export type A = typeof a;
          src/type.ts         | export type Ui = typeof import('./ui');
          src/more.ts         | export {}; declare module './ui' { interface A {} }
          src/doc.js          | /** @type {import('./ui').a} */ export let x;
          src/guide.svx       | import { a } from './ui'
          src/context.js      | export const all = import.meta.webpackContext('.', { recursive: true });
          src/context.js      | export const all = require.context('.', true, /index/);
          src/worker.js       | export const worker = new Worker('/src/ui/index.js');
          src/worker.js       | export const url = new URL('./ui/index.js', import.meta.url);
          src/names.js        | export const plugins = ['./ui', './other'];
          src/names.js        | export const entry = 'https://example.com/src/ui/index.js';
          src/joined.js       | import path from 'path'; export const at = path.join(__dirname, 'ui', 'index.js');
          src/joined.js       | export const at = (name) => __dirname + '/' + name + '/index.js';
          src/folder.js       | import path from 'path'; export const all = load(path.join(__dirname, '..', 'src', 'ui'));
          tsup.config.js      | export default { entry: ['src/*/index.js'] };
          project.json        | {"targets": {"build": {"options": {"main": "src/ui/index.js"}}}}
          serverless.yml      | handler: src/ui/index.handler
          Dockerfile          | CMD node dist/ui/index.js
          src/lazy.js         | export const load = (name) => import(`./${name}/index.js`);
          src/glob.js         | export const all = import.meta.glob('/src/*/index.js');
          src/aliased.js      | import { a } from '@unknown/ui'; console.log(a);
          src/a.test.js       | jest.mock('./ui');
          src/__mocks__/ui.js | export const a = 0;
          src/ui/index.d.ts   | export const a: number;
          src/ui/index.js     | export * from './a.js'; export const c = 3;
          src/ui/index.js     | export * from './a.js'; console.log('loaded');
          src/ui/index.js     | 'use client'; export * from './a.js';
          """)
  void spares(String file, String text) {
    MemoryHost host = app().put("/app/" + file, text);
    Run run = Run.of(host, COMMAND);
    assertThat(host.texts()).containsKeys(BARREL, "/app/" + file);
    assertThat(run.stderr()).doesNotContain("warning", "error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          package.json  | {"type": "module", "main": "dist/index.js"}
          tsconfig.json | {"include": ["src"], "compilerOptions": {"paths": {"@/*": ["./src/*"]}}}
          src/lazy.js   | export const load = (name) => import(`./${name}.json`);
          src/lazy.js   | export const load = (name) => import(`./pages/${name}.js`);
          src/ui/dot.js | export const parts = 'a.b'.split('.');
          src/guide.mdx | import { a } from './ui'
          src/routes.js | export const route = '/ui';
          package.json  | {"type": "module", "scripts": {"lint": "eslint src/**/*.js"}}
          README.md     | The barrel is src/ui/index.js.
          """)
  void deletesInSpiteOf(String file, String text) {
    MemoryHost host = app().put("/app/" + file, text);
    Run.of(host, COMMAND);
    assertThat(host.texts()).doesNotContainKey(BARREL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import {                               | the imports of this file are unknown
          export const load = (x) => import(x);  | this call could load any of them
          """)
  void deletesNothingWhenInDoubt(String text, String cause) {
    MemoryHost host = app().put("/app/tools/x.js", text);
    assertThat(Run.of(host, COMMAND + " src").stderr())
        .contains("warning: no barrel is deleted, since " + cause);
    assertThat(host.texts()).containsKey(BARREL);
  }
}
