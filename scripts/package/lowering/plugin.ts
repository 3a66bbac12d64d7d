import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { lowered } from './rules.ts';

const HELPERS = fileURLToPath(new URL('helpers.ts', import.meta.url));

/** Lowers the sources that a TypeScript configuration names. Several builds can share it, and its type checker. */
export function lowering(configFile: string): Plugin {
  const { config } = ts.readConfigFile(configFile, (path) => ts.sys.readFile(path)) as { config: unknown };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(configFile));
  const program = ts.createProgram(fileNames, options);
  const texts = new Map<string, string>();
  return {
    name: 'lowering',
    setup(bundler) {
      (bundler.initialOptions.inject ??= []).push(HELPERS);
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = path === HELPERS ? undefined : program.getSourceFile(path);
        if (file && !texts.has(path)) texts.set(path, lowered(file, program.getTypeChecker()));
        return file && { contents: texts.get(path), loader: 'ts' };
      });
    },
  };
}
