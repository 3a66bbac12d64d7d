import { relativeUrl } from '../../model/address.ts';
import type { Code, CodeName } from '../../model/code.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { PageLink } from '../../pages/blocks.ts';
import type { PageData, ShownCode } from '../../pages/page.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { colourCpp, styled } from './colour.ts';
import { cppreferenceUrl } from './cppreference.ts';
import type { Run } from './shiki.ts';

const MOST_REMEMBERED = 20_000;
/** Pages of one folder mostly follow each other, and share most of their links. */
let recent = { folder: '', hrefs: new Map<string, string>() };
/** The text between the names of a signature, such as `template <class `, comes again and again. */
const fragments = new Map<string, string>();

function colourFragment(text: string): string {
  let html = fragments.get(text);
  if (html !== undefined) return html;
  if (fragments.size > MOST_REMEMBERED) fragments.clear();
  html = colourCpp(text);
  if (text.length < 80) fragments.set(text, html);
  return html;
}

/** The links and the C++ of one page, as HTML. */
export class CodeMarkup {
  protected isInLink = false;

  private readonly hrefs: Map<string, string>;

  constructor(protected readonly page: PageData) {
    const folder = page.url.slice(0, page.url.lastIndexOf('/') + 1);
    if (folder !== recent.folder || recent.hrefs.size > MOST_REMEMBERED) recent = { folder, hrefs: new Map() };
    this.hrefs = recent.hrefs;
  }

  /** From this page to an address of the site; any other address stays as it is. */
  href(url: string): string {
    return /^(?:[a-z][\w+.-]*:|\/|#)/i.test(url) ? url : relativeUrl(this.page.url, url);
  }

  anchor(url: string | undefined, html: string): string {
    return url === undefined || this.isInLink ? html : `<a href="${this.hrefAttribute(url)}">${html}</a>`;
  }

  /** `href`, escaped. */
  hrefAttribute(url: string): string {
    if (url.startsWith(this.page.url)) return escapeHtml(this.href(url));
    let href = this.hrefs.get(url);
    if (href === undefined) this.hrefs.set(url, (href = escapeHtml(this.href(url))));
    return href;
  }

  link({ text, url, isCode }: PageLink): string {
    return this.anchor(url, isCode ? `<code>${breakable(text)}</code>` : escapeHtml(text));
  }

  urlOf(target: LinkTarget): string | undefined {
    if (target.kind === 'external') return target.url;
    const url = this.page.references.targets.get(`${target.kind}:${target.id}`);
    return url !== undefined && target.anchor ? `${url.replace(/#.*/, '')}#${target.anchor}` : url;
  }

  /** Code whose names are already resolved. */
  code(code: ShownCode): string {
    let html = '';
    for (const part of code) {
      if (typeof part === 'string')
        html += part.includes('std::') ? colourCpp(part, this.standardName) : colourFragment(part);
      else if ('declared' in part) html += `<b>${escapeHtml(part.text)}</b>`;
      else if (part.role === 'template-parameter') html += styled('p', part.text);
      else if (part.role === 'unspecified') html += '<i class=u>unspecified</i>';
      else {
        const url =
          part.id === undefined
            ? (part.url ?? cppreferenceUrl(part.external ?? ''))
            : this.urlOf({ kind: 'symbol', id: part.id });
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
      const url = this.page.references.names.get(written.slice(0, end));
      if (url !== undefined) return { text: written.slice(0, end), url };
    }
    return written.startsWith('std::') ? { text: written, external: written } : undefined;
  }

  /** A header's text. Each line starts with its anchor, and the names that it declares lead to their pages. */
  listing(text: string, declared: Map<number, PageLink[]>): string {
    let line = 1;
    let lineEnd = text.indexOf('\n');
    const html = colourCpp(text.replace(/\n$/, ''), (name, offset) => {
      for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
      const links = declared.get(line);
      if (!links) return undefined;
      const isHeader = name.startsWith('<') || name.startsWith('"');
      const target = links.find((link) => link.text === (isHeader ? '#include' : name));
      return target && this.anchor(target.url, escapeHtml(name));
    });
    let number = 1;
    return `<u id="L1"></u>${html.replaceAll('\n', () => `\n<u id="L${++number}"></u>`)}`;
  }

  private readonly standardName = (name: string): string | undefined => {
    const url = cppreferenceUrl(name);
    return url && this.anchor(url, name);
  };
}

/** A long name may break after `::`, `/` or `_`. */
export function breakable(name: string): string {
  const escaped = escapeHtml(name);
  return name.length > 24 ? escaped.replace(/(?:::|[/_])(?=\w{2})/g, '$&<wbr>') : escaped;
}
