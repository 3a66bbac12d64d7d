import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { baselineText } from '../check/baseline.ts';
import { checkLibrary } from '../check/check-library.ts';
import { DiagnosticLog } from '../config/diagnostic-log.ts';
import { CONFIG_NAME } from '../config/load-options.ts';
import { defaultOptions } from '../config/options.ts';
import { discoverProject, type Discovery } from '../discovery/discover-project.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { extractLibrary } from '../pipeline/extract.ts';
import { counted } from '../support/diagnostic-text.ts';
import { InputError } from '../support/errors.ts';

const BASELINE_NAME = 'tparam.baseline.json';
const SCHEMA = 'node_modules/tparam/dist/config.schema.json';

/** A first configuration, and a baseline of today's faults, so that the first check passes. Nothing is written. */
export async function firstSettings(folder: string, paths: string[]) {
  const discovery = discoverProject(folder, paths);
  const hasBaseline = existsSync(join(folder, BASELINE_NAME));
  const faults = hasBaseline ? [] : (await checked(folder, discovery)).diagnostics;
  const config = {
    $schema: existsSync(join(folder, SCHEMA)) ? SCHEMA : undefined,
    ...discovery.config,
    check: hasBaseline || faults.length > 0 ? { baseline: BASELINE_NAME } : undefined,
  };
  const files = new Map([[CONFIG_NAME, `${JSON.stringify(config, null, 2)}\n`]]);
  if (config.check) files.set(BASELINE_NAME, baselineText(faults));
  return { files, choices: discovery.choices, advice: faults.length > 0 ? [describe(faults)] : [] };
}

/** A configuration of the user's own stays as it is, so `init` can only say how to make its check pass. */
export async function adviceOnOwnSettings(folder: string): Promise<string[]> {
  try {
    const { diagnostics, options } = await checked(folder);
    const errors = errorsAmong(diagnostics);
    if (errors === 0 || options.check.baseline) return [];
    return [
      `\`tparam check\` fails with ${counted(errors, 'error')}, so nothing would be published. To fail on new faults only, add "check": { "baseline": "${BASELINE_NAME}" } to ${CONFIG_NAME}, and run \`tparam check --update-baseline\`.`,
    ];
  } catch (error) {
    if (error instanceof InputError) return [`\`tparam check\` cannot run with ${CONFIG_NAME}: ${error.message}`];
    throw error;
  }
}

const errorsAmong = (faults: Diagnostic[]): number => faults.filter(({ severity }) => severity === 'error').length;

/** What `tparam check` finds with the project's configuration, or with the one that it is about to get. */
async function checked(folder: string, discovery?: Discovery): Promise<DiagnosticLog> {
  const log = new DiagnosticLog(defaultOptions(folder), 'check');
  const { options } = await log.load({
    folder,
    settings: {},
    discover: discovery && (() => Promise.resolve(discovery)),
  });
  checkLibrary(await extractLibrary(options, log));
  return log;
}

function describe(faults: Diagnostic[]): string {
  const errors = errorsAmong(faults);
  const kinds = `${counted(errors, 'error')}, ${counted(faults.length - errors, 'warning')}`;
  return `${BASELINE_NAME} records today's ${counted(faults.length, 'fault')} (${kinds}), so that only new ones fail the check. \`tparam check --no-baseline\` shows them.`;
}
