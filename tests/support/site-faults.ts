import { posix } from 'node:path';
import { Parser } from 'htmlparser2';

const COMMAND = /(?:^|\s)[\\@](?:brief|t?param|returns?|endcode|ingroup|copydoc|relates|sa|ref|note|throws?)\s/;

/** Broken links and anchors, repeated ids, links from the root, files from other hosts, and commands left in prose. */
export function faultsOf(pages: Map<string, string>, otherFiles: string[]) {
  const faults: string[] = [];
  const known = new Set([...pages.keys(), ...otherFiles]);
  const links = new Map<string, string>();
  for (const [url, html] of pages) {
    let inCode = 0;
    const isCode = (tag: string) => /^(?:pre|code|math|script)$/.test(tag);
    const parser = new Parser({
      onopentag(tag, { id, href, src }) {
        if (isCode(tag)) inCode++;
        if (id !== undefined && known.has(`${url}#${id}`)) faults.push(`${url}: has #${id} twice`);
        if (id !== undefined) known.add(`${url}#${id}`);
        const target = href ?? src;
        if (target === undefined) return;
        if (/^(?:[a-z][\w+.-]*:|\/)/i.test(target)) {
          if (tag !== 'a' || target.startsWith('/')) faults.push(`${url}: ${tag} leads to ${target}`);
        } else links.set(target.startsWith('#') ? url + target : posix.join(posix.dirname(url), target), url);
      },
      onclosetag: (tag) => void (isCode(tag) && inCode--),
      ontext: (text) => void (!inCode && COMMAND.test(text) && faults.push(`${url}: shows ${text.trim()}`)),
    });
    parser.end(html);
  }
  for (const [target, url] of links) if (!known.has(target)) faults.push(`${url}: broken link to ${target}`);
  return faults;
}
