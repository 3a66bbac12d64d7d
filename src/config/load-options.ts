import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, unlessUnusable } from '../support/errors.ts';
import type { Reporter } from '../support/reporter.ts';
import { readCMakeProject } from './cmake-project.ts';
import type { Config } from './config.ts';
import { applyLayer, layerOf } from './layers.ts';
import { defaultOptions, type Options } from './options.ts';

export const CONFIG_NAME = 'tparam.config.json';

export type SettingsReporter = Pick<Reporter, 'report' | 'note'>;

/** What the caller asks for. Its paths are relative to `folder`, and it wins over every file. */
export interface Request {
  folder: string;
  /** The configuration; without it, the one in `folder`, if there is one. */
  configFile?: string;
  settings: Config;
  /** Works out a configuration, when there is none and the request names neither inputs nor a Doxyfile. */
  discover?: (folder: string) => Promise<{ config: Config; choices: string[] }>;
}

export interface LoadedOptions {
  options: Options;
  /** The configuration and the Doxyfiles that were read, or would be if they were there. */
  settingsFiles: string[];
}

/** Joins the defaults, the Doxyfile, the configuration and the request, in that order. */
export async function loadOptions(
  { folder, configFile, settings, discover }: Request,
  reporter: SettingsReporter,
): Promise<LoadedOptions> {
  const configPath = resolve(folder, configFile ?? CONFIG_NAME);
  const hasConfig = configFile !== undefined || existsSync(configPath);
  // The parser and the schema are loaded only when there is something to check.
  let config = hasConfig ? (await import('./read-config.ts')).readConfig(configPath, folder, reporter) : {};
  if (!hasConfig && !settings.inputs && !settings.doxyfile && discover) {
    const found = await discover(folder);
    for (const choice of found.choices) reporter.note(choice);
    config = found.config;
  }
  const root = dirname(configPath);
  const options = defaultOptions(root);
  const settingsFiles = [configPath];

  const ownInputs = settings.inputs
    ? settings.inputs.map((input) => resolve(folder, input))
    : config.inputs?.map((input) => resolve(root, input));
  const doxyfile = settings.doxyfile
    ? resolve(folder, settings.doxyfile)
    : config.doxyfile && resolve(root, config.doxyfile);
  if (doxyfile) {
    const { importDoxyfile } = await import('./doxyfile/import-doxyfile.ts');
    const request = { folder, configFolder: settings.doxyfile ? undefined : root, takesInputs: !ownInputs };
    const { layer, files } = importDoxyfile(doxyfile, request, reporter);
    applyLayer(options, layer);
    settingsFiles.push(...files);
  }
  options.inputs = ownInputs ?? options.inputs;
  if (options.inputs.length === 0) options.inputs = [usualInput(root)];
  const { inputs } = options;
  applyLayer(options, layerOf(settings.inputs ? { ...config, guides: [] } : config, root, inputs));
  applyLayer(options, layerOf(settings, folder, inputs));

  const { mainPage } = options.comments;
  options.guides = [...new Set(options.guides)];
  options.inputs = [...inputs, ...(mainPage && !inputs.includes(mainPage) ? [mainPage] : []), ...options.guides];
  if (!settings.inputs) options.site.version ??= versionOf(root);
  for (const key of ['title', 'version', 'description'] as const) {
    options.site[key] &&= options.site[key].replace(/[\s\p{Cc}]+/gu, ' ').trim() || undefined;
  }
  return { options, settingsFiles };
}

/** Read on every run, since a version that a configuration states is stale at the next release. */
function versionOf(root: string): string | undefined {
  const version = unlessUnusable(() => readCMakeProject(root))?.version;
  return version && /[1-9]/.test(version) ? version : undefined;
}

function usualInput(root: string): string {
  const folder = join(root, 'include');
  if (existsSync(folder)) return folder;
  throw new InputError(`name the headers to read, as in \`tparam build src/\`, or set "inputs" in ${CONFIG_NAME}`);
}
