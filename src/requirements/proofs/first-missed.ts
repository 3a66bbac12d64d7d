import { plainText } from '../../model/code.ts';
import type { ConceptRequirement } from '../../model/concept.ts';
import type { CompilerError, CompilerMessage } from '../../compiler/diagnostics.ts';

/** What the compilers say of the one requirement that failed, as against the concepts on the way to it. */
const VERDICT =
  /invalid|evaluated to|does not satisfy (return|the)|not .*noexcept|may throw|was not satisfied|is satisfied|ill-formed|substitution/;

/** The row at which a compiler's notes say that a concept failed, else the compiler's own words. */
export function firstMissed(
  rows: ConceptRequirement[],
  { related }: CompilerError,
): ConceptRequirement | string | undefined {
  const verdict = related.findIndex(({ severity, text }) => severity === 'note' && VERDICT.test(text));
  const way = (verdict < 0 ? related : related.slice(0, verdict + 1)).toReversed();
  for (const message of way) {
    const row = rowAt(rows, message);
    if (!row) continue;
    const choices = row.alternatives?.map((choice) => choice.map(({ code }) => plainText(code)).join(' && '));
    return choices ? `one of: ${choices.join('; ')}` : row;
  }
  return related[verdict]?.text.replace(/^because /, '');
}

function rowAt(
  rows: ConceptRequirement[],
  { file, line, column = Infinity }: CompilerMessage,
): ConceptRequirement | undefined {
  const isHere = (row: ConceptRequirement): boolean =>
    (row.line === line && (file === row.file || file.endsWith(`/${row.file}`))) ||
    (row.alternatives?.flat().some(isHere) ?? false);
  const here = rows.filter(isHere);
  return here.findLast((row) => row.line < line || (row.column ?? 0) <= column) ?? here[0];
}
