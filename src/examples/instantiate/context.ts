import { distance } from 'fastest-levenshtein';
import { placeOf } from '../../cpp/places.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUp } from '../../sema/lookup/index.ts';
import { InputError } from '../../support/errors.ts';
import { reachedFrom } from '../../support/reached-from.ts';

const QUALIFIED_NAME = /\b[A-Za-z_]\w*(?:::\w+)*/g;

function templateNamed(library: Library, written: string): Entity {
  const templates = library.entities.filter(({ declaration, primary }) => declaration.template && !primary);
  const [exact] = lookUp(library, library.global, written.split('::'));
  if (exact?.declaration.template) return exact;

  const fitting = templates.filter(({ symbol }) => symbol.qualifiedName.endsWith(`::${written}`));
  const isListed = (entity: Entity) => !entity.hidden && entity.parent?.kind === 'namespace';
  const candidates = fitting.some(isListed) ? fitting.filter(isListed) : fitting;
  const names = [...new Set(candidates.map(({ symbol }) => symbol.qualifiedName))];
  if (names.length > 1) throw new InputError(`'${written}' fits several templates: ${names.slice(0, 8).join(', ')}`);
  if (candidates[0]) return candidates[0];

  const name = written.replace(/^.*::/, '');
  const near = templates
    .filter((entity) => !entity.hidden && distance(entity.name, name) <= Math.max(2, name.length / 3))
    .sort((a, b) => distance(a.name, name) - distance(b.name, name));
  const hints = [...new Set(near.map(({ symbol }) => symbol.qualifiedName))].slice(0, 5);
  throw new InputError(`no template is named '${written}'${hints.length ? `; did you mean ${hints.join(', ')}?` : ''}`);
}

/** Its own header, and those that hold its bodies, such as a `.tpp` file, unless they come with it. */
function headersOf({ unit }: Library, template: Entity, own: string): string[] {
  const includes = new Map(unit.files.map((file) => [file.name, file.includes]));
  const bodies = [template, ...template.children].flatMap(({ declarations }) =>
    declarations.filter(({ body, members }) => body ?? members).map(({ at }) => placeOf(unit, at).file),
  );
  const reached = new Set<string>();
  return [own, ...bodies].filter((header) => {
    if (reached.has(header)) return false;
    reached.add(header);
    for (const file of reached) for (const { target } of includes.get(file) ?? []) reached.add(target);
    return true;
  });
}

/** The lines that let a program write `grid<2, 3>` as it would stand in the template's own namespace. */
export function contextOf(library: Library, subject: string): string {
  const template = templateNamed(library, nameIn(subject));
  return contextWith(library, subject, template, template.symbol.include ?? template.symbol.file);
}

/** The same with each other header that gives the template, and with the names that headers have in their folder. */
export function otherContextsOf(library: Library, subject: string): string[] {
  const { files } = library.unit;
  const template = templateNamed(library, nameIn(subject));
  const includersOf = (file: string) =>
    files.filter(({ includes }) => includes.some(({ target }) => target === file)).map(({ name }) => name);
  const localNames = new Map(files.map(({ name, localName }) => [name, localName]));
  return [...reachedFrom([template.symbol.file], includersOf)].flatMap((header) => {
    const context = contextWith(library, subject, template, header);
    return [context, context.replace(/(?<=^#include <).*(?=>)/gm, (name) => localNames.get(name) ?? name)];
  });
}

function nameIn(subject: string): string {
  const written = /^(?:::)?([\w:]+)\s*</.exec(subject)?.[1];
  if (!written) throw new InputError(`'${subject}' has no template arguments; write it as in 'grid<2, 3>'`);
  return written;
}

function contextWith(library: Library, subject: string, template: Entity, header: string): string {
  const headers = new Set(headersOf(library, template, header));
  const standard = new Set<string>();
  // Each `using` could make a name ambiguous, so only the namespaces that a written name starts in are opened.
  const scopes = new Set<string>();
  const open = (entity: Entity, name: string) => {
    const scope = name.split('::').reduce<Entity | undefined>((inner) => inner?.parent, entity);
    if (scope?.parent && scope.kind === 'namespace') scopes.add(scope.symbol.qualifiedName);
  };
  open(template, nameIn(subject));
  for (const name of subject.slice(subject.indexOf('<')).match(QUALIFIED_NAME) ?? []) {
    const [entity] = lookUp(library, template.parent ?? library.global, name.split('::'));
    if (entity && entity.kind !== 'namespace') {
      headers.add(entity.symbol.include ?? entity.symbol.file);
      open(entity, name);
    } else if (name.startsWith('std::')) standard.add(name.split('::')[1] ?? '');
  }

  const lines = [...headers].map((header) => `#include <${header}>`);
  if (standard.size) lines.push('#include <cstddef>', '#include <cstdint>', '#include <utility>');
  // Most standard classes have a header of their own name.
  for (const name of standard) lines.push(`#if __has_include(<${name}>)`, `#include <${name}>`, '#endif');
  for (const scope of scopes) lines.push(`using namespace ${scope};`);
  return lines.join('\n');
}
