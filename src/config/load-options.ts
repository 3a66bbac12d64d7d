import { resolve } from 'node:path';
import { InputError } from '../support/errors.ts';
import type { Reporter } from '../support/reporter.ts';
import { defaultOptions, type Options, type Standard } from './options.ts';

/** What the command line can set. Paths are relative to the working folder. */
export interface Flags {
  include?: string[];
  define?: string[];
  undefine?: string[];
  std?: Standard;
  compileCommands?: string;
  config?: string;
  doxyfile?: string;
  exclude?: string[];
  encoding?: string;
  internal?: boolean;
  docMacros?: boolean;
  examples?: boolean;
  compiler?: string;
  strict?: boolean;
}

export interface LoadedOptions {
  options: Options;
  /** The configuration and the Doxyfiles that were read, or would be if they were there. */
  settingsFiles: string[];
}

export async function loadOptions(paths: string[], flags: Flags, _reporter: Reporter): Promise<LoadedOptions> {
  const options = defaultOptions(process.cwd());
  options.inputs = paths.map((path) => resolve(path));
  options.includePaths = (flags.include ?? []).map((path) => resolve(path));
  options.defines = flags.define ?? [];
  options.undefines = flags.undefine ?? [];
  options.exclude = (flags.exclude ?? []).map((glob) => resolve(glob));
  options.std = flags.std ?? options.std;
  options.compileCommands = flags.compileCommands && resolve(flags.compileCommands);
  options.encoding = flags.encoding;
  options.internal = flags.internal ?? false;
  options.docMacros = flags.docMacros ?? true;
  options.examples.enabled = flags.examples ?? false;
  options.compiler.command = flags.compiler;
  options.strict = flags.strict ?? false;
  if (paths.length === 0) throw new InputError('name the headers to read, as in `tparam build include/`');
  return Promise.resolve({ options, settingsFiles: [] });
}
