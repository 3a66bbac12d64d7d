import { FIELD_TITLES } from '../as-prose.ts';
import { plainBrief } from '../brief.ts';
import { mapProse } from '../map-prose.ts';
import { isPending, type PendingLink, pendingLink, type SphinxLink } from '../types.ts';
import type { CodeBlock, Comment, LinkTarget, Prose } from '../../model/comment.ts';
import { element, isBlock, mapComment, plainProse, proseOf } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { grouped } from '../../support/grouped.ts';
import type { Entity } from '../../sema/library.ts';
import { Autolinks } from './autolinks.ts';
import { headingSettler } from './headings.ts';
import type { Owner } from './owner.ts';
import { References } from './references.ts';
import { Targets, type LinkContext } from './targets.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Model } from '../../model/model.ts';

/** An owner, and the way to its prose. */
interface Text {
  owner: Owner;
  all(): Prose[];
  change(change: (prose: Prose[], field: keyof Comment) => Prose[]): void;
}

type Takes = LinkContext & Pick<Model, 'symbols'> & Has<'copiedComments' | 'otherNames'>;

export interface Graphs {
  /** The graphs that are still to be drawn, each with the targets of the `\ref`s in it. */
  graphs: Map<CodeBlock, Map<string, LinkTarget>>;
}

/** Gives headings their ids, and turns references and names in prose into links. */
export function linkComments(takes: Takes): Graphs & Has<'links'> {
  const graphs: Graphs['graphs'] = new Map();
  const targets = new Targets(takes);
  const references = new References(takes, targets);
  const texts = textsOf(takes);
  for (const text of texts) {
    const settle = headingSettler(text.all(), text.owner, targets);
    if (settle) text.change(settle);
  }
  // Guides come last, since they may show the briefs of the others.
  const isGuide = ({ owner }: Text) => Number(owner.self.kind === 'guide');
  for (const text of texts.sort((a, b) => isGuide(a) - isGuide(b))) {
    const linker = new Linker(text.owner, new Autolinks(targets, text.owner), references, graphs);
    text.change((prose, field) => linker.link(prose, field === 'see'));
  }
  for (const symbol of takes.symbols) if (symbol.comment) symbol.brief = plainBrief(symbol.comment);
  for (const header of takes.headers) header.brief = plainBrief(header.comment);
  return { graphs, hasLinks: true };
}

function textsOf({ library, symbols, headers, guides, groups, topicScopes: scopes, reader }: Takes): Text[] {
  const { global, entityById } = library;
  const texts: Text[] = [];
  const add = (self: Owner['self'], scope: Entity, text: Omit<Text, 'owner'>, ownNames = () => new Set<string>()) => {
    let words: string | undefined;
    let names: Set<string> | undefined;
    const speaksOf = ({ name }: Entity) =>
      self.kind !== 'symbol' &&
      ((words ??= plainProse(text.all())).includes(`${name}::`) || words.includes(`namespace ${name}`));
    const anchors = self.kind === 'guide' ? reader.files.mkdocsOf(self.id)?.anchors : undefined;
    texts.push({ ...text, owner: { self, scope, anchors, ownNames: () => (names ??= ownNames()), speaksOf } });
  };
  const commentOf = (holder: { comment?: Comment }): Omit<Text, 'owner'> => ({
    all: () => proseOf(holder.comment),
    change: (change) => void (holder.comment &&= mapComment(holder.comment, change)),
  });

  for (const guide of guides) {
    const change: Text['change'] = (apply) => void (guide.body = apply(guide.body, 'details'));
    add(
      { kind: 'guide', id: guide.id },
      scopes.get(guide) ?? global,
      { all: () => guide.body, change },
      () => new Set([guide.concept ?? '']),
    );
  }
  for (const group of groups) {
    if (group.comment)
      add({ kind: 'group', id: group.id }, scopes.get(group) ?? global, commentOf(group), () => new Set([group.title]));
  }
  for (const header of headers) if (header.comment) add({ kind: 'header', id: header.file }, global, commentOf(header));
  for (const symbol of symbols) {
    if (!symbol.comment) continue;
    const scope = entityById.get(symbol.id) ?? entityById.get(symbol.parent ?? '') ?? global;
    add({ kind: 'symbol', id: symbol.id }, scope, commentOf(symbol), () => ownNamesOf(symbol, scope));
  }
  const inSections = symbols.filter(({ sectionText }) => sectionText);
  for (const members of grouped(inSections, ({ sectionText }) => sectionText).values()) {
    const [first] = members;
    if (!first) continue;
    const all = () => first.sectionText ?? [];
    const change: Text['change'] = (apply) => {
      const text = apply(all(), 'details');
      for (const member of members) member.sectionText = text;
    };
    const parent = entityById.get(first.parent ?? '');
    // The global namespace has no page of its own, and the header's shows the section too.
    const self: Owner['self'] = parent ? { kind: 'symbol', id: parent.symbol.id } : { kind: 'header', id: first.file };
    add(self, parent ?? global, { all, change });
  }
  return texts;
}

/** Its own name and its class's, which would link to the page that is open, and all its parameters. */
function ownNamesOf({ name, parts, comment }: ApiSymbol, scope: Entity): Set<string> {
  const named = [parts.parameters, parts.templateParameters, comment?.parameters, comment?.templateParameters];
  const names = new Set([name, ...named.flatMap((list) => list?.map((one) => one.name ?? '') ?? [])]);
  for (let at = scope.parent; at?.kind === 'class'; at = at.parent) {
    if (at === scope.parent) names.add(at.name);
    for (const parameter of at.declaration.template?.parameters ?? []) names.add(parameter.name ?? '');
  }
  return names;
}

class Linker {
  /** A name is linked once in a paragraph. */
  private linked = new Set<string | undefined>();

  constructor(
    private readonly owner: Owner,
    private readonly autolinks: Autolinks,
    private readonly references: References,
    private readonly graphs: Graphs['graphs'],
  ) {}

  link(prose: Prose[], isList: boolean): Prose[] {
    this.linked.clear();
    return mapProse(prose, (node) => this.replace(node, isList));
  }

  private replace(node: Prose, isList: boolean): Prose[] | undefined {
    if (typeof node === 'string') {
      const found = isList ? this.autolinks.inList(node) : this.autolinks.inText(node);
      return found?.flatMap((one) =>
        typeof one !== 'string' && one.type === 'link' && !this.isFirst(one.target, isList) ? one.children : [one],
      );
    }
    if (isBlock(node)) this.linked.clear();
    if (isPending(node)) return this.resolved(node);
    if (node.type === 'code' && node.language === 'graphviz') this.graphs.set(node, this.linksOfGraph(node));
    if (node.type === 'link') return node.target ? [node] : node.children;
    if (node.type === 'heading') return [{ ...node, children: this.onlyReferences(node.children) }];
    if (node.type === 'callout' && node.title === FIELD_TITLES.see)
      return [{ ...node, children: this.link(node.children, true) }];
    if (node.type !== 'element' || node.tag !== 'code') return undefined;
    const [code, more] = node.children;
    if (typeof code !== 'string' || more) return [{ ...node, children: this.onlyReferences(node.children) }];
    const target = this.autolinks.find(code, isList ? 'list' : 'code');
    return [target && this.isFirst(target, isList) ? { type: 'link', target, children: [node] } : node];
  }

  private linksOfGraph({ text, place }: CodeBlock): Map<string, LinkTarget> {
    const links = [...text.matchAll(/\b(?:URL|href) *= *"[\\@]ref +([^"\n]+)"/g)].flatMap(([, written = '']) => {
      const found = this.references.resolve(pendingLink('ref', written.trim(), place), this.owner);
      return found ? [[written.trim(), found.target] as const] : [];
    });
    return new Map(links);
  }

  private onlyReferences(prose: Prose[]): Prose[] {
    return mapProse(prose, (node) => (isPending(node) ? this.resolved(node) : undefined));
  }

  private isFirst(target: LinkTarget | undefined, isList: boolean): boolean {
    const key = target && ('id' in target ? target.id : target.url);
    return isList || (!this.linked.has(key) && !!this.linked.add(key));
  }

  private resolved(link: PendingLink): Prose[] {
    if (link.form === 'sphinx') return this.references.sphinx.resolve(link as SphinxLink, this.owner);
    const { reference } = link;
    const found = this.references.resolve(link, this.owner);
    const shown = reference.replace(/^#/, '').replaceAll('#', '::');
    const isCode = found?.target.kind === 'symbol' && !found.target.anchor;
    const fallback = found?.title ?? (isCode ? element('code', [shown]) : shown);
    const children = link.children.length > 0 || link.form === 'address' ? link.children : [fallback];
    return [{ type: 'link', reference, ...(found && { target: found.target }), children }];
  }
}
