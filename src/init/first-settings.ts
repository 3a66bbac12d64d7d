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

const BASELINE_NAME = 'tparam.baseline.json';
const SCHEMA = 'node_modules/tparam/dist/config.schema.json';

/** A first configuration, and a baseline of today's faults, so that the first check passes. Nothing is written. */
export async function firstSettings(folder: string, paths: string[]) {
  const discovery = discoverProject(folder, paths);
  const hasBaseline = existsSync(join(folder, BASELINE_NAME));
  const faults = hasBaseline ? [] : await findFaults(folder, discovery);
  const config = {
    $schema: existsSync(join(folder, SCHEMA)) ? SCHEMA : undefined,
    ...discovery.config,
    check: hasBaseline || faults.length > 0 ? { baseline: BASELINE_NAME } : undefined,
  };
  const files = new Map([[CONFIG_NAME, `${JSON.stringify(config, null, 2)}\n`]]);
  if (config.check) files.set(BASELINE_NAME, baselineText(faults));
  return { files, choices: discovery.choices, advice: faults.length > 0 ? [describe(faults)] : [] };
}

/** What `tparam check` finds once the configuration is written. */
async function findFaults(folder: string, discovery: Discovery): Promise<Diagnostic[]> {
  const log = new DiagnosticLog(defaultOptions(folder), 'check');
  const { options } = await log.load({ folder, settings: {}, discover: async () => discovery });
  checkLibrary(await extractLibrary(options, log));
  return log.diagnostics;
}

function describe(faults: Diagnostic[]): string {
  const errors = faults.filter(({ severity }) => severity === 'error').length;
  const kinds = `${counted(errors, 'error')}, ${counted(faults.length - errors, 'warning')}`;
  return `${BASELINE_NAME} records today's ${counted(faults.length, 'fault')} (${kinds}), so that only new ones fail the check. \`tparam check --no-baseline\` shows them.`;
}
