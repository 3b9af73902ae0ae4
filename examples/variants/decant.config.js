import { defineConfig } from 'decant-imports/config';

export default defineConfig({
  profiles: {
    dev: { modes: 'development', variables: { DATA: 'sample' }, rules: [{ define: { DEV: true } }] },
    prod: { modes: 'production', variables: { DATA: 'live' }, rules: [{ define: { DEV: false } }] },
    lite: { extends: 'prod' },
  },
  rules: [
    { members: 'lodash-es' },
    { placeholders: 'DATA', prefix: '.' },
    { discard: './src/devtools/check.js', when: 'prod' },
    { stub: './src/charts', when: 'lite' },
  ],
});
