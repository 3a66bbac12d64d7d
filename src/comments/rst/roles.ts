import { FIXED_PAGES } from '../../model/address.ts';
import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import { element } from '../../model/prose.ts';
import { linkAt } from '../addresses.ts';
import { paragraphText } from '../brief.ts';
import { unlinked } from '../types.ts';
import { normalName, type RstDocument } from './document.ts';
import { splitTitle, unescaped, withBackslashes } from './escapes.ts';
import { placeOf } from './lines.ts';
import { rawHtml, withRawHtml } from './raw-html.ts';

/** The roles that only set a font. */
const FONTS = new Map(
  Object.entries({
    em: 'emphasis dfn mailheader mimetype manpage',
    strong: 'strong command program guilabel menuselection makevar',
    code: 'literal file samp regexp envvar option token keyword confval',
    cite: 'title-reference title t',
    kbd: 'kbd',
    sub: 'sub subscript',
    sup: 'sup superscript',
    span: 'index abbr abbreviation acronym',
  }).flatMap(([tag, names]) => names.split(' ').map((name) => [name, tag])),
);
const SYMBOL_ROLE = /^(?:(?:cpp|c):\w+|class|struct|union|func|member|var|type|concept|enum|enumerator|macro|data)$/;
/** Those of Python, CMake and the like, whose names mean nothing here. */
const OTHER_DOMAIN = /^(?:(?:py|js|rst|cmake):\w+|meth|mod|attr|obj|exc|const)$/;
const DOCUMENT_ROLES = new Map(
  Object.entries({ doc: 'doc', ref: 'ref', numref: 'ref', eq: 'ref', any: 'any', term: 'term' } as const),
);

/** Interpreted text. `marked` is as `escapesMarked` gives it. */
export function applyRole(written: string | undefined, marked: string, place: Place, document: RstDocument): Prose[] {
  const own = document.roles.get(written?.toLowerCase() ?? '');
  const role = own?.base ?? written?.toLowerCase().replace(/^(?:external(?:\+\w+)?:)?(?:std:)?/, '');
  const text = unescaped(marked).replaceAll('\n', ' ');
  const code = withBackslashes(marked).replaceAll('\n', ' ');
  // Authors who know Markdown mean code by single backticks, and most of a C++ manual's are names.
  if (role === undefined) return [element('code', [text])];
  if (role === '') return [text];
  if (role === 'math') return [{ type: 'formula', tex: code, display: false }];
  if (/^(?:code|(?:cpp:|c:)?t?expr)$/.test(role)) return [element('code', [code])];
  if (role === 'raw') {
    const blocks = own?.format?.includes('html') ? withRawHtml([rawHtml(code, place, document)], document) : [];
    return blocks.flatMap((node) => paragraphText(node) ?? [node]);
  }
  const font = FONTS.get(role);
  if (font)
    return [element(font, [/^(?:index|option)$/.test(role) ? titleOf(marked) : text.replaceAll(' --> ', ' ‣ ')])];
  const kind = DOCUMENT_ROLES.get(role);
  if (kind) return documentReference(kind, role === 'eq' ? `equation ${marked}` : marked, place, document);
  if (SYMBOL_ROLE.test(role) || OTHER_DOMAIN.test(role)) return [symbolReference(role, marked, place, document)];
  const link = addressRole(role, marked, place, document);
  if (!link) document.host.unknownCommand(`:${role}:`, placeOf(place));
  return [link ?? titleOf(marked)];
}

function titleOf(marked: string): string {
  const { title, target } = splitTitle(marked);
  return unescaped(title || target);
}

function documentReference(
  kind: 'doc' | 'ref' | 'any' | 'term',
  marked: string,
  place: Place,
  document: RstDocument,
): Prose[] {
  // In these a space before the bracket is optional.
  const { title, target } = splitTitle(kind === 'any' ? marked : marked.replace(/(?<=[^\s\0])<(?=[^<>]+>$)/, ' <'));
  const name = unescaped(target);
  const text = title && !/%s|\{(?:number|name)\}/.test(title) ? unescaped(title) : undefined;
  if (name.startsWith('!')) return [name.slice(1)];
  if (kind === 'term') return [document.link(kind, `term ${normalName(name)}`, place, [text ?? name])];
  if (kind === 'ref' && /^(?:genindex|modindex|search)$/.test(name)) {
    // The reference is the one index of this site, and every page has the search.
    const children = [text ?? 'Index'];
    if (name === 'genindex')
      return [{ type: 'link', target: { kind: 'external', url: FIXED_PAGES.reference }, children }];
    return text ? [text] : [];
  }
  return [document.link(kind, name, place, text ? [text] : [])];
}

/** `~` shows only the last part of a name, and `!` makes no link. */
function symbolReference(role: string, marked: string, place: Place, document: RstDocument): Prose {
  const { title, target } = splitTitle(marked);
  const [, mark, name = ''] = /^([~!]?)\.?(.*)/s.exec(unescaped(target)) ?? [];
  const short = mark === '~' ? name.replace(/^(?:\w+(?:<[^<>]*>)?(?:::|\.))+/, '') : name;
  const isCall = /(?:func|meth)$/.test(role) && !short.endsWith(')');
  const code = element('code', [title ? unescaped(title) : isCall ? `${short}()` : short]);
  const isOurs = SYMBOL_ROLE.test(role) && (role.includes(':') || document.domain !== 'py');
  return isOurs && mark !== '!' ? document.link('symbol', name, place, [code]) : unlinked([code]);
}

const NUMBERED_LINKS = new Map([
  ['rfc', { url: 'https://datatracker.ietf.org/doc/html/rfc%s', caption: 'RFC %s' }],
  ['pep', { url: 'https://peps.python.org/%s', caption: 'PEP %s' }],
]);

function addressRole(role: string, marked: string, place: Place, document: RstDocument): Prose | undefined {
  const pattern =
    role === 'download'
      ? { url: '%s', caption: '%s' }
      : (document.settings.linkRoles?.get(role) ?? NUMBERED_LINKS.get(role));
  if (!pattern) return undefined;
  const { title, target } = splitTitle(marked);
  const filled = (text: string) => text.replace('%s', () => unescaped(target));
  const children = [title ? unescaped(title) : filled(pattern.caption ?? pattern.url)];
  const file = role === 'download' && !target.includes('://');
  if (!file) return { ...linkAt(filled(pattern.url), placeOf(place), document.host), children };
  const url = document.host.downloadAddress(unescaped(target), placeOf(place), document.start.file);
  return url ? { type: 'link', target: { kind: 'external', url }, children } : unlinked(children);
}
