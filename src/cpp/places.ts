import type { Place } from '../model/place.ts';
import type { TranslationUnit } from './unit.ts';

export function placeOf({ tokens, files }: TranslationUnit, token: number): Place {
  const at = Math.min(token, tokens.length - 1);
  return { file: files[tokens.file[at] ?? 0]?.name ?? '', line: tokens.line[at] ?? 1, column: tokens.column[at] ?? 1 };
}
