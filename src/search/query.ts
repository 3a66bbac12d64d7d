import { SEARCH_KINDS, type SearchKind } from './format.ts';

const MOST_SCOPE_WORDS = 3;
const QUALIFIERS = ['const', 'volatile', 'typename', 'struct', 'class'];
const KIND_WORDS = new Map<string, SearchKind>([
  ...SEARCH_KINDS.map((kind) => [kind, kind] as const),
  ['struct', 'class'],
  ['fn', 'function'],
  ['typedef', 'alias'],
  ['file', 'header'],
  ['group', 'topic'],
]);

/** One way to read a query: `proto deep copy` is a name, or `deep copy` in `proto`, or `copy` in `proto::deep`. */
export interface Reading {
  scopes: string[];
  name: string;
  /** The scopes were set off by spaces, and may just be words. */
  guessed: boolean;
}

/** `Sequence, int -> tuple` asks for functions by what they take and return. */
export interface TypeQuery {
  takes: Reading[];
  returns: Reading[];
}

export interface Query {
  /** Without the kind. */
  text: string;
  kind?: SearchKind;
  readings: Reading[];
  types?: TypeQuery;
}

/** Reads what was typed, or pasted from code. `class:vec` asks for one kind. */
export function parseQuery(typed: string): Query {
  const [, word = '', rest = ''] = /^\s*(\w+):(?!:)(.*)$/.exec(typed) ?? [];
  const kind = KIND_WORDS.get(word.toLowerCase());
  const text = (kind ? rest : typed).trim().replace(/\s+/g, ' ');
  const types = typeQueryOf(text);
  // `list->size()` may have been pasted from code.
  const isName = text && (!types || /\S->\S/.test(text));
  return { text, kind, types, readings: isName ? readingsOf(types ? text.replace('->', ' ') : text) : [] };
}

function typeQueryOf(text: string): TypeQuery | undefined {
  const sides = text.split(/->|→/);
  if (sides.length !== 2 || /\boperator ?->/.test(text)) return undefined;
  const [takes = [], returns = []] = sides.map((side) =>
    withoutArguments(side.replace(/^ ?\((.*)\) ?$/, '$1'))
      .split(',')
      .flatMap((type) => {
        // Of `const lib::vec& v`, only the type's name counts.
        const written = type.match(/[\p{L}\p{N}_:]+/gu)?.find((word) => !QUALIFIERS.includes(word));
        const scopes = written?.split(/:+/).filter(Boolean) ?? [];
        const name = scopes.pop();
        return name ? [{ scopes, name, guessed: false }] : [];
      }),
  );
  return takes.length + returns.length > 0 ? { takes, returns } : undefined;
}

function readingsOf(text: string): Reading[] {
  if (/^[^\p{L}\p{N}_:.#]+$/u.test(text)) return [{ scopes: [], name: `operator${text}`, guessed: false }];

  const operatorAt = text.search(/\boperator\b/);
  const operator = operatorAt < 0 ? '' : text.slice(operatorAt);
  const included = /^(?:# ?include ?)?[<"](.+)[>"]$/.exec(text)?.[1];
  const path = included ?? withoutArguments(operator ? text.slice(0, operatorAt) : text);
  const scopes = path.split(/::?|\//).map((scope) => scope.trim());
  const last = scopes.pop() ?? '';
  const words = [...last.split(' '), operator].filter(Boolean);
  const written = scopes.filter(Boolean);
  if (words.length === 0)
    return written.slice(-1).map((name) => ({ scopes: written.slice(0, -1), name, guessed: false }));

  const readings = words.slice(0, MOST_SCOPE_WORDS + 1).map((_, taken) => ({
    scopes: [...written, ...words.slice(0, taken)],
    name: words.slice(taken).join(' '),
    guessed: taken > 0,
  }));
  // The title of a guide may hold any sign.
  if (text.includes(' ') && text !== readings[0]?.name) readings.push({ scopes: [], name: text, guessed: false });
  return readings;
}

/** `vec<int>::at(0)` as `vec::at`. */
function withoutArguments(text: string): string {
  let depth = 0;
  let kept = '';
  for (const character of text) {
    if ('<('.includes(character)) depth++;
    else if ('>)'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0) kept += character;
  }
  return kept;
}
