import { relativeUrl } from '../../model/address.ts';
import type { Code, CodeName } from '../../model/code.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { PageLink } from '../../pages/blocks.ts';
import type { PageData, ShownCode, SiteAddresses } from '../../pages/page.ts';
import { html, type Html, type HtmlPart } from '../../support/html.ts';
import { memoize } from '../../support/memoize.ts';
import { colourCpp, styled } from './colour.ts';
import { cppreferenceUrl } from './cppreference.ts';
import { listingHtml } from './listing.ts';
import type { Run } from './shiki.ts';

const MOST_FOLDERS = 32;
/** The pages of one folder share most of their links. */
const hrefsFrom = memoize((folder: string) => memoize((url: string) => hrefOf(folder, url)), MOST_FOLDERS);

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
    readonly page: PageData,
    protected readonly addresses: SiteAddresses,
  ) {
    this.hrefs = hrefsFrom(page.url.slice(0, page.url.lastIndexOf('/') + 1));
  }

  /** From this page to an address of the site; any other address stays as it is. */
  href(url: string): string {
    return url.startsWith(this.page.url) ? hrefOf(this.page.url, url) : this.hrefs(url);
  }

  anchor(url: string | undefined, content: HtmlPart): Html {
    return url === undefined || this.isInLink ? html`${content}` : html`<a href="${this.href(url)}">${content}</a>`;
  }

  link({ text, url, isCode }: PageLink): Html {
    return this.anchor(url, isCode ? html`<code>${breakable(text)}</code>` : text);
  }

  urlOf(target: LinkTarget): string | undefined {
    if (target.kind === 'external') return target.url;
    const url = this.addresses.of(target.kind, target.id);
    return url !== undefined && target.anchor ? `${url.replace(/#.*/, '')}#${target.anchor}` : url;
  }

  /** Code whose names are already resolved. */
  code(code: ShownCode): Html {
    const parts: HtmlPart[] = [];
    for (const part of code) {
      if (typeof part === 'string')
        parts.push(
          part.length > LONGEST_COMMON || part.includes('std::')
            ? colourCpp(part, this.standardName)
            : colourCommon(part),
        );
      else if ('declared' in part) parts.push(html`<b>${part.text}</b>`);
      else if (part.role === 'template-parameter') parts.push(parameterHtml(part.text));
      else if (part.role === 'unspecified') parts.push(html`<i class=u>unspecified</i>`);
      else {
        const url =
          part.id === undefined
            ? (part.url ?? cppreferenceUrl(part.external ?? ''))
            : this.addresses.of('symbol', part.id);
        parts.push(this.anchor(url === this.page.url ? undefined : url, part.text));
      }
    }
    return html`${parts}`;
  }

  /** The same, in the colours that Shiki found for its text. */
  painted(code: Code, runs: Run[]): Html {
    const parts: HtmlPart[] = [];
    let offset = 0;
    let next = 0;
    for (const part of code) {
      if (typeof part !== 'string') {
        parts.push(this.code([part]));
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
        parts.push(isInRun ? styled(run.style, text) : text);
        offset = stop;
      }
    }
    return html`${parts}`;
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

  listing(text: string, declared: Map<number, PageLink[]>): Html {
    return listingHtml(text, declared, (url, name) => this.anchor(url, name));
  }

  private readonly standardName = (name: string): Html | undefined => {
    const url = cppreferenceUrl(name);
    return url === undefined ? url : this.anchor(url, name);
  };
}

/** A long name may break after `::`, `/` or `_`. */
export const breakable = memoize((name: string): Html => {
  const pieces = name.length > 24 ? name.split(/(?<=::|[/_])(?=\w{2})/) : [name];
  return html`${pieces.map((piece, index) => [index > 0 && html`<wbr>`, piece])}`;
});
