// A local library of 500 React components with no `sideEffects` field, for bundlers and test runners.
export const WIDGETS = Array.from({ length: 500 }, (_, index) => `Widget${index}`);

const component = (name) => `import { createElement as h, forwardRef, useState } from 'react';
import { classes } from './classes';

const SIZES = { small: 24, medium: 32, large: 40 };

export const ${name} = forwardRef(function ${name}({ size = 'medium', children, ...rest }, ref) {
  const [pressed, setPressed] = useState(false);
  const className = classes('${name}', pressed && 'pressed');
  return h('button', { ref, className, style: { height: SIZES[size] }, onClick: () => setPressed(!pressed), ...rest }, children);
});
${name}.displayName = '${name}';
`;

export const LIBRARY = {
  ...Object.fromEntries(WIDGETS.map((name) => [`ui/${name}.js`, component(name)])),
  'ui/classes.js': "export const classes = (...names) => names.filter(Boolean).join(' ');\n",
};

export const BARREL = { 'ui/index.js': WIDGETS.map((name) => `export * from './${name}';\n`).join('') };

export const direct = (name) => `import { ${name} } from './ui/${name}';`;
