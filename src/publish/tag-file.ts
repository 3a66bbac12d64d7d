import { anchorOf, pageOf } from '../model/address.ts';
import type { Prose } from '../model/comment.ts';
import { plainText } from '../model/code.ts';
import type { Model } from '../model/model.ts';
import { plainProse, walkProse } from '../model/prose.ts';
import type { ApiSymbol } from '../model/symbol.ts';

const MEMBER_KINDS: Partial<Record<ApiSymbol['kind'], string>> = {
  function: 'function',
  variable: 'variable',
  alias: 'typedef',
  enum: 'enumeration',
  enumerator: 'enumvalue',
  macro: 'define',
};

/** The model as a Doxygen tag file, with which other projects link into the site. */
export function tagFileOf(model: Model): string {
  const members = membersByOwner(model.symbols);
  const compounds: string[] = [];
  const add = (kind: string, name: string, url: string, rest: string[]) => {
    const lines = [field('name', name), field('filename', url), ...rest].map((line) => `    ${line}\n`);
    compounds.push(`  <compound kind="${kind}">\n${lines.join('')}  </compound>\n`);
  };

  for (const header of model.headers) add('file', header.file, header.url, members.get(`file ${header.file}`) ?? []);
  for (const symbol of model.symbols) {
    if (!isNameable(symbol) || !['namespace', 'class', 'concept'].includes(symbol.kind)) continue;
    const kind = symbol.kind === 'class' ? (symbol.parts.keyword ?? 'class') : symbol.kind;
    add(kind, symbol.qualifiedName, pageOf(symbol.url), members.get(symbol.id) ?? []);
  }
  for (const { id, title, url, comment } of model.groups) {
    add('group', id, url, [field('title', title), ...anchorsIn(comment?.details, url)]);
  }
  for (const { id, title, url, body } of model.guides) {
    add('page', id, url, [field('title', title), ...anchorsIn(body, url)]);
  }
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<tagfile>\n${compounds.join('')}</tagfile>\n`;
}

function isNameable(symbol: ApiSymbol): boolean {
  return /^[\p{L}_~]/u.test(symbol.name) && !symbol.primary && !symbol.parts.templateArguments;
}

/** Keyed by the id of a scope, or by `file NAME` for what stands at global scope. */
function membersByOwner(symbols: ApiSymbol[]): Map<string, string[]> {
  const enums = new Map(symbols.filter(({ kind }) => kind === 'enum').map((symbol) => [symbol.id, symbol]));
  const members = new Map<string, string[]>();
  for (const symbol of symbols) {
    const kind = MEMBER_KINDS[symbol.kind];
    if (!kind || !isNameable(symbol)) continue;
    // Doxygen lists an enumerator in the scope that holds its enumeration.
    const placed = enums.get(symbol.parent ?? '') ?? symbol;
    const owner = placed.parent ?? `file ${placed.file}`;
    if (!members.has(owner)) members.set(owner, []);
    members.get(owner)?.push(member(kind, symbol));
  }
  return members;
}

function member(kind: string, { name, url, parts, access }: ApiSymbol): string {
  const parameters = parts.parameters?.map((parameter) =>
    `${plainText(parameter.type)} ${parameter.name ?? ''}${plainText(parameter.suffix)}`.trim(),
  );
  const fields = [
    field('type', plainText(parts.type)),
    field('name', name),
    field('anchorfile', pageOf(url)),
    field('anchor', anchorOf(url) ?? ''),
    field('arglist', parameters ? `(${parameters.join(', ')}) ${plainText(parts.suffix)}`.trim() : ''),
  ];
  return `<member kind="${kind}"${access ? ` protection="${access}"` : ''}>${fields.join('')}</member>`;
}

function anchorsIn(prose: Prose[] | undefined, url: string): string[] {
  const anchors: string[] = [];
  walkProse(prose, (node) => {
    if (typeof node === 'string' || (node.type !== 'anchor' && node.type !== 'heading')) return;
    const title = node.type === 'heading' ? ` title="${escapeXml(plainProse(node.children))}"` : '';
    anchors.push(`<docanchor file="${escapeXml(url)}"${title}>${escapeXml(node.id)}</docanchor>`);
  });
  return anchors;
}

function field(name: string, text: string): string {
  return `<${name}>${escapeXml(text)}</${name}>`;
}

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string): string {
  // XML has no spelling for most control characters.
  return text.replace(/[&<>"\p{Cc}]/gu, (character) => XML_ESCAPES[character] ?? ' ');
}
