import { subjectOf } from '../../model/topic.ts';
import { digestOfId } from '../../model/withheld.ts';
import { nameMatcher } from '../../support/name-matcher.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { targetsOf, usedBy } from '../../sema/lookup/names.ts';
import { bringOut, HIDDEN_NAMESPACE } from './bring-out.ts';
import { isIdleUsing } from './idle-using.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Options } from '../../config/options.ts';
import type { Model } from '../../model/model.ts';

/** A library whose entities say whether they are hidden. */
export interface ListedLibrary extends Library {
  readonly showsInternals: boolean;
}

interface Takes extends Has<'comments'>, Pick<Model, 'groups'> {
  library: Library;
  options: Pick<Options, 'internal' | 'excludeSymbols' | 'hideUndocumented'>;
}

/** Decides what users are not meant to see. */
export function hideInternals({ library, options, groups }: Takes): { library: ListedLibrary } {
  const { entities } = library;
  const isExcluded = nameMatcher(options.excludeSymbols);
  const excluded = ({ symbol }: Entity): boolean => isExcluded(symbol.qualifiedName);
  // A trait such as `Functor` leaves its description to the group of its name.
  const topics = new Set(groups.map(subjectOf));
  const lacksComment = (entity: Entity): boolean =>
    isUndocumented(options, entity) &&
    !(entity.declaration.template && entity.kind !== 'function' && topics.has(entity.name));
  const internal = new Set<Entity>();
  const broughtOut = options.internal ? new Set<Entity>() : bringOut(library);
  for (const entity of entities) {
    const { parent, friendOf, primary, symbol } = entity;
    const around = broughtOut.has(entity) ? [] : [parent, friendOf].filter((one) => one !== undefined);
    if (isInternal(entity) || around.some((one) => internal.has(one)) || (primary && isInternal(primary)))
      internal.add(entity);
    const isWithheld = (internal.has(entity) && !options.internal) || excluded(entity);
    entity.hidden =
      isWithheld || around.some((one) => one.hidden) || isIdleUsing(library, entity) || lacksComment(entity);
    entity.secret =
      (isWithheld || around.some((one) => one.secret)) &&
      (symbol.access === 'private' || !/^std(::|$)/.test(symbol.qualifiedName));
    if (internal.has(entity) && !entity.hidden) symbol.internal = true;
  }
  hideEmptyNamespaces(library);
  for (const entity of entities) if (entity.primary?.hidden) entity.symbol.primary = undefined;
  return { library: Object.assign(library, { showsInternals: options.internal }) };
}

export function listSymbols({ library }: { library: ListedLibrary } & Has<'adoptedMembers'>): Pick<Model, 'symbols'> {
  return { symbols: library.entities.filter((entity) => !entity.hidden).map((entity) => entity.symbol) };
}

/** See `Model.withheld`. A namespace that only held such things counts too. */
export function listWithheld({ entities }: Library): Pick<Model, 'withheld'> {
  const isWithheld = ({ hidden, secret, kind, parent, macro, symbol }: Entity) =>
    hidden &&
    (secret === true || kind === 'namespace') &&
    !parent?.hidden &&
    symbol.access !== 'private' &&
    !macro?.includeGuard;
  const withheld = entities.filter(isWithheld).map(({ symbol }) => digestOfId(symbol.id));
  return withheld.length > 0 ? { withheld } : {};
}

function isInternal({ kind, name, symbol, markedInternal, macro }: Entity): boolean {
  if (markedInternal || symbol.access === 'private') return true;
  if (macro) return macro.includeGuard || (macro.undefined && !symbol.comment);
  return kind === 'namespace' && HIDDEN_NAMESPACE.test(name);
}

function isUndocumented(options: Takes['options'], { kind, symbol, primary, children }: Entity): boolean {
  if (symbol.comment || kind === 'namespace' || kind === 'enumerator' || primary?.symbol.comment) return false;
  if (kind !== 'class') return options.hideUndocumented.members && !children.some((child) => child.symbol.comment);
  return options.hideUndocumented.classes;
}

/** A namespace that only holds hidden things would be an empty page. */
function hideEmptyNamespaces(library: Library): void {
  for (const entity of library.entities.toReversed()) {
    if (entity.kind !== 'namespace' || entity.hidden || entity.symbol.comment || !entity.children.length) continue;
    if (entity.children.some((child) => !child.hidden) || usedBy(library, entity).size) continue;
    entity.hidden = !entity.statements?.some(
      (statement) => statement.kind === 'using-declaration' && targetsOf(library, entity, statement).length,
    );
  }
}
