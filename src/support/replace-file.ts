import { renameSync, rmSync, writeFileSync } from 'node:fs';

/** The file has its old text or all of the new one, whatever goes wrong. */
export function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
