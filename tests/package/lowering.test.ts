import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { lowering } from '../../scripts/package/lowering/plugin.ts';
import { temporaryFolder } from '../support/command.ts';

/** Each is the body of a function, with a mark that its lowered form has. */
const LOWERED = {
  'a loop that sees what it adds': ['const a = [1]; for (const x of a) if (x < 4) a.push(x + 1); return a;', 'index$'],
  'closures in a loop': ['const f = []; for (const x of [1, 2]) f.push(() => x); return f.map((g) => g());', 'index$'],
  'nested and labelled loops': [
    'const r = []; out: for (const row of [[1, 2], [3]]) for (const x of row) { if (x === 1) continue out; r.push(x); } return r;',
    'index$',
  ],
  'a loop as a branch': ['let s = 0; if (s) for (const x of [1]) s += x; else s = 5; return s;', 'index$'],
  entries: ["let s = ''; for (let [i, [a]] of [['x'], ['y']].entries()) s += (i += 5) + a; return s;", 'index$'],
  'holes and defaults in a pattern': ['const a: number[] = [1, 2]; const [, b, c = 7] = a; return [b, c];', '2: c = 7'],
  'spreads, in their order': ['const a = [1]; return [...a, a.push(2), ...a];', 'append$'],
  'flatMap, with holes': ['return [1, , 3].flatMap((x, i) => (i ? [[x], , undefined] : x));', 'flatMap$'],
  'a spread that is copied first': ['const a = { n: 1 }; return { ...a, m: a.n++ };', 'nothing$'],
  'a spread of a key named __proto__': [
    `return Object.keys({ ...(JSON.parse('{"__proto__":1}') as object), b: 2 });`,
    'nothing$',
  ],
};
const LEFT = {
  'a set': 'let s = 0; for (const x of new Set([1, 2])) s += x; return s;',
  'a string': "const [first] = '😀'; return [first, ...'😀'];",
  'a list that may be a set': 'const a = new Set([1]) as number[] | Set<number>; const [x] = a; return [x, ...a];',
  'a rest': 'const [a, ...b] = [1, 2, 3]; return [a, b];',
  'an assignment': 'let a, b: number[], c: object; [a, ...b] = [1, 2]; ({ ...c } = { a }); return [a, b, c];',
};

const bodies = { ...Object.fromEntries(Object.entries(LOWERED).map(([name, [body]]) => [name, body])), ...LEFT };
const fileOf = (name) => `${Object.keys(bodies).indexOf(name)}.ts`;
const folder = temporaryFolder({
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, target: 'ES2023', types: [] } }),
  ...Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [fileOf(name), `export function run() { ${body} }`]),
  ),
});
const plugin = lowering(join(folder, 'tsconfig.json'));

async function bundled(name, plugins) {
  const options = { entryPoints: [join(folder, fileOf(name))], bundle: true, write: false, globalName: 'sample' };
  const [{ text }] = (await build({ ...options, plugins })).outputFiles;
  return {
    code: text.slice(text.lastIndexOf('function run')),
    result: runInNewContext(`${text}; JSON.stringify(sample.run())`),
  };
}

test.each(Object.entries(LOWERED))('lowers %s to the same result', async (name, [, mark]) => {
  const [plain, lowered] = [await bundled(name, []), await bundled(name, [plugin])];
  expect(lowered.code).toContain(mark);
  expect(lowered.result).toBe(plain.result);
});

test.each(Object.keys(LEFT))('leaves %s as it is', async (name) => {
  expect(await bundled(name, [plugin])).toEqual(await bundled(name, []));
});
