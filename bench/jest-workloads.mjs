// Jest 29 with babel-jest, in band. Jest's own cache is warm throughout: "cold" is Decant without its own.
import path from 'node:path';
import { CHECKOUT, tool } from '../integration/support/commands.mjs';
import { change } from '../integration/support/runners.mjs';
import { BARREL, LIBRARY, WIDGETS, direct } from './widgets.mjs';

const BABEL = ['babel-jest', { presets: ['@babel/preset-react'], plugins: ['@babel/plugin-transform-modules-commonjs'] }];

const decant = (options) => [path.join(CHECKOUT, 'dist/hosts/jest.js'), { transformer: BABEL, ...options }];

function jest(name, testFile, transformer) {
  const config = { transform: { '\\.js$': transformer }, cacheDirectory: '<rootDir>/node_modules/.cache/jest', watchman: false };
  return { name, command: [...tool('jest/bin/jest.js'), '--runInBand', '--config', JSON.stringify(config), '--runTestsByPath', testFile] };
}

const withDecant = (testFile) => [jest('Decant, warm', testFile, decant()), jest('Decant, cold', testFile, decant({ cache: false }))];

const AGAINST_DIRECT = [jest('direct imports', 'direct.test.js', BABEL), jest('barrel', 'barrel.test.js', BABEL), ...withDecant('barrel.test.js')];

const testOf = (imports, element) => `import React from 'react';
import { renderToString } from 'react-dom/server';
${imports}

test('renders', () => {
  expect(renderToString(${element})).toContain('<button');
  process.stdout.write(\`modules: \${Object.keys(require.cache).length}\\n\`);
});
`;

const project = (files) => (folder) => change(folder, { 'package.json': '{ "private": true }', ...files });

const MUI_ELEMENT = '<Button><Delete /></Button>';
const MUI = {
  'direct.test.js': testOf("import Button from '@mui/material/Button';\nimport Delete from '@mui/icons-material/Delete';", MUI_ELEMENT),
  'barrel.test.js': testOf("import { Button } from '@mui/material';\nimport { Delete } from '@mui/icons-material';", MUI_ELEMENT),
};

const LOCAL = {
  ...LIBRARY,
  ...BARREL,
  'direct.test.js': testOf(direct('Widget7'), '<Widget7 />'),
  'barrel.test.js': testOf("import { Widget7 } from './ui';", '<Widget7 />'),
};

const NO_BARRELS = { ...LIBRARY, 'app.test.js': testOf(WIDGETS.map(direct).join('\n'), `<>${WIDGETS.map((name) => `<${name} />`).join('')}</>`) };

export const JEST_WORKLOADS = {
  'jest-mui': { layOut: project(MUI), contenders: AGAINST_DIRECT },
  'jest-local': { layOut: project(LOCAL), contenders: AGAINST_DIRECT },
  'jest-no-barrels': { layOut: project(NO_BARRELS), contenders: [jest('without Decant', 'app.test.js', BABEL), ...withDecant('app.test.js')] },
};
