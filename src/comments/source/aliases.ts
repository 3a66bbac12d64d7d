import { ADDED_LINE, removedLines, replaceCommands, withoutMarks } from './marks.ts';

const MOST_ADDED_CHARACTERS = 1_000_000;
const DEEPEST_NESTING = 32;

interface Use {
  key: string;
  arguments: string[];
  end: number;
}

/** Expands Doxygen's `ALIASES`. Within its own expansion, an alias's name means the built-in command. */
export function expandAliases(text: string, aliases: Record<string, string>, onLimit: () => void): string {
  const arities = aritiesOf(aliases);
  if (arities.size === 0) return text;
  let budget = MOST_ADDED_CHARACTERS;
  let limited = false;

  const expand = (source: string, active: string[]): string =>
    replaceCommands(source, (name, after) => {
      const counts = arities.get(name);
      const use = counts && useAt(source, name, after, counts);
      if (!use || active.includes(use.key)) return undefined;
      limited ||= budget <= 0 || active.length > DEEPEST_NESTING;
      if (limited) return undefined;
      const values = use.arguments.map((value) => expand(value.replaceAll('\n', ADDED_LINE), [...active, '']));
      const body = withoutMarks(aliases[use.key] ?? '')
        .replace(/\^\^|\n/g, ADDED_LINE)
        .replace(/\\\\|\\(\d+)/g, (written, index?: string) => {
          const value = (budget > 0 && values[Number(index) - 1]) || '';
          budget -= value.length;
          return Number(index) <= values.length ? value : written;
        });
      budget -= body.length + 1;
      return { text: expand(body, [...active, use.key]) + removedLines(source.slice(after, use.end)), end: use.end };
    });

  const expanded = expand(text, []);
  if (limited) onLimit();
  return expanded;
}

const knownArities = new WeakMap<object, Map<string, number[]>>();

function aritiesOf(aliases: Record<string, string>): Map<string, number[]> {
  let arities = knownArities.get(aliases);
  if (arities) return arities;
  knownArities.set(aliases, (arities = new Map<string, number[]>()));
  for (const key of Object.keys(aliases)) {
    const [, name = key, count = '0'] = /^(.*)\{(\d+)\}$/.exec(key) ?? [];
    arities.set(name, [...(arities.get(name) ?? []), Number(count)]);
  }
  return arities;
}

function useAt(text: string, name: string, after: number, counts: number[]): Use | undefined {
  const braced = text[after] === '{' ? argumentsAt(text, after) : undefined;
  if (braced) {
    // Commas beyond those that an alias expects belong to its last argument.
    const count = Math.max(0, ...counts.filter((one) => one <= braced.values.length));
    const values = [...braced.values.slice(0, count - 1), braced.values.slice(count - 1).join(',')];
    if (count > 0) return { key: `${name}{${count}}`, arguments: values, end: braced.end };
  }
  return counts.includes(0) ? { key: name, arguments: [], end: after } : undefined;
}

const LONGEST_ARGUMENTS = 4000;

function argumentsAt(text: string, open: number): { values: string[]; end: number } | undefined {
  const values: string[] = [];
  let depth = 0;
  let start = open + 1;
  for (let at = open; at < Math.min(text.length, open + LONGEST_ARGUMENTS); at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '{') depth++;
    else if (character === '}') depth--;
    if (depth === 0 || (character === ',' && depth === 1)) {
      values.push(text.slice(start, at).replaceAll('\\,', ','));
      start = at + 1;
    }
    if (depth === 0) return { values, end: at + 1 };
  }
  return undefined;
}
