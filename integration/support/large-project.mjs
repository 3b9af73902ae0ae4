// A project of any size, in the shape of a feature-sliced app: every import goes through a barrel.

const FEATURE_SIZE = 48;

/** The files, by path, of an app with about this many modules and a tenth as many tests. */
export function largeProject(modules) {
  const features = Math.ceil(modules / (FEATURE_SIZE + 1));
  const folderOf = (feature) => `team${feature % 20}/feature${feature}`;
  const files = { 'package.json': '{ "name": "large", "type": "module" }' };
  let main = '';
  for (let feature = 0; feature < features; feature++) {
    const folder = `src/${folderOf(feature)}`;
    let barrel = '';
    for (let part = 0; part < FEATURE_SIZE; part++) {
      const used = (feature * 7 + part * 13) % Math.max(1, feature);
      const dependency = `import { f${used}p${part} as next } from '../../${folderOf(used)}/index.js';\n`;
      files[`${folder}/part${part}.js`] = `${feature > 0 ? dependency : 'const next = 0;\n'}export const f${feature}p${part} = () => next;\n`;
      barrel += `export * from './part${part}.js';\n`;
      if (part % 10 === 0) files[`${folder}/part${part}.test.js`] = `import { f${feature}p${part} } from './index.js';\nf${feature}p${part}();\n`;
    }
    files[`${folder}/index.js`] = barrel;
    main += `import { f${feature}p0 } from './${folderOf(feature)}/index.js';\nf${feature}p0();\n`;
  }
  return { ...files, 'src/main.js': main };
}
