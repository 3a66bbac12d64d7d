// Stands in for a header that the library's build would fill in, such as `version.h` from `version.h.in`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../../compiler/scratch-folder.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import { decodeText } from '../../support/decode.ts';
import { unlessUnusable } from '../../support/errors.ts';
import { isFile } from '../../support/paths.ts';

/** It does not lead out of its folder. */
const VERSION_HEADER = /^(?:\w[\w-]*\/)*[\w-]*version\w*\.\w+$/i;
const PLACEHOLDER = /@\w+@|\$\{\w+\}/g;

/** Only numbers are made up. A header of switches would decide what is proved. */
function standInsFor({ files, includeRoots }: TranslationUnit): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { path, includes } of files) {
    for (const { origin, target } of includes) {
      if (origin !== 'missing' || !VERSION_HEADER.test(target)) continue;
      const template = [dirname(path), ...includeRoots].map((folder) => join(folder, `${target}.in`)).find(isFile);
      const text = template && unlessUnusable(() => decodeText(readFileSync(template)));
      if (text && !/#\s*(cmakedefine|mesondefine|undef)/.test(text)) texts.set(target, text.replace(PLACEHOLDER, '0'));
    }
  }
  return texts;
}

/** The flags come last in the search, so a real header of that name wins. */
export function writeStandIns(unit: TranslationUnit): { flags: string[]; dispose(): void } {
  const texts = standInsFor(unit);
  if (!texts.size) return { flags: [], dispose: () => undefined };
  const { folder, dispose } = scratchFolder();
  for (const [name, text] of texts) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return { flags: ['-idirafter', folder], dispose };
}
