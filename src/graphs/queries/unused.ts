import { scanText } from '../../cpp/scan.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/index.ts';
import { grouped } from '../../support/grouped.ts';
import type { Answer } from './answer.ts';

/** The language calls these without naming them. */
const CALLED_IMPLICITLY = /^(operator\b|~|(begin|end|get|swap|main|await_\w+|get_return_object\w*)$)/;

/**
 * Hidden functions and templates whose name occurs nowhere outside their own declarations. It goes by the name alone,
 * since a call that depends on a template argument may reach any function of that name.
 */
export function unused(library: Library): Answer {
  const byName = grouped(candidatesOf(library), ({ symbol }) => symbol.qualifiedName);
  const mentions = mentionsOf(library, new Set([...byName.values()].flat().map(({ name }) => name)));
  const unnamed = new Set<Entity>();
  for (const overloads of byName.values()) {
    const own = overloads.flatMap(ownSpans);
    const tokens = mentions.get(overloads[0]?.name ?? '') ?? [];
    if (tokens.every((at) => own.some(({ start, end }) => at >= start && at < end)))
      for (const one of overloads) unnamed.add(one);
  }
  const outermost = [...unnamed].filter(({ parent }) => !parent || !unnamed.has(parent.primary ?? parent));
  const results = outermost.map(({ kind, symbol: { qualifiedName: name, file, line } }) => ({
    name,
    file,
    line,
    kind,
  }));
  const lines = results.map(({ name, file, line }) => `${name}\t${file}:${line}`);
  return { lines: [...new Set(lines)], results, nodes: results.map(({ name }) => name), edges: [] };
}

function candidatesOf(library: Library): Entity[] {
  const isHidden = ({ hidden, symbol }: Entity): boolean => hidden || symbol.internal === true;
  const classes = library.entities.filter((entity) => entity.declaration.bases && !isHidden(entity));
  // Users call what a public class inherits.
  const exposed = new Set(classes.flatMap((entity) => ancestorsOf(library, entity).map((base) => base.entity)));
  const { text } = library.unit.tokens;
  return library.entities.filter((entity) => {
    const { kind, name, parent, primary, symbol, declaration } = entity;
    if (!isHidden(entity) || primary || symbol.givenBy || kind === 'guide') return false;
    if (parent && exposed.has(parent) && symbol.access !== 'private') return false;
    if (kind !== 'function') return declaration.template !== undefined;
    const { qualifiers = { start: 0, end: 0 }, specifiers, value } = declaration;
    const words = [...specifiers, ...text.slice(qualifiers.start, qualifiers.end)];
    const dispatched = words.some((word) => word === 'virtual' || word === 'override' || word === 'final');
    return !dispatched && !value && !CALLED_IMPLICITLY.test(name) && (parent?.kind !== 'class' || name !== parent.name);
  });
}

/** With its specializations, and the members that are defined outside it. */
function ownSpans(entity: Entity): Span[] {
  const parts = [entity, ...(entity.specializations ?? [])];
  for (const { children } of parts) for (const child of children) parts.push(child);
  return parts.flatMap(({ declarations }) => declarations.map(({ span }) => span));
}

/** The tokens that spell each name, without those that declare it. A mention that became no token counts as -1. */
function mentionsOf({ unit, entities }: Library, names: Set<string>): Map<string, number[]> {
  const { text, kind, file, line, length } = unit.tokens;
  const declaring = new Set(
    entities.flatMap(({ declarations, macro }) => (macro ? [] : declarations.map(({ at }) => at))),
  );
  const mentions = new Map([...names].map((name): [string, number[]] => [name, []]));
  const read = new Set<string>();
  for (let at = 0; at < length; at++) {
    const tokens = kind[at] === TokenKind.Identifier ? mentions.get(text[at] ?? '') : undefined;
    if (!tokens) continue;
    read.add(`${file[at]} ${line[at]} ${text[at]}`);
    if (!declaring.has(at)) tokens.push(at);
  }
  for (const [place, name] of writtenNames(unit, names))
    if (!read.has(`${place} ${name}`)) mentions.get(name)?.push(-1);
  return mentions;
}

/** The text as written also holds the bodies of macros, and the branches for other platforms. */
function* writtenNames({ files }: TranslationUnit, names: Set<string>): Generator<[place: string, name: string]> {
  for (const [index, { text }] of files.entries()) {
    let line = 1;
    let lineEnd = text.indexOf('\n');
    for (const { kind, start, end } of scanText(text)) {
      const name = kind === 'identifier' ? text.slice(start, end) : '';
      if (!names.has(name)) continue;
      for (; lineEnd >= 0 && lineEnd < start; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
      yield [`${index} ${line}`, name];
    }
  }
}
