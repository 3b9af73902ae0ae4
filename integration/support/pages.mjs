// Two apps whose chunks go wrong through a barrel, and ways to look at what was built.
import path from 'node:path';
import { launchBrowser, serveFolder } from './browser.mjs';
import { readTree } from './projects.mjs';

const barrelOf = (names) => names.map((name) => `export { ${name} } from './${name}.js';\n`).join('');

/** `cached` is harmless, but no minifier can tell, so it drops no component that calls it. */
const CACHED = 'export function cached(render) {\n  const results = new Map();\n  for (const key of [0, 1]) results.set(key, render);\n  return results.get(0);\n}\n';

function component(name, imports = '') {
  const element = `'<p id="${name}" class="shared ${name}">${name} code</p>'`;
  return `${imports}import { cached } from './cached.js';\nexport const ${name} = cached(() => ${element});\n`;
}

const SHOW = 'document.body.insertAdjacentHTML.bind(document.body, "beforeend")';

/** One component at once, and two others later, all from one barrel. */
export const LAZY_COMPONENTS = {
  'package.json': '{}',
  'src/ui/index.js': barrelOf(['Header', 'Chart', 'Editor', 'Unused']),
  'src/ui/cached.js': CACHED,
  ...Object.fromEntries(['Header', 'Chart', 'Editor', 'Unused'].map((name) => [`src/ui/${name}.js`, component(name)])),
  'src/main.js': `import { Header } from './ui/index.js';
const show = ${SHOW};
show(Header());
import('./ui/index.js').then(({ Chart }) => show(Chart()));
import('./ui/index.js').then((ui) => ui.Editor).then((Editor) => show(Editor()));
`,
};

const section = (name) => `import { ${name} } from './ui/index.js';\nimport './${name}-section.css';\nexport default () => ${name}();\n`;

/** Each section's own stylesheet comes after its component's, and so wins the background. */
export const STYLED_SECTIONS = {
  'package.json': '{}',
  'src/ui/index.js': barrelOf(['Card', 'Table', 'Unused']),
  'src/ui/cached.js': CACHED,
  ...Object.fromEntries(['Card', 'Table', 'Unused'].map((name) => [`src/ui/${name}.js`, component(name, `import './${name}.css';\n`)])),
  'src/ui/Card.css': '.Card { color: rgb(1, 0, 0); background-color: rgb(1, 1, 1); }\n',
  'src/ui/Table.css': '.Table { color: rgb(2, 0, 0); background-color: rgb(2, 2, 2); }\n',
  'src/ui/Unused.css': '.Unused { color: rgb(3, 0, 0); }\n',
  'src/Card-section.css': '.Card { background-color: rgb(0, 1, 0); }\n',
  'src/Table-section.css': '.Table { background-color: rgb(0, 2, 0); }\n',
  'src/first.js': section('Card'),
  'src/second.js': section('Table'),
  'src/main.js': `const show = ${SHOW};
import('./first.js').then((first) => show(first.default())).then(() => import('./second.js')).then((second) => show(second.default()));
`,
};

export const SECTION_COLOURS = { Card: ['rgb(1, 0, 0)', 'rgb(0, 1, 0)'], Table: ['rgb(2, 0, 0)', 'rgb(0, 2, 0)'] };

/** For each built file that holds some component's code or styles, the names of those components. */
export function componentsByChunk(root, extension) {
  const pattern = extension === '.css' ? /\.([A-Z]\w+) ?\{/g : /([A-Z]\w+) code/g;
  return Object.entries(readTree(path.join(root, 'out')))
    .filter(([name]) => name.endsWith(extension))
    .map(([, bytes]) => [...new Set(Array.from(bytes.toString().matchAll(pattern), ([, name]) => name))].toSorted().join(' '))
    .filter(Boolean)
    .toSorted();
}

/** Opens what was built, waits for these components, and gives the colour and background of each. */
export async function coloursIn(t, root, names) {
  const page = await (await launchBrowser(t)).newPage();
  await page.goto(await serveFolder(t, path.join(root, 'out')));
  const coloursOf = (name) => page.locator(`#${name}`).evaluate((element) => [getComputedStyle(element).color, getComputedStyle(element).backgroundColor]);
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await coloursOf(name)])));
}
