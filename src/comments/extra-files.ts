import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Options } from '../config/options.ts';
import type { Reporter } from '../support/reporter.ts';

/** The files and folders that the site has at its top. */
const TAKEN =
  /^(?:(?:index|404|changes)\.(?:html|md)|model(?:\.schema)?\.json|sitemap.*\.xml|llms(?:-full)?\.txt|tparam-files\.json|(?:pages|versions)\.js|api|assets|concepts|downloads|guides|headers|images|macros|pagefind|search|source|topics)$/i;

/** The files of `site.extraFiles`, by their addresses at the top of the site. */
export function extraFilesOf({ site }: Options, reporter: Reporter): Map<string, string> {
  const files = new Map<string, string>();
  const names = new Set([site.tagFile.toLowerCase()]);
  for (const path of new Set(site.extraFiles)) {
    const name = basename(path);
    const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
    const fault = !isFile
      ? 'is no file'
      : (TAKEN.test(name) || names.has(name.toLowerCase())) && 'has a name that is taken';
    if (fault)
      reporter.report(
        'configuration',
        { file: name, line: 1 },
        `this file of site.extraFiles ${fault}, and is left out`,
      );
    else files.set(encodeURIComponent(name), path);
    names.add(name.toLowerCase());
  }
  return files;
}
