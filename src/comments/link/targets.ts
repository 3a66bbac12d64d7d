import { posix } from 'node:path';
import type { LinkTarget } from '../../model/comment.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import type { CommentContext, Topics } from '../context.ts';
import { entitiesEndingIn, entitiesInScope } from '../find-entities.ts';
import { bestFitting, fittingFrom } from '../fitting.ts';
import type { WrittenName } from '../written-name.ts';
import type { Owner } from './owner.ts';
import type { ExternalNames } from './tag-files.ts';

export interface Found {
  target: LinkTarget;
  /** What a link shows when its author gave it no text. */
  title?: string;
}

export interface LinkContext extends CommentContext, Topics, ExternalNames {}

/** Everything that a link can lead to. */
export class Targets {
  /** Pages, groups, sections and anchors. */
  readonly labels = new Map<string, Found>();
  /** What the roles of Sphinx know sections and anchors by. */
  readonly sphinxLabels = new Map<string, Found>();
  /** The concepts that are stated in words. */
  readonly concepts = new Map<string, Found>();
  private readonly anchors = new Set<string>();
  private readonly headersByName: Map<string, string[]>;
  private readonly library: Library;
  private readonly externalNames: ExternalNames['externalNames'];

  constructor({ library, guides, groups, headers, guideLabels, externalNames }: LinkContext) {
    this.library = library;
    this.externalNames = externalNames;
    for (const { id, title } of groups) this.labels.set(id, { target: { kind: 'group', id }, title });
    for (const [label, { id, title }] of [...guideLabels, ...guides.map((one) => [one.id, one] as const)]) {
      this.labels.set(label, { target: { kind: 'guide', id }, title });
    }
    for (const { id, concept } of guides) if (concept) this.concepts.set(concept, { target: { kind: 'guide', id } });
    this.headersByName = grouped(
      headers.map(({ file }) => file),
      (file) => posix.basename(file),
    );
  }

  addAnchor({ kind, id }: Owner['self'], anchor: string): void {
    this.anchors.add(`${kind} ${id}#${anchor}`);
  }

  hasAnchor({ kind, id }: Owner['self'], anchor: string): boolean {
    return this.anchors.has(`${kind} ${id}#${anchor}`);
  }

  /** The listed entities that a name means from a scope. Of overloads only those with a comment count, unless `all`. */
  inScope(name: WrittenName, scope: Entity, all = false): Entity[] {
    return this.listed(entitiesInScope(this.library, scope, name), name, scope, all);
  }

  /** One listed entity for each scope that has something whose name ends as written. */
  anywhere(name: WrittenName, accepts: (entity: Entity) => boolean = () => true): Entity[] {
    const all = entitiesEndingIn(this.library, name).filter((entity) => !entity.hidden && accepts(entity));
    // A class's name is also that of its constructors.
    const outer = all.filter(({ name, parent }) => parent?.name !== name || parent.kind !== 'class');
    const scopes = grouped(outer.length > 0 ? outer : all, ({ symbol }) => symbol.qualifiedName);
    return [...scopes.values()].flatMap((entities) => this.listed(entities, name, this.library.global).slice(0, 1));
  }

  headers(written: string): Found[] {
    const fitting =
      this.headersByName.get(posix.basename(written))?.filter((file) => `/${file}`.endsWith(`/${written}`)) ?? [];
    return (fitting.includes(written) ? [written] : fitting).map((id) => ({ target: { kind: 'header', id } }));
  }

  /** A name from a tag file, which may leave out the namespaces around `scope`. */
  external(written: string | WrittenName, scope: Entity): Found | undefined {
    const names = this.externalNames;
    for (let at: Entity | undefined = scope; at && !names.isEmpty; at = at.parent) {
      const found = names.find(written, at.parent && at.symbol.qualifiedName);
      if (found) return { target: { kind: 'external', url: found.url }, title: found.title };
    }
    return undefined;
  }

  /** Those that fit best come first, and among them those with a comment. */
  private listed(entities: Entity[], name: WrittenName, scope: Entity, all = false): Entity[] {
    const listed = entities.filter(({ hidden }) => !hidden);
    let found = fittingFrom(this.library, listed, name, scope).filter(({ hidden }) => !hidden);
    if (found.length === 0 && name.mayBeCall) found = bestFitting(this.library, listed, name, scope);
    const documented = found.filter(({ symbol }) => symbol.comment);
    return documented.length > 0 && !all ? documented : found;
  }
}

export function symbolTarget({ symbol }: Entity): Found {
  return { target: { kind: 'symbol', id: symbol.id } };
}
