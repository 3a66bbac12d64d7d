import { FIXED_PAGES } from '../../model/address.ts';
import { plainText } from '../../model/code.ts';
import type { Comment, LinkTarget, Prose } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { layOutSignature } from '../../model/signature-layout.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Entity } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import { asParagraph, plainBrief } from '../brief.ts';
import { symbolList } from '../constructs.ts';
import type { SphinxLink } from '../types.ts';
import type { Owner } from './owner.ts';
import type { LinkContext, Targets } from './targets.ts';

const SIGNATURE_WIDTH = 76;

const linkTo = (target: LinkTarget, children: Prose[]): Prose => ({ type: 'link', target, children });
const linkToSymbol = ({ id }: ApiSymbol, text: string) => linkTo({ kind: 'symbol', id }, [element('code', [text])]);

/**
 * What a directive of Breathe shows: signatures and briefs, which lead to the pages that have the rest. `named` are
 * the entities that its argument means. It gives nothing when the argument means nothing.
 */
export function showBreathe(
  link: SphinxLink,
  named: Entity[],
  owner: Owner,
  targets: Targets,
  context: LinkContext,
): Prose[] | undefined {
  const { shows = '', members, contentOnly } = link.breathe ?? {};
  // Guides are linked last. A comment may come before the one whose brief it shows.
  const briefOf = (comment?: Comment) =>
    owner.self.kind === 'guide' && comment?.brief.length ? comment.brief : [plainBrief(comment)].filter(Boolean);
  const entryOf = (symbol: ApiSymbol, more: Prose[] = []) => ({
    signatures: [[linkTo({ kind: 'symbol', id: symbol.id }, [signatureOf(symbol)])]],
    blocks: asParagraph(briefOf(symbol.comment)).concat(more),
  });
  const listOf = (symbols: ApiSymbol[]) =>
    symbols.length > 0 ? [symbolList(symbols.map((symbol) => entryOf(symbol)))] : [];
  const topic = (target: LinkTarget, title: Prose, comment: Comment | undefined, symbols: ApiSymbol[]) => {
    const brief = briefOf(comment);
    const head = [element('strong', [linkTo(target, [title])]), ...(brief.length > 0 ? [' — ', ...brief] : [])];
    return [...asParagraph(contentOnly ? [] : head), ...listOf(symbols)];
  };

  if (shows === 'index') return asParagraph([linkTo({ kind: 'external', url: FIXED_PAGES.reference }, ['Reference'])]);
  const contents = contentsOf(context);
  if (shows === 'group') {
    // Doxygen's XML has one file for a group whatever its case, so manuals get away with another.
    const { id, title, comment } =
      contents.groups.get(link.reference) ?? contents.groups.get(link.reference.toLowerCase()) ?? {};
    return id === undefined
      ? undefined
      : topic({ kind: 'group', id }, title ?? id, comment, contents.inGroup.get(id) ?? []);
  }
  if (shows === 'page') {
    const found = targets.labels.get(link.reference === 'index' ? 'mainpage' : link.reference);
    return found && asParagraph([linkTo(found.target, [found.title ?? link.reference])]);
  }
  if (shows === 'file') {
    const target = targets.headers(link.reference)[0]?.target;
    if (target?.kind !== 'header') return undefined;
    return topic(
      target,
      element('code', [target.id]),
      contents.headers.get(target.id)?.comment,
      contents.inFile.get(target.id) ?? [],
    );
  }
  const [first] = named;
  if (!first) return undefined;
  const chosen = ({ children }: Entity) =>
    children
      .filter((one) => !one.hidden && !one.primary && (!members?.length || members.includes(one.name)))
      .map(({ symbol }) => symbol);
  if (first.kind === 'namespace') {
    const { id, qualifiedName, comment } = first.symbol;
    return topic({ kind: 'symbol', id }, element('code', [qualifiedName]), comment, chosen(first));
  }
  const showsMembers = (entity: Entity) => entity.kind === 'enum' || members !== undefined;
  return [
    symbolList(
      named.map((entity) => entryOf(entity.symbol, showsMembers(entity) ? memberNames(entity, chosen(entity)) : [])),
    ),
  ];
}

/** In lines, with the declared name in bold. */
function signatureOf({ name, parts }: ApiSymbol): Prose {
  const declared = { text: name };
  const code = layOutSignature([declared], parts, SIGNATURE_WIDTH);
  const at = code.indexOf(declared);
  return element(
    'code',
    [plainText(code.slice(0, at)), element('strong', [name]), plainText(code.slice(at + 1))].filter(Boolean),
  );
}

/** One link for each public name, however many overloads it has. */
function memberNames({ kind, name }: Entity, members: ApiSymbol[]): Prose[] {
  const open = members.filter((member) => !member.access && member.name && member.name.replace('~', '') !== name);
  const links = [...grouped(open, (member) => member.name)].flatMap(([text, [first]]) =>
    first ? [', ', linkToSymbol(first, text)] : [],
  );
  return asParagraph(links.length > 0 ? [kind === 'enum' ? 'Values: ' : 'Members: ', ...links.slice(1)] : []);
}

const known = new WeakMap<LinkContext, ReturnType<typeof findContents>>();

function contentsOf(context: LinkContext) {
  if (!known.has(context)) known.set(context, findContents(context));
  return known.get(context)!;
}

function findContents({ library, groups, headers }: LinkContext) {
  const listed = library.entities.filter(({ hidden, primary, kind }) => !hidden && !primary && kind !== 'namespace');
  const inGroup = new Map<string, ApiSymbol[]>(groups.map(({ id }) => [id, []]));
  for (const { symbol } of listed) for (const id of symbol.groups ?? []) inGroup.get(id)?.push(symbol);
  const outermost = listed.filter(({ parent }) => parent?.kind === 'namespace').map(({ symbol }) => symbol);
  return {
    inGroup,
    inFile: grouped(outermost, ({ file }) => file),
    groups: new Map([
      ...groups.map((group) => [group.id.toLowerCase(), group] as const),
      ...groups.map((group) => [group.id, group] as const),
    ]),
    headers: new Map(headers.map((header) => [header.file, header])),
  };
}
