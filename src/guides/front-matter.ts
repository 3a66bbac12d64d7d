import { parse } from 'yaml';
import type { Place } from '../model/place.ts';
import type { Reporter } from '../support/reporter.ts';

export interface FrontMatter {
  title?: string;
  order?: number;
  concept?: string;
  /** The namespace in which the guide's names are looked up. */
  namespace?: string;
}

/** Splits the YAML between two `---` lines, or Hugo's TOML between `+++`, off a guide. Empty lines stand in its place, so that lines keep their numbers. */
export function splitFrontMatter(text: string, place: Place, reporter: Reporter): [FrontMatter, body: string] {
  const toml = /^\+\+\+[ \t]*\n([^]*?\n)??\+\+\+[ \t]*(?=\n|$)/.exec(text);
  const match = toml ?? /^---[ \t]*\n((?:[\w#"'][^\n]*\n(?:[^\n]*\n)*?)?)(?:---|\.\.\.)[ \t]*(?=\n|$)/.exec(text);
  if (!match) return [{}, text];
  const body = match[0].replace(/[^\n]/g, '') + text.slice(match[0].length);
  let data: unknown;
  try {
    data = parse(toml ? asYaml(toml[1] ?? '') : (match[1] ?? ''), { logLevel: 'error' }) ?? {};
  } catch (error) {
    const cause = (error as Error).message.replace(/ at line[^]*/, '');
    reporter.report('malformed-comment', place, `the front matter is not valid YAML: ${cause}`);
    return [{}, body];
  }
  // Words between two rules are part of the text.
  if (typeof data !== 'object') return [{}, text];
  const fields = data as Record<string, unknown>;
  const textOf = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  // The last three are how Hugo, Jekyll and Docusaurus spell it.
  const order = parseFloat(textOf(fields.order ?? fields.weight ?? fields.nav_order ?? fields.sidebar_position) ?? '');
  const [title, concept, namespace] = [fields.title, fields.concept, fields.namespace].map(textOf);
  return [{ title, concept, namespace, order: Number.isNaN(order) ? undefined : order }, body];
}

/** The keys that count hold a string or a number, which YAML spells as TOML does. Tables come after them. */
function asYaml(toml: string): string {
  const [top = ''] = toml.split(/^\[/m, 1);
  const pairs = top.matchAll(
    /^(title|weight|order|concept|namespace)[ \t]*=[ \t]*("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[\d.-]+)/gm,
  );
  return [...pairs].map(([, key, value]) => `${key}: ${value}`).join('\n');
}
