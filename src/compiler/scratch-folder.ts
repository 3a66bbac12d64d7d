import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onProcessEnd } from './run-process.ts';

/** A folder for many runs of the compiler. It does not outlive an interrupted run. */
export function scratchFolder(): { folder: string; dispose: () => void } {
  const folder = mkdtempSync(join(tmpdir(), 'tparam-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const forget = onProcessEnd(remove);
  return {
    folder,
    dispose() {
      remove();
      forget();
    },
  };
}
