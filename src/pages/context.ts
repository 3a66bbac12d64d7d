import { anchorOf, pageOf } from '../model/address.ts';
import type { Place } from '../model/place.ts';
import type { PageLink } from './blocks.ts';
import type { SiteIndex } from './site-index.ts';

/** What the parts of one page share while it is being put together. */
export class PageContext {
  readonly anchors = new Set<string>();

  constructor(
    readonly index: SiteIndex,
    readonly url: string,
    private readonly repositoryUrl: string | undefined,
  ) {}

  holds({ url }: { url: string }): boolean {
    return pageOf(url) === this.url;
  }

  /** The anchors of these that are on this page and not yet given out. */
  claim(owners: readonly ({ url: string } | undefined)[]): string[] {
    const claimed: string[] = [];
    for (const owner of owners) {
      const anchor = owner && this.holds(owner) ? anchorOf(owner.url) : undefined;
      if (anchor === undefined || this.anchors.has(anchor)) continue;
      this.anchors.add(anchor);
      claimed.push(anchor);
    }
    return claimed;
  }

  /** A line in the repository when one is configured, else in the listing. */
  sourceLink({ file, line }: Place): PageLink | undefined {
    const header = this.index.header(file);
    if (!header) return undefined;
    const url = this.repositoryLink(file, line) ?? `${header.sourceUrl}#L${line}`;
    return { text: `${file.slice(file.lastIndexOf('/') + 1)}:${line}`, url };
  }

  repositoryLink(file: string, line: number): string | undefined {
    if (this.repositoryUrl === undefined) return undefined;
    const path = nameInRepository(this.repositoryUrl, file, this.index.header(file)?.localName)
      .split('/')
      .map(encodeURIComponent)
      .join('/');
    return this.repositoryUrl.replaceAll('{file}', path).replaceAll('{line}', String(line));
  }
}

/** Of a header's two names the longer, unless the address already has the folders by which they differ. */
function nameInRepository(address: string, file: string, localName = file): string {
  const [short, long] = file.length < localName.length ? [file, localName] : [localName, file];
  return address.includes(`/${long.slice(0, -short.length)}{file}`) ? short : long;
}
