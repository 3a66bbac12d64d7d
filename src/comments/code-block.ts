import type { CodeBlock } from '../model/comment.ts';
import { INPUT_ENDINGS, SOURCE_ENDINGS } from '../model/header-names.ts';
import type { Place } from '../model/place.ts';
import { dedent } from './source/markers.ts';

const LANGUAGES = new Map(
  Object.entries({
    cpp: [...SOURCE_ENDINGS, ...INPUT_ENDINGS].filter((ending) => ending !== 'c').join(' '),
    text: 'txt out unparsed plain plaintext none',
    python: 'py',
    markdown: 'md',
    yaml: 'yml',
  }).flatMap(([language, others]) => others.split(' ').map((other) => [other, language])),
);

/** The language in a fence's `cpp title="x"`, in `{.cpp}`, or in a file's ending. Empty when none is named. */
export function languageOf(written: string): string {
  const name = /^\s*\{?\s*\.?([\w+#-]+)/.exec(written)?.[1]?.toLowerCase() ?? '';
  return LANGUAGES.get(name) ?? name;
}

export function languageOfFile(name: string): string {
  return name.endsWith('CMakeLists.txt') ? 'cmake' : languageOf(/\.(\w+)$/.exec(name)?.[1] ?? 'cpp');
}

/** `place` is that of the start of `written`; empty lines around the code are left out. */
export function codeBlock(written: string, language: string, place: Place): CodeBlock {
  const lines = dedent(written.split('\n'));
  const first = Math.max(0, lines.findIndex(Boolean));
  const text = lines.slice(first, lines.findLastIndex(Boolean) + 1).join('\n');
  return { type: 'code', language, text, place: { file: place.file, line: place.line + first } };
}
