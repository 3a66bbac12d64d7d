import { existsSync, readdirSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Options } from '../config/options.ts';
import { InputError } from '../support/errors.ts';
import { runProcess } from './run-process.ts';

export interface Compiler {
  command: string;
  /** What followed the command in a setting such as `CXX="ccache g++"`. */
  leadingArguments: string[];
  family: 'gcc' | 'clang';
  /** For readers, with no path: `g++ 12.2.0`. */
  name: string;
}

type CompilerChoice = Pick<Options, 'compiler'>;

const identified = new Map<string, Promise<Compiler | undefined>>();

/** Asks for the predefined macros, since `c++` may be either compiler and `--version` has no fixed form. */
async function identify(setting: string): Promise<Compiler | undefined> {
  const [first = '', ...leadingArguments] = existsSync(setting) ? [setting] : setting.trim().split(/\s+/);
  // The compiler runs in another folder.
  const command = /[\\/]/.test(first) ? resolve(first) : first;
  const limits = { timeoutSeconds: 60, maxOutputBytes: 1 << 20 };
  const { ok, stdout } = await runProcess(command, [...leadingArguments, '-x', 'c++', '-dM', '-E', '-'], limits);
  if (!ok) return undefined;

  const versionFrom = (...macros: string[]) =>
    macros.map((macro) => new RegExp(`^#define ${macro} (\\d+)`, 'm').exec(stdout)?.[1] ?? '0').join('.');
  if (stdout.includes('#define __clang__ ')) {
    const version = versionFrom('__clang_major__', '__clang_minor__', '__clang_patchlevel__');
    return { command, leadingArguments, family: 'clang', name: `clang++ ${version}` };
  }
  if (!stdout.includes('#define __GNUC__ ')) return undefined;
  const version = versionFrom('__GNUC__', '__GNUC_MINOR__', '__GNUC_PATCHLEVEL__');
  return { command, leadingArguments, family: 'gcc', name: `g++ ${version}` };
}

function identifyOnce(setting: string): Promise<Compiler | undefined> {
  const key = `${process.env.PATH}\0${setting}`;
  const compiler = identified.get(key) ?? identify(setting);
  identified.set(key, compiler);
  return compiler;
}

/** The plain name, then names such as `clang++-19` on the search path, newest first. */
function namesOf(plainName: string): string[] {
  const versions = new Set<number>();
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    try {
      for (const file of readdirSync(folder)) {
        const suffix = file.slice(plainName.length);
        if (file.startsWith(plainName) && /^-\d+$/.test(suffix)) versions.add(Number(suffix.slice(1)));
      }
    } catch {
      // A search path often names folders that do not exist.
    }
  }
  return [plainName, ...[...versions].sort((a, b) => b - a).map((version) => `${plainName}-${version}`)];
}

async function firstInstalled(plainName: string): Promise<Compiler | undefined> {
  for (const name of namesOf(plainName)) {
    const compiler = await identifyOnce(name);
    if (compiler) return compiler;
  }
  return undefined;
}

/** A compiler that was asked for by name is never replaced by another in silence. */
async function chosenCompiler(options: CompilerChoice): Promise<Compiler | undefined> {
  const setting = options.compiler.command?.trim() || process.env.CXX?.trim();
  if (!setting) return undefined;
  const compiler = await identifyOnce(setting);
  if (compiler) return compiler;
  const source = options.compiler.command ? 'compiler.command' : 'CXX';
  throw new InputError(`${source} is '${setting}', which does not run as g++ or clang++`);
}

/** The configured compiler, else `CXX`, else g++, else clang++. Throws when a named one does not run. */
export async function findCompiler(options: CompilerChoice): Promise<Compiler | undefined> {
  return (await chosenCompiler(options)) ?? (await firstInstalled('g++')) ?? (await firstInstalled('clang++'));
}

/** For what only Clang can tell: the chosen compiler when that is Clang, else an installed one. */
export async function findClang(options: CompilerChoice): Promise<Compiler | undefined> {
  const chosen = await chosenCompiler(options);
  return chosen?.family === 'clang' ? chosen : firstInstalled('clang++');
}
