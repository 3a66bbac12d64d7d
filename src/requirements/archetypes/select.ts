import { distance } from 'fastest-levenshtein';
import { Analysis } from '../inference/core/analysis.ts';
import { isTemplate } from '../inference/study.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { classNamedBy, membersNamed } from '../../sema/lookup/index.ts';
import { InputError } from '../../support/errors.ts';

const MOST_SUGGESTIONS = 5;

function templatesOf(analysis: Analysis): Entity[] {
  const inTemplate = ({ parent }: Entity): boolean =>
    parent?.kind === 'class' && (isTemplate(analysis, parent) || inTemplate(parent));
  const isUsable = (entity: Entity): boolean => {
    const { access, value } = entity.declaration;
    const isDeleted =
      entity.kind === 'function' && value && analysis.library.unit.tokens.text[value.start] === 'delete';
    return access === 'public' && !isDeleted && !entity.name.startsWith('~');
  };
  return analysis.library.entities.filter(
    (entity) =>
      (isTemplate(analysis, entity) ||
        ((entity.kind === 'function' || entity.kind === 'class') && inTemplate(entity))) &&
      isUsable(entity),
  );
}

/** The overloads or specializations that a name means. Its namespaces may be left out where that is clear. */
export function templatesNamed(library: Library, written: string): Entity[] {
  const name = written.replace(/^::/, '');
  const all = templatesOf(new Analysis(library));
  const exact = all.filter(({ symbol }) => symbol.qualifiedName === name || symbol.otherNames?.includes(name));
  if (exact.length) return exact;
  const calls = callOperatorsOf(library, name).filter((entity) => all.includes(entity));
  if (calls.length) return calls;
  const ending = all.filter(
    ({ symbol, name: own, parent }) => symbol.qualifiedName.endsWith(`::${name}`) && own !== parent?.name,
  );
  return ofOneName(written, ending);
}

/** Of the entities whose names end as written, those that are meant. A hidden one yields to a listed one. */
export function ofOneName(written: string, ending: Entity[]): Entity[] {
  const exact = ending.filter(({ symbol }) => symbol.qualifiedName === written.replace(/^::/, ''));
  const meant = [exact, ending.filter(({ hidden }) => !hidden)].find(({ length }) => length) ?? ending;
  const names = [...new Set(meant.map(({ symbol }) => symbol.qualifiedName))];
  if (names.length > 1) throw new InputError(`${written} could be any of: ${names.join(', ')}`);
  return meant;
}

/** What is called when the name is that of a function object. */
function callOperatorsOf(library: Library, name: string): Entity[] {
  const object = library.entities.find(
    ({ kind, symbol }) => kind === 'variable' && (symbol.qualifiedName === name || symbol.displayName === name),
  );
  const type = object?.declaration.type && classNamedBy(library, object, object.declaration.type);
  return type ? membersNamed(library, type, 'operator()') : [];
}

export function unknownTemplate(library: Library, written: string): InputError {
  const name = written.replace(/^::/, '');
  const other = library.entities.find(({ symbol }) => symbol.qualifiedName === name);
  const last = name.slice(name.lastIndexOf(':') + 1);
  const gap = (entity: Entity): number =>
    Math.min(distance(name, entity.symbol.qualifiedName), distance(last, entity.name) + 0.5);
  const near = templatesOf(new Analysis(library))
    .filter((entity) => !entity.hidden && entity.name !== entity.parent?.name)
    .map((entity) => ({ name: entity.symbol.qualifiedName, gap: gap(entity) }))
    .sort((one, another) => one.gap - another.gap);
  const names = [...new Set(near.filter((one) => one.gap <= (near[0]?.gap ?? 0) + 2).map((one) => one.name))];
  const fault = other
    ? `${written} is no public function, class or alias template with a definition, and no concept`
    : `no template or concept is named ${written}`;
  return new InputError(
    names.length ? `${fault}; the nearest are ${names.slice(0, MOST_SUGGESTIONS).join(', ')}` : fault,
  );
}
