import { anchorOf, pageOf } from '../model/address.ts';
import type { Prose } from '../model/comment.ts';
import { plainText } from '../model/code.ts';
import type { BaseClass, Parameter } from '../model/declaration.ts';
import type { Header } from '../model/header.ts';
import type { Model } from '../model/model.ts';
import { plainProse, proseOf, walkProse } from '../model/prose.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { Guide } from '../model/topic.ts';
import { grouped } from '../support/grouped.ts';

const MEMBER_KINDS: Partial<Record<ApiSymbol['kind'], string>> = {
  function: 'function',
  variable: 'variable',
  alias: 'typedef',
  enum: 'enumeration',
  enumerator: 'enumvalue',
  macro: 'define',
};

const COMPOUND_KINDS = new Set(['namespace', 'class', 'concept']);

/** The model as a Doxygen tag file, with which other projects link into the site. */
export function tagFileOf(model: Model): string {
  const writer = new TagFileWriter(model.symbols);
  for (const guide of model.guides) writer.addGuide(guide);
  for (const { id, title, url, comment } of model.groups) {
    writer.add('group', id, url, [field('title', title), ...writer.anchorsIn(proseOf(comment), url)]);
  }
  for (const header of model.headers) writer.addHeader(header);
  for (const symbol of model.symbols) if (COMPOUND_KINDS.has(symbol.kind)) writer.addScope(symbol);
  for (const symbol of model.symbols) if (isScopedEnum(symbol)) writer.addEnumerators(symbol);
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<tagfile>\n${writer.compounds.join('')}</tagfile>\n`;
}

class TagFileWriter {
  readonly compounds: string[] = [];
  private readonly byId: Map<string, ApiSymbol>;
  private readonly children: Map<string | undefined, ApiSymbol[]>;
  /** What each header declares outside classes. Only so does Doxygen find it in a namespace that the reader reopens. */
  private readonly inHeader: Map<string, ApiSymbol[]>;
  /** Labels have one namespace, and Doxygen warns of each that it meets twice. */
  private readonly labels = new Set<string>();

  constructor(symbols: ApiSymbol[]) {
    this.byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
    const nameable = symbols.filter(isNameable);
    const free = nameable.filter(({ parent }) => !parent || this.byId.get(parent)?.kind === 'namespace');
    this.children = grouped(nameable, ({ parent }) => parent);
    this.inHeader = grouped(free, ({ file }) => file);
  }

  add(kind: string, name: string, url: string, rest: string[]): void {
    const lines = [field('name', name), field('filename', url), ...rest].map((line) => `    ${line}\n`);
    this.compounds.push(`  <compound kind="${kind}">\n${lines.join('')}  </compound>\n`);
  }

  /** A page has one name. Its others are anchors, whose empty `anchor` tells tparam that they mean the top. */
  addGuide({ id, labels = [], title, url, body }: Guide): void {
    const [name = id, ...others] = new Set([...labels, id]);
    const aliases = others.flatMap((label) => this.anchor(label, url, { title, anchor: '' }));
    this.add('page', name, url, [field('title', title), ...aliases, ...this.anchorsIn(body, url)]);
  }

  /** Doxygen finds a file by its bare name, and then compares the end of its path. */
  addHeader({ file, url, comment }: Header): void {
    const start = file.lastIndexOf('/') + 1;
    const rest = [...this.contents(this.inHeader.get(file)), ...this.anchorsIn(proseOf(comment), url)];
    this.add('file', file.slice(start), url, [field('path', `/${file.slice(0, start)}`), ...rest]);
  }

  addScope(symbol: ApiSymbol): void {
    if (!isNameable(symbol) || this.nameOf(symbol).includes('>::')) return;
    // Doxygen warns of each member that it cannot tell from that of another specialization.
    if (symbol.primary) return this.add(compoundKind(symbol), this.nameOf(symbol), symbol.url, []);
    const { bases = [] } = symbol.parts;
    const templateParameters = symbol.kind === 'class' ? (symbol.parts.templateParameters ?? []) : [];
    this.add(compoundKind(symbol), this.nameOf(symbol), symbol.url, [
      ...templateParameters.map((parameter) => field('templarg', parameterText(parameter))),
      ...this.basesOf(symbol, bases),
      ...this.contents(this.children.get(symbol.id)),
      ...this.anchorsIn(proseOf(symbol.comment), symbol.url),
    ]);
  }

  /** Doxygen gives a nested `enumvalue` an anchor of its own making. As members of a class they keep ours. */
  addEnumerators(symbol: ApiSymbol): void {
    this.add('struct', this.nameOf(symbol), symbol.url, this.contents(this.children.get(symbol.id)));
  }

  anchorsIn(prose: Prose[], url: string): string[] {
    const anchors: string[] = [];
    walkProse(prose, (node) => {
      if (typeof node === 'string' || (node.type !== 'anchor' && node.type !== 'heading')) return;
      const title = node.type === 'heading' ? plainProse(node.children) : undefined;
      anchors.push(...this.anchor(node.id, url, { title }));
    });
    return anchors;
  }

  private anchor(label: string, url: string, attributes: Attributes): string[] {
    if (this.labels.has(label)) return [];
    this.labels.add(label);
    return [field('docanchor', label, { file: pageOf(url), ...attributes })];
  }

  /** A listed class that is reached through a hidden base counts as a base too. */
  private basesOf({ inherited = [] }: ApiSymbol, bases: BaseClass[]): string[] {
    const reached = new Set<string>();
    const reach = (id: string | undefined) => {
      if (id === undefined || reached.has(id)) return;
      reached.add(id);
      for (const base of this.byId.get(id)?.parts.bases ?? []) reach(base.id);
    };
    for (const { id } of bases) reach(id);
    const indirect = inherited.flatMap(({ from }) => (reached.has(from) ? [] : [{ id: from, access: 'public' }]));
    return [...bases, ...indirect].flatMap(({ id = '', access }) => {
      const base = this.byId.get(id);
      return base ? field('base', this.nameOf(base), { protection: access === 'public' ? undefined : access }) : [];
    });
  }

  private contents(symbols: ApiSymbol[] = []): string[] {
    return symbols.flatMap((symbol) => {
      if (symbol.kind === 'class') return field('class', this.nameOf(symbol), { kind: compoundKind(symbol) });
      if (COMPOUND_KINDS.has(symbol.kind)) return field(symbol.kind, this.nameOf(symbol));
      if (symbol.kind !== 'enum') return this.member(symbol);
      const values = this.children.get(symbol.id) ?? [];
      if (!isScopedEnum(symbol)) return [symbol, ...values].flatMap((one) => this.member(one));
      const nested = values.map(({ name, url }) =>
        field('enumvalue', name, { file: pageOf(url), anchor: anchorOf(url) ?? '' }),
      );
      return this.member(symbol, nested);
    });
  }

  private member({ kind, name, url, parts, access, comment }: ApiSymbol, nested: string[] = []): string[] {
    if (!MEMBER_KINDS[kind] || !STARTS_A_NAME.test(name)) return [];
    const parameters = parts.parameters?.map(parameterText);
    const fields = [
      field('type', plainText(parts.type)),
      field('name', name),
      field('anchorfile', pageOf(url)),
      field('anchor', anchorOf(url) ?? ''),
      field('arglist', parameters ? `(${parameters.join(', ')}) ${plainText(parts.suffix)}`.trim() : ''),
      ...nested,
      ...this.anchorsIn(proseOf(comment), url),
    ];
    return [`<member${attributesText({ kind: MEMBER_KINDS[kind], protection: access })}>${fields.join('')}</member>`];
  }

  /** With the arguments of each specialization on the way, spaced as Doxygen spaces them. */
  private nameOf({ name, qualifiedName, parent, primary, parts }: ApiSymbol): string {
    const scope = this.byId.get(parent ?? '');
    const pattern =
      primary && parts.templateArguments ? `< ${parts.templateArguments.map(plainText).join(', ')} >` : '';
    return (scope?.kind === 'class' ? `${this.nameOf(scope)}::${name}` : qualifiedName) + pattern;
  }
}

const STARTS_A_NAME = /^[\p{L}_~]/u;

/** An enumeration with no name still gives its enumerators. */
function isNameable({ kind, name, primary, parts }: ApiSymbol): boolean {
  return (
    kind === 'enum' ||
    (STARTS_A_NAME.test(name) && (!(primary ?? parts.templateArguments) || (kind === 'class' && primary !== undefined)))
  );
}

function isScopedEnum({ kind, parts }: ApiSymbol): boolean {
  return kind === 'enum' && /class|struct/.test(parts.keyword ?? '');
}

function compoundKind({ kind, parts }: ApiSymbol): string {
  return kind === 'class' ? (parts.keyword ?? 'class') : kind;
}

function parameterText({ type, name = '', suffix }: Parameter): string {
  return `${plainText(type)} ${name}${plainText(suffix)}`.trim();
}

type Attributes = Record<string, string | undefined>;

function attributesText(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(value)}"`))
    .join('');
}

function field(name: string, text: string, attributes: Attributes = {}): string {
  return `<${name}${attributesText(attributes)}>${escapeXml(text)}</${name}>`;
}

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string): string {
  // XML has no spelling for most control characters.
  return text.replace(/[&<>"\p{Cc}]/gu, (character) => XML_ESCAPES[character] ?? ' ');
}
