import { partnerOf, wordsOf, type Word } from '../words.ts';
import { printedNodes, type ClangNode } from './clang-tree.ts';

/** The index of the last word of the statement that starts at `at`. */
function statementEnd(words: Word[], at: number): number {
  const text = words[at]?.text ?? '';
  if (text === '{') return partnerOf(words, at) ?? words.length;
  if (['if', 'for', 'while', 'switch', 'catch', 'try', 'do'].includes(text)) {
    const end = statementEnd(words, bodyStart(words, at));
    const next = words[end + 1]?.text;
    if (text === 'if') return next === 'else' ? statementEnd(words, end + 2) : end;
    return text === 'do' || next === 'catch' ? statementEnd(words, end + 1) : end;
  }
  let end = at;
  for (; end < words.length && words[end]?.text !== ';'; end++) {
    if (/^[({[]$/.test(words[end]?.text ?? '')) end = partnerOf(words, end) ?? end;
  }
  return end;
}

function bodyStart(words: Word[], keyword: number): number {
  const open = words[keyword + 1]?.text === 'constexpr' ? keyword + 2 : keyword + 1;
  return words[open]?.text === '(' ? (partnerOf(words, open) ?? open) + 1 : open;
}

/** Replaces the `if` that starts at a word by the branch that the instantiation kept. */
function withKeptBranch(code: string, words: Word[], at: number, statement: ClangNode): string {
  const { start: ifStart, end: ifEnd } = words[at] as Word;
  const [condition, whenTrue, whenFalse] = statement.inner ?? [];
  // In a generic lambda the condition may still be open.
  if (condition?.value === undefined || statement.hasInit || statement.hasVar) {
    return words[at + 1]?.text === '(' ? `${code.slice(0, ifEnd)} constexpr${code.slice(ifEnd)}` : code;
  }
  const holds = condition.value !== 'false' && condition.value !== '0';
  const thenEnd = statementEnd(words, bodyStart(words, at));
  const end = statementEnd(words, at);
  const before = words[at - 1];
  const standsInBlock = /^[{};]$/.test(before?.text ?? '');
  const after = code.slice(words[end]?.end);
  if (!holds && end === thenEnd) {
    if (before?.text === 'else') return code.slice(0, before.start).trimEnd() + after;
    return standsInBlock ? code.slice(0, ifStart).trimEnd() + after : `${code.slice(0, ifStart)}{}${after}`;
  }

  let [first, last] = holds ? [bodyStart(words, at), thenEnd] : [thenEnd + 2, end];
  // Braces go, unless that would let a variable live longer.
  const declares = (holds ? whenTrue : whenFalse)?.inner?.some(({ kind }) => kind === 'DeclStmt');
  if (standsInBlock && words[first]?.text === '{' && (!declares || words[end + 1]?.text === '}')) {
    [first, last] = [first + 1, last - 1];
  }
  return code.slice(0, ifStart) + code.slice(words[first]?.start, words[last]?.end) + after;
}

/** Clang prints a discarded branch as an empty one, and `if constexpr` as `if`; only its tree tells them apart. */
export function withoutDiscardedBranches(printed: string, tree: ClangNode): string {
  const statements = printedNodes(tree).filter(({ kind }) => kind === 'IfStmt');
  const starts = wordsOf(printed).flatMap(({ text }, index) => (text === 'if' ? [index] : []));
  // Unless the two agree, a branch that runs might be dropped.
  if (starts.length !== statements.length) return printed;
  // From the last, so that the earlier ones keep their places.
  return statements.reduceRight(
    (code, statement, index) =>
      statement.isConstexpr ? withKeptBranch(code, wordsOf(code), starts[index] ?? 0, statement) : code,
    printed,
  );
}
