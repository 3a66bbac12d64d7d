import { reachedFrom } from '../support/reached-from.ts';
import type { Parsed } from './parser/index.ts';
import type { Distrust, DocBranch } from './preprocessor/doc-branches.ts';
import type { Declaration } from './syntax.ts';
import type { TranslationUnit } from './unit.ts';

/** Which documentation branches are likely the cause of the declarations that could not be parsed, if any. */
export function suspectBranches(unit: TranslationUnit, parsed: Parsed, taken: DocBranch[]): Distrust | undefined {
  if (!parsed.faults.length) return undefined;
  const unreadable = mostlyUnreadable(unit, parsed, taken);
  // The macros of such branches are made for each other, so all that one documentation macro selects go together.
  const used = macrosInFaults(unit, parsed);
  const blamed = new Set(
    taken.flatMap(({ defines, tested }) => (defines?.some((name) => used.has(name)) ? tested : [])),
  );
  if (!unreadable.length && !blamed.size) return undefined;
  return ({ file, line, defines, tested }) =>
    defines
      ? defines.length > 0 && tested.some((name) => blamed.has(name))
      : unreadable.some((branch) => branch.file === file && branch.line === line);
}

/** One bad line is no reason to give up a branch that documents a whole class. */
function mostlyUnreadable({ tokens }: TranslationUnit, { declarations, faults }: Parsed, taken: DocBranch[]) {
  const places: number[] = [];
  const visit = ({ at, members }: Declaration): void => {
    places.push(at);
    members?.forEach(visit);
  };
  declarations.forEach(visit);
  return taken.filter(({ file, lines: [first, last], defines }) => {
    const isInside = (at: number) => tokens.file[at] === file && tokens.line[at]! > first && tokens.line[at]! < last;
    const lost = defines ? 0 : faults.filter(({ token }) => isInside(token)).length;
    return lost > 0 && lost >= places.filter(isInside).length;
  });
}

/** The names in the macro uses of the faulty declarations, and in the bodies of those that are macros. */
function macrosInFaults({ tokens, expansions, macros }: TranslationUnit, { faults }: Parsed): Set<string> {
  const wordsOf = (text = '') => text.match(/\w+/g) ?? [];
  const uses = new Set(faults.flatMap(({ start, token }) => [...tokens.expansion.subarray(start, token + 1)]));
  const used = new Set([...uses].flatMap((index) => wordsOf(expansions[index]?.written)));
  const bodies = new Map(macros.map(({ name, body }) => [name, body]));
  return reachedFrom(used, (name) => wordsOf(bodies.get(name)));
}
