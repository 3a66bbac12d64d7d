import { relativeUrl } from '../../model/address.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { Model } from '../../model/model.ts';

/** A Markdown page has the address of its HTML twin, but for the ending. */
export function markdownUrl(url: string): string {
  return url.replace(/\.html(?=#|$)/, '.md');
}

/** The links of one page. */
export interface Links {
  to(url: string): string;
  toTarget(target: LinkTarget): string | undefined;
}

export function linksOf(model: Model): (page: string) => Links {
  const byId = (items: { id: string; url: string }[]) => new Map(items.map(({ id, url }) => [id, url]));
  const urls = {
    symbol: byId(model.symbols),
    group: byId(model.groups),
    guide: byId(model.guides),
    concept: byId(model.concepts),
    header: new Map(model.headers.map(({ file, url }) => [file, url])),
  };
  return (page) => {
    const to = (url: string) => markdownUrl(relativeUrl(page, url));
    const toTarget = (target: LinkTarget) => {
      if (target.kind === 'external') return target.url;
      const url = urls[target.kind].get(target.id);
      return url && to(target.anchor ? url.replace(/#.*|$/, () => `#${target.anchor}`) : url);
    };
    return { to, toTarget };
  };
}
