// What the addresses that authors write become, in any markup.
import type { Link, Prose } from '../model/comment.ts';
import type { Place } from '../model/place.ts';
import { type CommentHost, pendingLink, unlinked } from './types.ts';

const SAFE_SCHEMES = new Set(['http', 'https', 'ftp', 'ftps', 'mailto', 'irc', 'ircs', 'news', 'tel']);

/** An address with any other scheme than the known safe ones leads nowhere. */
export function linkAt(written: string, place: Place, host: CommentHost): Link {
  // Browsers skip white space and control characters in a scheme.
  const address = written.replace(/\p{Cc}/gu, '').trim();
  const scheme = /^([a-z][a-z\d+.-]*):(?!:)/i.exec(address.replace(/\s/g, ''))?.[1]?.toLowerCase();
  if (scheme && !SAFE_SCHEMES.has(scheme)) {
    host.report('unsafe-content', place, `a link with the scheme "${scheme}:" is left out`);
    return unlinked([]);
  }
  if (!scheme && !address.startsWith('//')) return pendingLink('address', address, place);
  const url = (scheme ? address : `https:${address}`).replaceAll(' ', '%20');
  return { type: 'link', target: { kind: 'external', url }, children: [] };
}

/** An image of the project. A site loads nothing from another host, so one that lives there becomes a link. */
export function imageAt(address: string, alt: string, place: Place, host: CommentHost, document?: string): Prose {
  if (/^https?:\/\//i.test(address)) {
    return { type: 'link', target: { kind: 'external', url: address }, children: [alt || 'image'] };
  }
  const source = host.imageAddress(address, place, document);
  return source ? { type: 'image', source, alt } : alt;
}

/** An `iframe`, mostly of a video, becomes a link for the same reason. */
export function frameAt({ src = '', title }: Partial<Record<string, string>>): Link | undefined {
  if (!/^https?:\/\/\S+$/i.test(src)) return undefined;
  return { type: 'link', target: { kind: 'external', url: src }, children: [title || src] };
}
