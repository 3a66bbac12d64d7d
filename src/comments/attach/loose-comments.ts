import { posix } from 'node:path';
import { commentAsProse } from '../as-prose.ts';
import { mergeComments } from '../merge.ts';
import type { CommentPart, Subject } from '../types.ts';
import type { RawComment } from '../../cpp/unit.ts';
import type { Header } from '../../model/header.ts';
import type { Group, Guide } from '../../model/topic.ts';
import { grouped } from '../../support/grouped.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { scopeAt } from '../scopes.ts';
import type { CommentContext, Topics } from '../context.ts';
import { Groups } from './groups.ts';
import { FileRegions, innermostGroups, isHidden } from './regions.ts';
import { namesSymbol, subjectEntity, type Surroundings } from './subjects.ts';

export interface AttachContext extends CommentContext, Pick<Topics, 'headers' | 'guides' | 'topicScopes'> {
  documentParts: CommentPart[][];
}

/** Reads, in order, the comments that do not simply describe the declaration after them. */
export class LooseComments {
  readonly groups: Groups;
  /** With one more for each `\concept` that names no declaration. */
  readonly guides: Guide[];
  readonly topicScopes: Map<Guide | Group | Header, Entity>;
  /** By the index of their file. */
  readonly regions = new Map<number, FileRegions>();
  /** The comments that name an entity. */
  readonly named = new Map<Entity, CommentPart[]>();
  private readonly seen = new Set<CommentPart>();
  private readonly fileParts: CommentPart[] = [];

  constructor(private readonly context: AttachContext) {
    this.groups = new Groups(context.reporter);
    this.guides = [...context.guides];
    this.topicScopes = new Map(context.topicScopes);
  }

  read(): void {
    const { library, reader, documentParts } = this.context;
    for (const parts of documentParts) {
      const regions = new FileRegions(library.unit);
      for (const part of parts) this.readPart(part, regions, 0, { scope: library.global, touchesNext: false });
    }
    const followers = followersOf(library);
    for (const raw of library.unit.comments) {
      for (const part of reader.partsOf(raw)) {
        if (!part.subject && !part.marks) continue;
        let regions = this.regions.get(raw.file);
        if (!regions) this.regions.set(raw.file, (regions = new FileRegions(library.unit)));
        const follower = followers.get(raw);
        const scope = scopeAt(library, raw.token);
        this.readPart(part, regions, raw.token, { scope, next: follower?.entity, touchesNext: !!follower?.touches });
      }
    }
    this.readFileComments();
  }

  private readPart(part: CommentPart, regions: FileRegions, token: number, around: Surroundings): void {
    const { subject } = part;
    const region = regions.current;
    regions.follow(part, token, around.scope);
    if (!subject) return;
    const hidden = (isHidden(region, token) || !!part.internal) && !this.context.options.internal;
    // The comments of a header that is read several times come again, each time before other declarations.
    const isNew = !this.seen.has(part);
    this.seen.add(part);
    if (namesSymbol(subject)) {
      // Right above a function, `\overload` is about that one, and its declaration names the one that it varies.
      const isNext = part.overload && around.next?.kind === 'function' && subject.name.includes(around.next.name);
      const entity = isNext ? around.next : subjectEntity(this.context.library, subject, around);
      const groups = part.groups ?? (entity === around.next ? undefined : innermostGroups(region.braces));
      if (entity) this.name(entity, { ...part, groups });
      else if (isNew && !hidden) this.readUnmatched(subject, part, around);
    } else if (part.standardese?.module && around.touchesNext && around.next) this.name(around.next, part);
    else if (!isNew || hidden) return;
    else if (subject.kind === 'file') this.fileParts.push(part);
    else if (subject.kind.endsWith('group') && subject.name) {
      const group = this.groups.declare(subject, part, innermostGroups(region.braces) ?? []);
      if (part.comment) this.topicScopes.set(group, around.scope);
    }
  }

  private name(entity: Entity, part: CommentPart): void {
    this.named.set(entity, [...(this.named.get(entity) ?? []), part]);
  }

  private readUnmatched(subject: Subject, part: CommentPart, { scope, next, touchesNext }: Surroundings): void {
    const { reporter } = this.context;
    if (subject.kind === 'concept' && subject.name && !(touchesNext && next?.kind === 'concept')) {
      const { name } = subject;
      const id = `concept-${name.replaceAll('::', '-')}`;
      const body = commentAsProse(part.comment);
      const known = this.guides.find((guide) => guide.id === id);
      if (known) return void (known.body = known.body.concat(body));
      const guide: Guide = { id, title: name, url: '', ...part.place, body, concept: name };
      this.guides.push(guide);
      return void this.topicScopes.set(guide, scope);
    }
    const adopter = touchesNext && next?.kind === subject.kind ? next : undefined;
    const outcome = adopter ? `; its comment goes to ${adopter.name}, which follows it` : '';
    reporter.report('unmatched-comment', part.place, `found no single ${subject.kind} "${subject.name}"${outcome}`);
    if (adopter) this.name(adopter, part);
  }

  /** A `\file` that names a header with a comment of its own, or none at all, was copied or left over from a rename. */
  private readFileComments(): void {
    const endsIn = (file: string, ending: string) => `/${file}`.endsWith(`/${ending}`);
    const byName = grouped(this.context.headers, ({ file }) => posix.basename(file));
    const candidates = (written: string) => byName.get(posix.basename(written)) ?? [];
    const described = new Set(this.fileParts.map(({ place }) => place.file));
    for (const { subject, comment, place } of this.fileParts) {
      const name = subject?.name ?? '';
      const named = candidates(name).filter(({ file }) => endsIn(file, name) || endsIn(name, file));
      const own = candidates(place.file).find(({ file }) => file === place.file);
      const header = own && named.includes(own) ? own : (named.find(({ file }) => !own || !described.has(file)) ?? own);
      if (!header) this.context.reporter.report('unmatched-comment', place, `found no header "${name}"`);
      else if (comment) header.comment = header.comment ? mergeComments(header.comment, comment) : comment;
    }
  }
}

function followersOf({ entities, unit }: Library): Map<RawComment, { entity: Entity; touches: boolean }> {
  const followers = new Map<RawComment, { entity: Entity; touches: boolean }>();
  for (const entity of entities) {
    for (const { comments, span } of entity.declarations) {
      const line = entity.kind === 'macro' ? entity.symbol.line : (unit.tokens.line[span.start] ?? 0);
      for (const raw of comments)
        if (!followers.has(raw)) followers.set(raw, { entity, touches: line - raw.endLine <= 1 });
    }
  }
  return followers;
}
