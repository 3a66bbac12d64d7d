import type { ProbeForm } from './probes.ts';
import { offsetOfLine, partnerOf, wordsOf, type Word } from './words.ts';

/** What a `// ^?` points at. */
export interface Pointed {
  /** The name with its qualifiers and template arguments. */
  subject: string;
  column: number;
  /** The first offset in the block at which the name is declared and a declaration may stand. */
  offset: number;
}

const NO_NAMES = new Set(
  `auto bool char class const constexpr constinit decltype double else enum extern float for if inline int long new
  return short signed sizeof static static_assert struct template typedef typename union unsigned using void while`.split(
    /\s+/,
  ),
);
const TYPE_KEYWORDS = new Set(['class', 'struct', 'union', 'enum', 'typename', 'using', 'namespace', 'concept']);
const EXPRESSION_KEYWORDS = new Set(['return', 'new', 'else', 'case', 'throw', 'delete', 'sizeof', 'requires']);

/** The first word of `a<b>::c.d` for the index of `d`. */
function startOfName(words: Word[], index: number): number {
  let start = index;
  while (['::', '.', '->'].includes(words[start - 1]?.text ?? '')) {
    let before = start - 2;
    while (/^[>)\]]$/.test(words[before]?.text ?? '')) before = (partnerOf(words, before) ?? 0) - 1;
    const owner = words[before];
    if (owner?.kind !== 'identifier' || (NO_NAMES.has(owner.text) && owner.text !== 'decltype')) return start - 1;
    start = before;
  }
  return start;
}

/** After the statement that holds the word. For a parameter, or a name in a `for`, inside the body that follows. */
function endOfStatement(words: Word[], index: number): number | undefined {
  let inParentheses = false;
  for (let at = index; at < words.length; at++) {
    const { text, end } = words[at] as Word;
    if (text === ')') inParentheses = true;
    else if (text === '{' && inParentheses) return end;
    else if (text === ';' && words[at + 1]?.text !== 'else' && !isInForHead(words, at)) return end;
    else if (text === '(' || text === '{') {
      at = partnerOf(words, at) ?? words.length;
      // A function's body ends its declaration, and has no `;`.
      const isBody = text === '{' && words[index + 1]?.text === '(' && words[at + 1]?.text !== ';';
      if (isBody) return words[at]?.end;
    }
  }
  return undefined;
}

function isInForHead(words: Word[], index: number): boolean {
  const head = words.findLastIndex(({ text }, at) => at < index && text === 'for');
  return head >= 0 && (partnerOf(words, head + 1) ?? 0) > index;
}

/** The name under a caret, else the next one on that line: a comment's own `//` keeps a caret from the margin. */
export function pointedAt(text: string, caret: { line: number; column: number }): Pointed | undefined {
  if (caret.line < 0) return undefined;
  const words = wordsOf(text);
  const [lineStart, lineEnd] = [offsetOfLine(text, caret.line), offsetOfLine(text, caret.line + 1)];
  const index = words.findIndex(
    (word) => word.kind === 'identifier' && !NO_NAMES.has(word.text) && word.end > lineStart + caret.column,
  );
  const name = words[index];
  if (!name || name.start >= lineEnd) return undefined;
  const last = (words[index + 1]?.text === '<' && partnerOf(words, index + 1)) || index;
  const offset = endOfStatement(words, last);
  if (offset === undefined) return undefined;
  const written = words.slice(startOfName(words, index), last + 1);
  const subject = written.map((word, at) => (at && word.start > (written[at - 1]?.end ?? 0) ? ' ' : '') + word.text);
  return { subject: subject.join(''), column: name.start - lineStart, offset };
}

/** Whether the word at `index` is the name that a declaration introduces, and of what. */
export function declaredAs(words: Word[], index: number): 'type' | 'constant' | 'variable' | undefined {
  const [before, after] = [words[index - 1], words[index + 1]?.text ?? ''];
  if (!before || after === '::') return undefined;
  if (TYPE_KEYWORDS.has(before.text)) return after === '<' ? undefined : 'type';
  const followsType =
    before.kind === 'identifier' ? !EXPRESSION_KEYWORDS.has(before.text) : /^[>&*]&?$/.test(before.text);
  if (!followsType || !/^[=;({[,):]$/.test(after)) return undefined;

  const start = words.findLastIndex(({ text }, at) => at < index && /^[;{}]$/.test(text)) + 1;
  const head = words.slice(start, index).map(({ text }) => text);
  if (head.includes('typedef')) return 'type';
  if (head.includes('(')) return 'variable';
  const isConstantInteger = /^(static )?const( (unsigned|int|long|bool|char|(std :: )?size_t))+$/.test(head.join(' '));
  return (head.includes('constexpr') && after !== '(') || isConstantInteger ? 'constant' : 'variable';
}

/** The ways to ask about a subject, the likeliest first: each wrong one costs a compilation. */
export function formsFor(subject: string, program: Word[]): ProbeForm[] {
  const kinds = program.flatMap(({ text }, index) => (text === subject && declaredAs(program, index)) || []);
  if (kinds.includes('constant')) return ['constant', 'variable', 'name'];
  if (kinds.includes('variable') || /^[^<]*(\.|->)/.test(subject)) return ['variable', 'name'];
  return ['name', 'constant', 'variable'];
}
