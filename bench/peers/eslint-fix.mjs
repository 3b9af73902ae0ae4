// The rival codemod: eslint-plugin-no-barrel-files on ./src. Like a dry run, it computes its fixes and writes none.
import typescriptParser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-no-barrel-files';

const config = {
  files: ['**/*.{js,mjs,ts,tsx}'],
  languageOptions: { parser: typescriptParser },
  linterOptions: { noInlineConfig: true },
  plugins: { 'no-barrel-files': plugin },
  rules: { 'no-barrel-files/prefer-source-imports': 'error' },
};

const linter = new ESLint({ fix: true, overrideConfigFile: true, overrideConfig: config, ignorePatterns: ['**/*.d.ts'] });
const results = await linter.lintFiles('src');
console.log(`${results.filter(({ output }) => output !== undefined).length} files fixed`);
