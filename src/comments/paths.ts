import { existsSync, realpathSync } from 'node:fs';

export function realPath(path: string): string | undefined {
  try {
    // Most candidates do not exist, and an exception is slow.
    return existsSync(path) ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

export function decodedPath(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
