import { isAbsolute, posix, resolve, sep } from 'node:path';
import type { Config } from './config.ts';
import type { Options } from './options.ts';

/** Settings from one source, with absolute paths. */
export type Layer = Omit<Config, '$schema' | 'formatVersion' | 'doxyfile'>;

const GLOB = /[*?[{]/;
/** These lists say what to read. Every other list grows with each layer. */
const REPLACED_LISTS = new Set(['inputs', 'filePatterns']);

const macroName = (definition: string): string => definition.split(/[(=]/, 1)[0] ?? '';

/** A path as a glob that matches only itself. */
export function literalGlob(path: string): string {
  return path.replaceAll(sep, '/').replace(/[*?[\]{}()|+@]/g, (sign) => (sign === ']' ? '[\\]]' : `[${sign}]`));
}

/** Makes the paths of a configuration absolute. A glob that matches at any depth does so in each of `inputs` too. */
export function layerOf(config: Config, folder: string, inputs: string[]): Layer {
  const { $schema, formatVersion, doxyfile, ...layer } = config;
  const one = (path?: string) => path && resolve(folder, path);
  const all = (paths?: string[]) => paths?.map((path) => resolve(folder, path));
  return {
    ...layer,
    inputs: all(layer.inputs),
    guides: all(layer.guides),
    exclude: layer.exclude?.flatMap((pattern) => absoluteGlobs(pattern, folder, inputs)),
    includePaths: all(layer.includePaths),
    compileCommands: one(layer.compileCommands),
    comments: {
      ...layer.comments,
      examplePaths: all(layer.comments?.examplePaths),
      imagePaths: all(layer.comments?.imagePaths),
      mainPage: one(layer.comments?.mainPage),
    },
    tagFiles: layer.tagFiles?.map(({ file, url }) => ({ file: resolve(folder, file), url })),
    site: {
      ...layer.site,
      logo: one(layer.site?.logo),
      css: all(layer.site?.css),
      extraFiles: all(layer.site?.extraFiles),
    },
    compiler: { ...layer.compiler, command: commandFrom(folder, layer.compiler?.command) },
    examples: { ...layer.examples, results: one(layer.examples?.results) },
    proofs: { ...layer.proofs, results: one(layer.proofs?.results) },
    check: { ...layer.check, baseline: one(layer.check?.baseline) },
  };
}

function commandFrom(folder: string, command: string | undefined): string | undefined {
  return command && /^\.\.?[/\\]/.test(command) ? resolve(folder, command) : command;
}

function absoluteGlobs(pattern: string, folder: string, inputs: string[]): string[] {
  if (!GLOB.test(pattern)) return [resolve(folder, pattern)];
  if (isAbsolute(pattern)) return [pattern];
  const glob = (pattern.replace(/\/$/, '').includes('/') ? pattern : `**/${pattern}`).replace(/\/$/, '');
  const outside = glob.startsWith('**/') ? inputs.filter((input) => !`${input}${sep}`.startsWith(folder + sep)) : [];
  return [folder, ...outside].map((base) => posix.join(literalGlob(base), glob));
}

/** Lays settings over the options. Where both speak of one thing, the layer wins. */
export function applyLayer(options: Options, layer: Layer): void {
  const named = new Set([...(layer.defines ?? []), ...(layer.undefines ?? [])].map(macroName));
  options.defines = options.defines.filter((definition) => !named.has(macroName(definition)));
  options.undefines = options.undefines.filter((name) => !named.has(name));
  const { includePaths = [], ...others } = layer;
  options.includePaths = [...new Set([...includePaths, ...options.includePaths])];
  merge(options, others);
  options.defines = options.defines.filter((definition) => !options.undefines.includes(macroName(definition)));
}

function merge(target: object, source: object): void {
  const fields = target as Record<string, unknown>;
  for (const [key, value] of Object.entries(source) as [string, unknown][]) {
    if (value === undefined) continue;
    const earlier = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (Array.isArray(earlier)) fields[key] = (REPLACED_LISTS.has(key) ? [] : earlier).concat(value);
    else if (typeof earlier === 'object' && earlier !== null) merge(earlier, value as object);
    else fields[key] = value;
  }
}
