import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { layerRule } from './scripts/package/layer-rule.mjs';

/** What each folder of src/ may import, besides itself, `model` and `support`. Data flows one way. */
const LAYERS = {
  model: [],
  support: [],
  config: [],
  cpp: ['config'],
  comments: ['config', 'cpp'],
  graphs: ['config'],
  search: [],
  archetypes: ['config', 'cpp', 'passes'],
  passes: ['config', 'cpp', 'comments', 'graphs', 'archetypes'],
  compiler: ['config', 'cpp', 'comments', 'passes', 'archetypes'],
  check: ['config', 'cpp', 'passes'],
  deps: ['config', 'cpp', 'passes', 'graphs'],
  diff: ['cpp'],
  init: ['config', 'cpp'],
  pages: ['config', 'cpp', 'comments', 'graphs', 'search', 'diff'],
  site: ['pages', 'graphs', 'search'],
  publish: ['config', 'cpp', 'comments', 'passes', 'graphs', 'search', 'diff', 'pages', 'site'],
  serve: ['config', 'cpp', 'passes', 'search', 'pages', 'site', 'publish', 'api'],
  api: ['config', 'cpp', 'passes', 'compiler', 'publish'],
};

export default defineConfig(
  globalIgnores(['dist/', '.astro/', 'site-out/', '.cache/', 'tests/fixtures/']),
  js.configs.recommended,
  ts.configs.recommended,
  astro.configs.recommended,
  {
    files: ['{src,scripts}/**/*.ts'],
    ignores: ['**/*.astro/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 400],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,astro}'],
    plugins: { tparam: { rules: { layers: layerRule(LAYERS) } } },
    rules: {
      'tparam/layers': 'error',
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['localeCompare', 'toLocaleString'].map((property) => ({ property, message: 'It depends on the machine.' })),
      ],
    },
  },
);
