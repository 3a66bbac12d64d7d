import { dirname, relative, resolve, sep } from 'node:path';

const SOURCE = resolve(import.meta.dirname, '../../src');
const layerOf = (path) => relative(SOURCE, path).split(sep)[0];

/** An ESLint rule. It resolves each import, since a pattern cannot tell `src/search` from `src/site/search`. */
export function layerRule(layers) {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const from = layerOf(context.filename);
      const allowed = [from, 'model', ...(from === 'model' ? [] : ['support']), ...(layers[from] ?? [])];
      const check = ({ source }) => {
        const target = source?.value;
        if (typeof target !== 'string' || target.endsWith('/package.json')) return;
        const isLocal = target.startsWith('.');
        const to = isLocal ? layerOf(resolve(dirname(context.filename), target)) : target;
        if (isLocal ? allowed.includes(to) : from !== 'model') return;
        context.report({ node: source, message: `src/${from} may not import ${to}; see LAYERS in eslint.config.js.` });
      };
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}
