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
  sema: ['cpp'],
  comments: ['config', 'cpp', 'sema'],
  guides: ['config', 'cpp', 'sema', 'comments'],
  reference: ['config', 'cpp', 'sema'],
  graphs: ['cpp', 'sema'],
  compiler: ['config', 'cpp'],
  requirements: ['config', 'cpp', 'sema', 'reference', 'compiler'],
  examples: ['config', 'cpp', 'sema', 'compiler'],
  pipeline: ['config', 'cpp', 'sema', 'comments', 'guides', 'reference', 'graphs', 'requirements', 'examples'],
  check: ['config', 'cpp', 'sema'],
  diff: ['cpp'],
  discovery: ['config', 'cpp'],
  init: ['config', 'discovery', 'pipeline', 'check'],
  search: ['graphs'],
  explorer: ['config', 'cpp'],
  pages: ['config', 'graphs', 'explorer'],
  site: ['pages', 'graphs', 'search'],
  publish: ['config', 'search', 'diff', 'pages', 'site'],
  serve: ['config', 'cpp', 'pipeline', 'search', 'pages', 'site', 'publish'],
  releases: ['config', 'pipeline', 'publish'],
  api: ['config', 'discovery', 'pipeline', 'publish'],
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
