// Production builds. No bundler has a cache of its own here: "cold" is Decant without its own.
import path from 'node:path';
import { write } from '../integration/support/bundlers.mjs';
import { CHECKOUT } from '../integration/support/commands.mjs';
import { BARREL, LIBRARY, WIDGETS, direct } from './widgets.mjs';

const project = (files) => (folder) => Object.entries({ 'package.json': '{ "private": true }', ...files }).forEach(([name, text]) => write(folder, name, text));

const appOf = (imports, children) => `import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
${imports}

createRoot(document.body).render(h('main', null, ${children}));
`;

const MUI_CHILDREN = 'h(Button, null, h(Delete))';
const MUI = {
  'direct.js': appOf("import Button from '@mui/material/Button';\nimport Delete from '@mui/icons-material/Delete';", MUI_CHILDREN),
  'barrel.js': appOf("import { Button } from '@mui/material';\nimport { Delete } from '@mui/icons-material';", MUI_CHILDREN),
};

const LOCAL = {
  ...LIBRARY,
  ...BARREL,
  'direct.js': appOf(direct('Widget7'), 'h(Widget7)'),
  'barrel.js': appOf("import { Widget7 } from './ui';", 'h(Widget7)'),
};

const NO_BARRELS = { ...LIBRARY, 'app.js': appOf(WIDGETS.map(direct).join('\n'), WIDGETS.map((name) => `h(${name})`).join(', ')) };

function workloadsOf(bundler) {
  const build = (name, ...args) => ({ name, command: [process.execPath, path.join(CHECKOUT, 'bench/peers/bundle.mjs'), bundler, ...args] });
  const withDecant = (entry) => [build('Decant, warm', entry, '{}'), build('Decant, cold', entry, '{ "cache": false }')];
  const againstDirect = (slow) => [build('direct imports', 'direct.js'), { ...build('barrel', 'barrel.js'), slow }, ...withDecant('barrel.js')];
  return [
    [`${bundler}-mui`, { layOut: project(MUI), contenders: againstDirect(bundler !== 'rspack') }],
    [`${bundler}-local`, { layOut: project(LOCAL), contenders: againstDirect(false) }],
    [`${bundler}-no-barrels`, { layOut: project(NO_BARRELS), contenders: [build('without Decant', 'app.js'), ...withDecant('app.js')] }],
  ];
}

export const BUNDLER_WORKLOADS = Object.fromEntries(['vite', 'webpack', 'rspack'].flatMap(workloadsOf));
