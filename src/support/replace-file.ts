import { renameSync, rmSync, writeFileSync } from 'node:fs';

/** The file has its old text or all of the new one, whatever goes wrong. */
export function replaceFile(path: string, text: string): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
