import type { Comment, Prose } from '../model/comment.ts';
import { element, mapComment, proseOf, walkProse } from '../model/prose.ts';
import type { Has } from '../sema/annotations.ts';
import type { Entity, Library } from '../sema/library.ts';
import { ancestorsOf } from '../sema/lookup/ancestors.ts';
import { overloadsNamed } from '../sema/overloads/named.ts';
import { textOf } from '../sema/text.ts';
import { commentAsProse } from './as-prose.ts';
import { asParagraph, plainBrief, takeFirstSentence } from './brief.ts';
import type { CommentContext, Topics } from './context.ts';
import { entitiesEndingIn, entitiesInScope } from './find-entities.ts';
import { fitting, fittingFrom, noneFits } from './fitting.ts';
import { mapProse } from './map-prose.ts';
import { mergeComments } from './merge.ts';
import { isCopyRequest, type PendingLink } from './types.ts';
import { writtenName } from './written-name.ts';

const LONGEST_CHAIN = 100;
const MOST_COPIED_NODES = 100_000;

/** Anything with a comment: a symbol, a header or a group. */
interface Documented {
  comment?: Comment;
}

interface Source {
  owner: Documented;
  scope: Entity;
}

interface Takes extends Pick<CommentContext, 'library' | 'reporter'>, Topics, Has<'signatures'> {
  overloads: ReadonlySet<Entity>;
}

/** Carries out `\copydoc` and its relatives and `\overload`, and lets an override inherit its comment. */
export function copyComments(takes: Takes): Has<'copiedComments'> {
  const { library, headers, groups, guides, topicScopes: scopes, overloads } = takes;
  const { entities, global } = library;
  const copier = new Copier(takes);
  for (const entity of entities) if (entity.symbol.comment) copier.settle({ owner: entity.symbol, scope: entity });
  for (const owner of [...headers, ...groups]) copier.settle({ owner, scope: scopes.get(owner) ?? global });
  for (const guide of guides) {
    const owner = { comment: { place: guide, brief: [], details: guide.body } };
    guide.body = commentAsProse(copier.settle({ owner, scope: scopes.get(guide) ?? global }, true));
  }
  for (const entity of overloads) describeOverload(entity, overloads);
  for (const entity of entities) {
    if (entity.kind === 'function' && !entity.symbol.comment) inheritComment(library, entity);
    if (entity.symbol.comment) entity.symbol.brief = plainBrief(entity.symbol.comment);
  }
  for (const header of headers) header.brief = plainBrief(header.comment);
  return { hasCopiedComments: true };
}

class Copier {
  private readonly active = new Set<Documented>();

  constructor(private readonly takes: Takes) {}

  /** The owner's comment, with copies in place of its requests. */
  settle({ owner, scope }: Source, isPage = false): Comment | undefined {
    const { comment } = owner;
    if (!comment || !holdsRequest(comment)) return comment;
    this.active.add(owner);
    let { brief } = comment;
    const fields: Comment[] = [];
    let settled = mapComment(comment, (prose, field) =>
      mapProse(prose, (node) => {
        if (!isCopyRequest(node)) return undefined;
        const copied = this.copied(node, scope);
        if (!copied) return [];
        const isTopLevel = field === 'details' && prose.includes(node);
        const givesBrief = isTopLevel && node.form !== 'copydetails' && brief.length === 0 && !isPage;
        if (givesBrief) brief = copied.brief;
        if (isTopLevel && node.form !== 'copybrief') fields.push({ ...copied, brief: [], details: [] });
        const opening = givesBrief || node.form === 'copydetails' ? [] : asParagraph(copied.brief);
        return opening.concat(node.form === 'copybrief' ? [] : copied.details);
      }),
    );
    for (const more of fields) settled = mergeComments(settled, withOwnParameters(more, scope));
    if (brief.length === 0 && !isPage)
      ({ sentence: brief, rest: settled.details } = takeFirstSentence(settled.details));
    this.active.delete(owner);
    return (owner.comment = { ...settled, brief });
  }

  private copied({ form, reference, place }: PendingLink, scope: Entity): Comment | undefined {
    const fault = (cause: string) => {
      if (!scope.hidden) this.takes.reporter.report('broken-reference', place, `\\${form} ${reference}: ${cause}`);
      return undefined;
    };
    const sources = this.sourcesNamed(reference, scope);
    if (typeof sources === 'string') return fault(sources);
    if (sources.length === 0) return fault('nothing has that name');
    const documented = sources.filter(({ owner }) => owner.comment);
    if (documented.length === 0) return fault('it has no comment to copy');
    const source = documented.find(({ owner }) => !this.active.has(owner));
    if (!source) return fault('the copies form a loop');
    if (this.active.size > LONGEST_CHAIN) return fault(`more than ${LONGEST_CHAIN} comments copy from one another`);
    const comment = this.settle(source);
    let size = 0;
    walkProse(proseOf(comment), () => size++);
    return size > MOST_COPIED_NODES ? fault('its comment is too large to copy') : comment;
  }

  /** A string says why none of the things with that name is meant. */
  private sourcesNamed(reference: string, scope: Entity): Source[] | string {
    const { library, overloads, groups, headers, guides } = this.takes;
    const name = writtenName(reference, true);
    let entities = name ? entitiesInScope(library, scope, name) : [];
    if (name && entities.every((entity) => entity === scope)) entities = entitiesEndingIn(library, name);
    if (name && entities.length > 0) {
      const others = entities.length > 1 ? entities.filter((entity) => entity !== scope) : entities;
      const found = fittingFrom(library, others, name, scope);
      const [first] = found;
      if (!first) return noneFits(library, entities);
      // The comment of a class is no stand-in for that of a constructor which it lacks.
      const constructors =
        first.kind === 'class' && name.parameters?.length ? first.members?.get(first.name) : undefined;
      if (constructors && fitting(library, constructors, name, scope).length === 0)
        return noneFits(library, constructors);
      for (const entity of found)
        if (overloads.has(entity) && !entity.symbol.comment) describeOverload(entity, overloads);
      return found.map((entity) => ({ owner: entity.symbol, scope: entity }));
    }
    const pages = guides.filter(({ id }) => id === reference);
    return [
      ...groups.filter(({ id }) => id === reference),
      ...headers.filter(({ file }) => `/${file}`.endsWith(`/${reference}`)),
      ...pages.map(({ file, line, body }) => ({
        comment: { place: { file, line }, brief: [], details: withoutRequests(body) },
      })),
    ].map((owner) => ({ owner, scope }));
  }
}

function holdsRequest(comment: Comment): boolean {
  let found = false;
  walkProse(proseOf(comment), (node) => (found ||= isCopyRequest(node)));
  return found;
}

function withoutRequests(prose: Prose[]): Prose[] {
  return mapProse(prose, (node) => (isCopyRequest(node) ? [] : undefined));
}

/** A copy keeps only the parameters that its new owner has. */
function withOwnParameters(comment: Comment, { declaration, kind }: Entity): Comment {
  if (kind !== 'function') return comment;
  const own = [...(declaration.parameters ?? []), ...(declaration.template?.parameters ?? [])].map(({ name }) => name);
  const kept = { ...comment };
  for (const field of ['parameters', 'templateParameters'] as const) {
    const entries = comment[field]?.filter(({ name }) => name.split(', ').some((one) => own.includes(one)));
    if (entries?.length) kept[field] = entries;
    else delete kept[field];
  }
  return kept;
}

/** An `\overload` with no words of its own has the brief of the nearest overload above it. */
function describeOverload(entity: Entity, overloads: ReadonlySet<Entity>): void {
  const { symbol, parent, name } = entity;
  if (symbol.comment?.brief.length) return;
  const all = parent?.members?.get(name) ?? [];
  const isSource = (other: Entity) => !overloads.has(other) && !!other.symbol.comment?.brief.length;
  const source = all.slice(0, all.indexOf(entity)).findLast(isSource) ?? all.find(isSource);
  const brief = source?.symbol.comment?.brief ?? ['An overload, provided for convenience.'];
  symbol.comment = { place: { file: symbol.file, line: symbol.line }, details: [], ...symbol.comment, brief };
}

/** As with Doxygen's `INHERIT_DOCS`, for a function that overrides a virtual one. */
function inheritComment(library: Library, entity: Entity): void {
  const { parent, name, declaration, symbol } = entity;
  if (!parent?.declaration.bases) return;
  const { unit } = library;
  const isVirtual = ({ declaration: { specifiers, qualifiers } }: Entity) =>
    specifiers.includes('virtual') ||
    (qualifiers !== undefined && /\b(?:override|final)\b/.test(textOf(unit, qualifiers)));
  // One of a nearer base may override without saying so.
  const virtuals = ancestorsOf(library, parent)
    .flatMap((base) => base.entity.members?.get(name) ?? [])
    .filter((other) => other.declaration.parameters?.length === declaration.parameters?.length);
  if (!virtuals.some(isVirtual)) return;
  const same = overloadsNamed(library, virtuals, { unit, declaration, instantiates: true }, entity);
  const overridden = same.some(isVirtual)
    ? same
    : virtuals.filter((one) => isVirtual(entity) && virtuals.length === 1 && isVirtual(one));
  const source = overridden.find((one) => one.symbol.comment);
  if (source?.symbol.comment)
    symbol.comment = withOwnParameters(withNamesOf(entity, source.symbol.comment, source), entity);
}

/** Parameters correspond by position, whatever an override calls them. */
function withNamesOf({ declaration }: Entity, comment: Comment, source: Entity): Comment {
  const names = new Map(
    source.declaration.parameters?.map(({ name }, index) => [name, declaration.parameters?.[index]?.name]),
  );
  const renamed = (name: string): string => names.get(name) ?? name;
  const inText = mapComment(comment, (prose) =>
    mapProse(prose, (node) => {
      const [word, more] =
        typeof node !== 'string' && node.type === 'element' && node.tag === 'code' ? node.children : [];
      return typeof word === 'string' && !more && renamed(word) !== word
        ? [element('code', [renamed(word)])]
        : undefined;
    }),
  );
  const parameters = inText.parameters?.map((entry) => ({
    ...entry,
    name: entry.name.split(', ').map(renamed).join(', '),
  }));
  return parameters ? { ...inText, parameters } : inText;
}
