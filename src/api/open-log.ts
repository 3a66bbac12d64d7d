import { configFaults } from '../config/config-faults.ts';
import { DiagnosticLog } from '../config/diagnostic-log.ts';
import type { Request } from '../config/load-options.ts';
import { defaultOptions } from '../config/options.ts';
import { discover } from '../discovery/index.ts';
import { InputError } from '../support/errors.ts';

/** A silent reporter with the options of a request. A caller may have no type checker, so its settings are checked. */
export async function openLog(request: Request): Promise<DiagnosticLog> {
  const faults = configFaults(request.settings);
  if (faults.length > 0) throw new InputError(faults.map(({ message }) => message).join('\n'));
  const log = new DiagnosticLog(defaultOptions(request.folder));
  await log.load({ ...request, discover });
  return log;
}
