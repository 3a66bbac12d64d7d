/**
 * Reads a C++ library and builds its site from a program. Nothing is printed, and the process is never ended.
 *
 * @module tparam
 */
import { resolve } from 'node:path';
import type { Config } from '../config/config.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Model } from '../model/model.ts';
import { buildSite, checkRequest } from '../publish/build-site.ts';
import { onlySiteSource } from '../publish/site-plan.ts';
import { extractLibrary } from '../pipeline/extract.ts';
import { openLog } from './open-log.ts';

export type { Config } from '../config/config.ts';
export type { Code, CodeName, CodePart } from '../model/code.ts';
export type * from '../model/comment.ts';
export type * from '../model/concept.ts';
export type * from '../model/declaration.ts';
export type * from '../model/dependencies.ts';
export type * from '../model/diagnostic.ts';
export type * from '../model/example.ts';
export type * from '../model/folding.ts';
export type * from '../model/header.ts';
export type { Model } from '../model/model.ts';
export type { NamedNeed, Need, Needs } from '../model/needs.ts';
export type * from '../model/place.ts';
export type * from '../model/redirect.ts';
export type * from '../model/requirements.ts';
export type * from '../model/symbol.ts';
export type * from '../model/topic.ts';
export { InputError } from '../support/errors.ts';

/** Each key of the configuration, and where to start from. These win over a configuration file, as flags do. */
export interface ExtractOptions extends Config {
  /** The folder at which relative paths start. By default it is the working folder. */
  cwd?: string;
  /** A configuration file. By default it is `tparam.config.json` in `cwd`, if there is one. */
  configFile?: string;
}

/** What was read, and what was wrong with it. */
export interface ExtractResult {
  /** The same data that `tparam extract` prints. */
  model: Model;
  /** Warnings and errors, at their configured levels. Neither rejects the promise. */
  diagnostics: Diagnostic[];
}

/** What to read, and where to write it. */
export interface BuildOptions extends ExtractOptions {
  /** The folder to write. Files in it that tparam did not write are left alone. */
  out: string;
  /** What to write. By default it is HTML. */
  format?: 'html' | 'markdown';
  /** Adds the site to `out` as this version, beside the others. */
  asVersion?: string;
  /** Whether `latest` becomes this version. By default it does when this is the newest release. */
  latest?: boolean;
}

/** What was read and written. */
export interface BuildResult extends ExtractResult {
  /** The absolute path of the folder that holds the home page. */
  folder: string;
  /** How many pages the site has. */
  pages: number;
}

/**
 * Reads headers and guides into a model.
 *
 * ```ts
 * const { model } = await extract({ inputs: ['include'] });
 * const concepts = model.symbols.filter((symbol) => symbol.kind === 'concept');
 * ```
 *
 * @param options - What to read, and how.
 * @returns The model, and the faults found on the way.
 * @throws {@link InputError} when an option is wrong, or the input cannot be used.
 */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  const { cwd = '.', configFile, ...settings } = options;
  const log = await openLog({ folder: resolve(cwd), configFile, settings });
  const { model } = await extractLibrary(log.options, log);
  return { model, diagnostics: log.diagnostics };
}

/**
 * Reads headers and guides, and writes their site. A build that fails leaves the previous site whole.
 *
 * ```ts
 * const { pages } = await build({ inputs: ['include'], out: 'site', site: { title: 'Geo' } });
 * ```
 *
 * @param options - What to read, and where to write it.
 * @returns Where the site is, with its model and the faults found on the way.
 * @throws {@link InputError} when an option is wrong, the input cannot be used, or the folder cannot be written.
 */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const { cwd = '.', configFile, out, format, asVersion, latest, ...settings } = options;
  const request = { out: out ? resolve(cwd, out) : '', format, versionName: asVersion, latest };
  checkRequest(request);
  const log = await openLog({ folder: resolve(cwd), configFile, settings });
  log.options.site.version = asVersion ?? log.options.site.version;
  const source = onlySiteSource(await extractLibrary(log.options, log));
  const { folder, pages } = await buildSite(source, request);
  return { model: source.model, diagnostics: log.diagnostics, folder, pages };
}
