import { FIXED_PAGES } from '../model/address.ts';
import { VERSION_META } from '../model/versions.ts';
import { html } from '../support/html.ts';

/** Where a site is published, as far as that is known. */
export interface Publication {
  /** Ends in a slash. */
  address?: string;
  versionName?: string;
}

export function publicationOf(siteUrl: string | undefined, versionName?: string): Publication {
  const address = siteUrl && escapedUrl(siteUrl).replace(/\/*$/, '/') + (versionName ? `${versionName}/` : '');
  return { address: address || undefined, versionName };
}

function escapedUrl(url: string): string {
  return URL.canParse(url) ? new URL(url).href : encodeURI(url);
}

export function canonicalUrl(address: string, page: string): string {
  return address + page.replace(/(^|\/)index\.html$/, '$1');
}

/** Adds what a page says of where it is published. */
export function withPublication(document: string, page: string, { address, versionName }: Publication): string {
  let tags = versionName ? html`<meta name="${VERSION_META}" content="${versionName}">`.source : '';
  if (address && page !== FIXED_PAGES.notFound) {
    tags += html`<link rel="canonical" href="${canonicalUrl(address, page)}">`.source;
  }
  return address && page === FIXED_PAGES.notFound
    ? withBase(withHead(document, tags), new URL(address).pathname)
    : withHead(document, tags);
}

/** A host shows the 404 page at any depth, so its links must start from the site's root. */
export function withBase(document: string, root: string): string {
  return withHead(document, html`<base href="${root}">`.source);
}

/** Puts `tags` before the first element of the head that can hold an address. */
export function withHead(document: string, tags: string): string {
  return tags ? document.replace(/<link\b|<script\b|<\/head>/, (next) => tags + next) : document;
}
