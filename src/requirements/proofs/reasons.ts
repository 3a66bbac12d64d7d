// A compiler's error as one short line that is the same on any machine.
import { resolve } from 'node:path';
import type { CompilerError } from '../../compiler/diagnostics.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Place } from '../../model/place.ts';
import { withoutTrialNames } from './batch.ts';

const LONGEST_MESSAGE = 160;

/** The line of the library that is nearest to an error. */
export function placeOfError({ files }: TranslationUnit, error: CompilerError | undefined): Place | undefined {
  const isOnTheWay = ({ severity, text }: CompilerError['related'][0]): boolean =>
    severity === 'context' || text.startsWith('in ');
  for (const { file, line } of error ? [error, ...error.related.filter(isOnTheWay), ...error.related] : []) {
    const own = files.find((one) => one.path === resolve(file));
    if (own) return { file: own.name, line };
  }
  return undefined;
}

export function messageOf(unit: TranslationUnit, error: CompilerError | undefined): string {
  const text = withoutTrialNames(error?.text ?? 'the compiler failed')
    .replace(/ \{aka [^}]*\}| \(aka '[^']*'\)| \[with .*\]/g, '')
    .replace(/(?<![\w./])(?:\/[\w.+@~-]+){2,}/g, (path) => path.slice(path.lastIndexOf('/') + 1));
  const at = placeOfError(unit, error);
  const short = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
  return at ? `${short} (${at.file}:${at.line})` : short;
}
