import { anchorOf, FIXED_PAGES, pageOf, relativeUrl } from '../model/address.ts';
import type { Model } from '../model/model.ts';
import { html } from '../support/html.ts';

/**
 * Where each redirect ends, by its address. A file of the site always wins over a redirect, also on a disk that
 * ignores case. One that leads to no page leads home.
 */
export function resolveRedirects({ redirects = [] }: Model, files: Iterable<string>): Map<string, string> {
  const resolved = new Map<string, string>();
  if (redirects.length === 0) return resolved;
  const present = new Set(files);
  const taken = new Set([...present].map((path) => path.toLowerCase()));
  const next = new Map(redirects.toReversed().map(({ from, to }) => [from, to]));
  for (const { from, to } of redirects) {
    if (taken.has(from.toLowerCase())) continue;
    taken.add(from.toLowerCase());
    const passed = new Set([from]);
    let target: string | undefined = to;
    while (target !== undefined && !present.has(pageOf(target))) {
      const page = pageOf(target);
      target = passed.has(page) ? undefined : next.get(page);
      passed.add(page);
    }
    resolved.set(from, target ?? FIXED_PAGES.home);
  }
  return resolved;
}

/** A page that needs nothing of its host. A refresh alone would lose the anchor, so a script goes first. */
export function redirectHtml(from: string, to: string, title = 'This page has moved'): string {
  const href = relativeUrl(from, to);
  const anchor = anchorOf(to) === undefined ? '+location.hash' : '';
  const head = [
    html`<meta charset="utf-8"><title>${title}</title>`,
    html`<link rel="icon" href="data:,"><link rel="canonical" href="${href}">`,
    html`<script>location.replace(document.querySelector("[rel=canonical]").href${anchor})</script>`,
    html`<meta http-equiv="refresh" content="0; url=${href}">`,
  ];
  return html`<!doctype html>\n<html lang="en"><head>${head}</head><body><a href="${href}">${title}</a></body></html>\n`
    .source;
}
