import type { Reporter } from '../../support/reporter.ts';
import type { TranslationUnit } from '../unit.ts';

const NOT_ASCII = /[\u0080-\uffff]/;

/** Warns once for each file where the guess shows in the documentation. A name in a licence header is no concern. */
export function reportGuessedEncodings(unit: TranslationUnit, guessed: ReadonlySet<string>, reporter: Reporter): void {
  if (guessed.size === 0) return;
  const left = new Set(guessed);
  const texts = [
    ...unit.comments.map(({ file, text, line }) => ({ ...unit.files[file]!, text, line })),
    ...unit.documents.map((document) => ({ ...document, line: 1 })),
  ];
  for (const { path, name, text, line } of texts) {
    const at = left.has(path) ? text.search(NOT_ASCII) : -1;
    if (at < 0) continue;
    left.delete(path);
    const place = { file: name, line: line + text.slice(0, at).split('\n').length - 1 };
    reporter.report(
      'encoding',
      place,
      `this file is not UTF-8, and is read as Windows-1252; if "${text[at]}" is wrong, set encoding`,
    );
  }
}
