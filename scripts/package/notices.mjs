import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a package holds in compiled form, and gives no licence for. */
const COMPILED_IN = {
  '@viz-js/viz':
    'Graphviz is under the Eclipse Public License, https://www.graphviz.org/license/, and its source is at ' +
    'https://gitlab.com/graphviz/graphviz. Expat is under the MIT licence.',
};

/** Bundled packages are not installed beside the command, so their licences travel with it. */
export function writeNotices(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    // A package without such a file has its notice at the top of its code.
    const code =
      files.length > 0
        ? ''
        : readFileSync(
            inputs.find((path) => path.startsWith(`${folder}/`)),
            'utf8',
          );
    return [
      `${name} ${version} (${license})`,
      ...(/^\/\*!([^]*?)\*\//.exec(code)?.slice(1) ?? []).map((notice) => notice.trim()),
      ...files.map((file) => readFileSync(join(folder, file), 'utf8').trim()),
      ...[COMPILED_IN[name] ?? []].flat(),
    ].join('\n\n');
  });
  writeFileSync('dist/licences.txt', `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
