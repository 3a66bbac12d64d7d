import { relativeUrl } from '../../model/address.ts';
import type { Code, CodeName } from '../../model/code.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { PageLink } from '../../pages/blocks.ts';
import type { PageData, ShownCode, SiteAddresses } from '../../pages/page.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { memoize } from '../../support/memoize.ts';
import { colourCpp, styled } from './colour.ts';
import { cppreferenceUrl } from './cppreference.ts';
import { listingHtml } from './listing.ts';
import type { Run } from './shiki.ts';

const MOST_FOLDERS = 32;
/** The pages of one folder share most of their links. */
const hrefsFrom = memoize((folder: string) => memoize((url: string) => escapeHtml(hrefOf(folder, url))), MOST_FOLDERS);

/** The text between the names of a signature, such as `template <class `, comes again and again. */
const LONGEST_COMMON = 80;
const colourCommon = memoize((text: string) => colourCpp(text));
const parameterHtml = memoize((name: string) => styled('p', name));

const hrefOf = (from: string, url: string) => (/^(?:[a-z][\w+.-]*:|\/|#)/i.test(url) ? url : relativeUrl(from, url));

/** The links and the C++ of one page, as HTML. */
export class CodeMarkup {
  protected isInLink = false;

  private readonly hrefs: (url: string) => string;
  /** What one example of the page has settled holds for the later ones. */
  private readonly exampleNames = new Map<string, string>();

  constructor(
    protected readonly page: PageData,
    protected readonly addresses: SiteAddresses,
  ) {
    this.hrefs = hrefsFrom(page.url.slice(0, page.url.lastIndexOf('/') + 1));
  }

  /** From this page to an address of the site; any other address stays as it is. */
  href(url: string): string {
    return hrefOf(this.page.url, url);
  }

  anchor(url: string | undefined, html: string): string {
    return url === undefined || this.isInLink ? html : `<a href="${this.hrefAttribute(url)}">${html}</a>`;
  }

  /** `href`, escaped. */
  hrefAttribute(url: string): string {
    return url.startsWith(this.page.url) ? escapeHtml(this.href(url)) : this.hrefs(url);
  }

  link({ text, url, isCode }: PageLink): string {
    return this.anchor(url, isCode ? `<code>${breakable(text)}</code>` : escapeHtml(text));
  }

  urlOf(target: LinkTarget): string | undefined {
    if (target.kind === 'external') return target.url;
    const url = this.addresses.of(target.kind, target.id);
    return url !== undefined && target.anchor ? `${url.replace(/#.*/, '')}#${target.anchor}` : url;
  }

  /** Code whose names are already resolved. */
  code(code: ShownCode): string {
    let html = '';
    for (const part of code) {
      if (typeof part === 'string')
        html +=
          part.length > LONGEST_COMMON || part.includes('std::')
            ? colourCpp(part, this.standardName)
            : colourCommon(part);
      else if ('declared' in part) html += `<b>${escapeHtml(part.text)}</b>`;
      else if (part.role === 'template-parameter') html += parameterHtml(part.text);
      else if (part.role === 'unspecified') html += '<i class=u>unspecified</i>';
      else {
        const url =
          part.id === undefined
            ? (part.url ?? cppreferenceUrl(part.external ?? ''))
            : this.addresses.of('symbol', part.id);
        html += this.anchor(url === this.page.url ? undefined : url, escapeHtml(part.text));
      }
    }
    return html;
  }

  /** The same, in the colours that Shiki found for its text. */
  painted(code: Code, runs: Run[]): string {
    let html = '';
    let offset = 0;
    let next = 0;
    for (const part of code) {
      if (typeof part !== 'string') {
        html += this.code([part]);
        offset += part.text.length;
        continue;
      }
      const [start, end] = [offset, offset + part.length];
      while (offset < end) {
        while ((runs[next]?.end ?? Infinity) <= offset) next++;
        const run = runs[next];
        const isInRun = run !== undefined && run.start <= offset;
        const stop = Math.min(end, (isInRun ? run.end : run?.start) ?? end);
        const text = part.slice(offset - start, stop - start);
        html += isInRun ? styled(run.style, text) : escapeHtml(text);
        offset = stop;
      }
    }
    return html;
  }

  /** Code as an author wrote it, with the names set apart that the plan could look up, and the standard ones. */
  withNames(text: string): Code {
    this.addresses.findNames(text, this.page.nameScope ?? '', this.exampleNames);
    const code: Code = [];
    let copied = 0;
    colourCpp(text, (written, offset) => {
      const name = text[offset - 1] === '.' || text.endsWith('->', offset) ? undefined : this.knownName(written);
      if (!name) return undefined;
      code.push(text.slice(copied, offset), name);
      copied = offset + name.text.length;
      return undefined;
    });
    return [...code, text.slice(copied)];
  }

  /** The longest start of a qualified name that has a page. */
  private knownName(written: string): CodeName | undefined {
    for (let end = written.length; end > 0; end = written.lastIndexOf('::', end - 1)) {
      const url = this.exampleNames.get(written.slice(0, end));
      if (url !== undefined) return { text: written.slice(0, end), url };
    }
    return written.startsWith('std::') ? { text: written, external: written } : undefined;
  }

  listing(text: string, declared: Map<number, PageLink[]>): string {
    return listingHtml(text, declared, (url, html) => this.anchor(url, html));
  }

  private readonly standardName = (name: string): string | undefined => {
    const url = cppreferenceUrl(name);
    return url && this.anchor(url, name);
  };
}

/** A long name may break after `::`, `/` or `_`. */
export const breakable = memoize((name: string): string => {
  const escaped = escapeHtml(name);
  return name.length > 24 ? escaped.replace(/(?:::|[/_])(?=\w{2})/g, '$&<wbr>') : escaped;
});
