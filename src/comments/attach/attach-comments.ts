import { plainBrief } from '../brief.ts';
import { plainTitle } from '../plain-title.ts';
import { proseOf } from '../../model/prose.ts';
import type { CommentPart, StandardeseFacts } from '../types.ts';
import type { Declaration } from '../../cpp/syntax.ts';
import type { Entity } from '../../sema/library.ts';
import type { Topics } from '../context.ts';
import { LooseComments, type AttachContext } from './loose-comments.ts';
import { commentOf, partsBeside, withParameterComments } from './own-comments.ts';
import { innermostGroups, isHidden, type Region } from './regions.ts';
import { applyOutputSections, resolveUniqueNames, shareGroupComments, type StandardeseMarks } from './standardese.ts';
import { relatedClass } from './subjects.ts';
import type { Has } from '../../sema/annotations.ts';

interface Attached extends Pick<Topics, 'guides' | 'groups' | 'topicScopes'>, Has<'comments'> {
  /** The functions that are marked `\overload`. */
  overloads: ReadonlySet<Entity>;
  standardeseMarks: StandardeseMarks;
}

/** Gives each entity, header and group its comment, with all that the comments say of it. */
export function attachComments(context: AttachContext): Attached {
  const loose = new LooseComments(context);
  loose.read();
  const attacher = new Attacher(context, loose);
  for (const entity of context.library.entities) attacher.attach(entity);
  const groups = loose.groups.finish();
  const { standardeseMarks } = attacher;
  applyOutputSections(standardeseMarks);
  shareGroupComments(standardeseMarks);
  resolveUniqueNames(standardeseMarks, () => {
    const described = [...context.library.entities.map(({ symbol }) => symbol), ...context.headers, ...groups];
    return [...described.map(({ comment }) => proseOf(comment)), ...loose.guides.map(({ body }) => body)];
  });
  context.reader.reportTotals();
  const { guides, topicScopes } = loose;
  return { guides, groups, topicScopes, overloads: attacher.overloads, standardeseMarks, hasComments: true };
}

const NO_PARTS: CommentPart[] = [];

class Attacher {
  readonly overloads = new Set<Entity>();
  readonly standardeseMarks = new Map<Entity, StandardeseFacts>();
  private readonly headerByEnding = new Map<string, string>();

  constructor(
    private readonly context: AttachContext,
    private readonly loose: LooseComments,
  ) {}

  attach(entity: Entity): void {
    const { reader } = this.context;
    const { declarations, symbol } = entity;
    const regions = declarations.map((declaration) => this.regionOf(entity, declaration));
    const beside = declarations.map((one) => (one.comments.length > 0 ? partsBeside(one, reader) : NO_PARTS));
    const named = this.loose.named.get(entity) ?? NO_PARTS;
    const inCond = declarations.map(({ at }, index) => regions[index] !== undefined && isHidden(regions[index], at));
    const parts = this.readable(entity, named, beside, inCond);

    const comment = withParameterComments(entity, commentOf(parts), reader);
    if (comment) symbol.comment = comment;
    if (isMarkedInternal(entity, named, beside, inCond)) entity.markedInternal = true;
    for (const part of parts) this.applyFacts(entity, part);
    // A namespace keeps no comment that hides it.
    const said = entity.kind === 'namespace' ? [...named, ...beside.flat()] : parts;
    if (this.standardeseMarks.size > 0 || said.some((part) => part.standardese)) this.applyStandardese(entity, said);
    for (const region of regions) if (region?.braces.length) this.applyBraces(entity, region);
    if (symbol.comment) symbol.brief = plainBrief(symbol.comment);
  }

  /** The parts in the order in which they count. Internal ones are left out when there are others. */
  private readable(entity: Entity, named: CommentPart[], beside: CommentPart[][], inCond: boolean[]): CommentPart[] {
    if (named.length === 0 && beside.length === 1 && (beside[0]?.length ?? 0) < 2) return beside[0] ?? NO_PARTS;
    const shown = beside[entity.declarations.indexOf(entity.declaration)] ?? [];
    const all = [...new Set([...named, ...shown, ...beside.flat()])];
    if (this.context.options.internal) return all;
    const hidden = new Set(beside.filter((_, index) => inCond[index]).flat());
    const open = all.filter((part) => !part.internal && !hidden.has(part));
    return open.length > 0 || entity.kind === 'namespace' ? open : all;
  }

  private regionOf(entity: Entity, declaration: Declaration): Region | undefined {
    const { regions } = this.loose;
    if (entity.macro) return regions.get(entity.macro.file)?.at(entity.macro.token, entity.macro.line);
    return regions.get(this.context.library.unit.tokens.file[declaration.at] ?? -1)?.at(declaration.at);
  }

  private applyFacts(entity: Entity, { groups, relates, headerFile, overload, place }: CommentPart): void {
    const { library, reporter } = this.context;
    const { symbol } = entity;
    for (const id of groups ?? []) this.join(entity, id);
    if (headerFile) symbol.include = this.includeName(headerFile, symbol.file);
    if (symbol.include === symbol.file) symbol.include = undefined;
    if (overload) this.overloads.add(entity);
    for (const name of relates ?? []) {
      const related = relatedClass(library, entity.friendOf ?? entity.parent ?? library.global, name);
      if (!related) reporter.report('broken-reference', place, `\\relates names no class: "${name}"`);
      else if (related !== entity && related !== entity.parent && entity.kind !== 'namespace') {
        symbol.relatedTo = [...new Set([...(symbol.relatedTo ?? []), related.symbol.id])];
      }
    }
  }

  /** What a namespace holds is in its module too. */
  private applyStandardese(entity: Entity, parts: CommentPart[]): void {
    const { parent, symbol } = entity;
    const inherited = parent?.kind === 'namespace' ? this.standardeseMarks.get(parent)?.module : undefined;
    const own = parts.flatMap((part) => part.standardese ?? []);
    if (own.length === 0 && !inherited) return;
    const facts = own.reduce((all, more) => ({ ...all, ...more }), { module: inherited });
    this.standardeseMarks.set(entity, facts);
    if (!facts.module) return;
    this.loose.groups.useModule(facts.module, symbol);
    this.join(entity, facts.module);
  }

  /** `\headerfile vec.hpp` means the header of the library that ends so. */
  private includeName(written: string, own: string): string {
    const fits = (file: string) => `/${file}`.endsWith(`/${written}`);
    if (fits(own)) return own;
    let name = this.headerByEnding.get(written);
    name ??= this.context.headers.find(({ file }) => fits(file))?.file ?? written;
    this.headerByEnding.set(written, name);
    return name;
  }

  private applyBraces(entity: Entity, region: Region): void {
    const { symbol, kind } = entity;
    if (kind === 'namespace') return;
    const owner = entity.friendOf ?? entity.parent;
    // Braces around a class are not about its members, and those in a class end with it.
    const inClass = owner !== undefined && owner.kind !== 'namespace';
    const braces = region.braces.filter(({ scope }) => (inClass ? scope === owner : scope.kind !== 'class'));

    if (!symbol.groups) for (const id of innermostGroups(braces) ?? []) this.join(entity, id);
    const section = braces.at(-1);
    if (!section?.isSection) return;
    if (section.title && !symbol.section) {
      symbol.section = plainTitle(section.title);
      if (section.text) symbol.sectionText = section.text;
    }
    if (!this.context.options.comments.distributeGroupDoc) return;
    if (symbol.comment) section.shared = symbol.comment;
    else if (section.shared) symbol.comment = section.shared;
  }

  private join({ symbol }: Entity, group: string): void {
    this.loose.groups.use(group, symbol);
    if (!symbol.groups?.includes(group)) symbol.groups = [...(symbol.groups ?? []), group];
  }
}

/** A namespace is opened many times, so a mark on one opening says nothing of the others. */
function isMarkedInternal(entity: Entity, named: CommentPart[], beside: CommentPart[][], inCond: boolean[]): boolean {
  const isMarked = (parts: CommentPart[]) => parts.some(({ internal }) => internal);
  if (isMarked(named) || inCond.every(Boolean)) return true;
  if (entity.kind === 'namespace') return beside.every((parts, index) => inCond[index] || isMarked(parts));
  const isPublic = (parts: CommentPart[]) =>
    !parts[0]?.internal && parts.some((part) => part.comment && !part.internal);
  return beside.some(isMarked) && !beside.some(isPublic) && !isPublic(named);
}
