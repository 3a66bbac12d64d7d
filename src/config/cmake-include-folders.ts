import { dirname, resolve } from 'node:path';
import { callsIn, expanded, readCMakeVariables } from './cmake-project.ts';

/** The folders that the CMakeLists.txt of `folder` hands to the users of its targets. `top` is the project's. */
export function exportedIncludeFolders(folder: string, top: string): string[] {
  const variables = readCMakeVariables([top, folder]);
  const pathOf = (written: string): string[] => {
    const plain = expanded(written.replace(/^\$<BUILD_INTERFACE:(.*)>$/, '$1'), variables);
    return plain === undefined || plain.includes('$<') ? [] : plain.split(';').map((path) => resolve(folder, path));
  };
  return callsIn(folder).flatMap(({ command: name, words }) => {
    if (name === 'target_include_directories') return after(words, /^(INTERFACE|PUBLIC)$/).flatMap(pathOf);
    if (name === 'target_sources') return after(words, /^BASE_DIRS$/).flatMap(pathOf);
    const [destination = ''] = name === 'install' ? after(words, /^DESTINATION$/) : [];
    if (!/(^|\/)include\/?$|INCLUDE_?DIR\}\/?$/.test(destination)) return [];
    // With a slash at its end, a folder is installed without its own name.
    return after(words, /^DIRECTORY$/).flatMap((word) =>
      word.endsWith('/') ? pathOf(word) : pathOf(word).map(dirname),
    );
  });
}

const KEYWORD = /^(INTERFACE|PUBLIC|PRIVATE|FILES|FILE_SET|DESTINATION|COMPONENT|FILES_MATCHING|PATTERN|REGEX)$/;

/** The arguments that follow a keyword, up to the next one. */
function after(words: string[], keyword: RegExp): string[] {
  let isInside = false;
  return words.filter((word) => {
    if (!keyword.test(word) && !KEYWORD.test(word)) return isInside;
    isInside = keyword.test(word);
    return false;
  });
}
