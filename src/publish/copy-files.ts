import { readFileSync } from 'node:fs';
import { InputError } from '../support/errors.ts';
import { codeOf } from '../support/disk-errors.ts';
import type { OutputFolder } from './output/output-folder.ts';
import type { SiteAsset } from '../pages/plan.ts';

export function copyFiles(folder: OutputFolder, files: SiteAsset[]): void {
  for (const { url, path } of files) folder.write(decodeURIComponent(url), contentOf(path));
}

function contentOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const code = codeOf(error);
    throw new InputError(`cannot copy ${path} into the site: ${code === 'ENOENT' ? 'there is no such file' : code}`);
  }
}
