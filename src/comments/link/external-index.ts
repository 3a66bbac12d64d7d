import { blankBrackets, writtenName, type WrittenName } from '../written-name.ts';
import type { TagEntry } from './parse-tag-file.ts';

export interface ExternalName {
  url: string;
  /** That of a page, a group or a section. */
  title?: string;
  /** That of a function: `(int k) const`. */
  arglist?: string;
}

const HOLDS_NO_NAMES = /^(?:file|group|page|dir|example)$/;
const compact = (name: string): string => (name.includes('<') ? name.replace(/\s+/g, '') : name);

/** What the tag files of other projects name. The first to give a name keeps it. */
export class ExternalIndex {
  private readonly names = new Map<string, ExternalName[]>();
  private readonly bases = new Map<string, string[]>();
  private readonly enumerations = new Set<string>();

  get isEmpty(): boolean {
    return this.names.size === 0;
  }

  /** `site` is the address of the site, which ends in a slash. */
  add(compounds: TagEntry[], site: string): void {
    const scopes = compounds.filter(({ fields }) => !HOLDS_NO_NAMES.test(fields.kind ?? ''));
    // Files and groups list members of namespaces too, without their scope.
    const scoped = new Set(scopes.flatMap(({ children }) => children.map(memberKey)));
    for (const { fields, bases, children } of compounds) {
      const { kind = '', name = '', path = '', filename, title } = fields;
      for (const one of kind === 'file' ? endingsOf(path + name) : [name]) this.set(one, site, filename, '', { title });
      if (bases.length > 0 && !this.bases.has(compact(name))) this.bases.set(compact(name), bases);
      const isScope = !HOLDS_NO_NAMES.test(kind);
      for (const child of children) {
        const isFriend = child.fields.kind === 'friend';
        if (isScope && isFriend) this.addEntry(child, name.slice(0, blankBrackets(name).lastIndexOf(':') + 1), site);
        if (isScope) this.addEntry(child, `${name}::`, site);
        else if (child.tag !== 'member' || !scoped.has(memberKey(child))) this.addEntry(child, '', site);
      }
    }
  }

  /** A label, a header or a name, the last as written in `scope`. */
  find(written: string | WrittenName, scope?: string): ExternalName | undefined {
    const prefix = scope ? `${scope}::` : '';
    if (typeof written === 'string') return this.named(prefix + written)?.[0];
    const name = prefix + written.path.filter(Boolean).join('::');
    const specialization =
      written.templateArguments && this.names.get(compact(`${name}<${written.templateArguments}>`));
    const overloads = specialization || this.named(name);
    if (!overloads || !written.parameters || (written.parameters.length === 0 && !written.isConst))
      return overloads?.[0];
    const scores = overloads.map(({ arglist = '' }) => fitOf(written, writtenName(`f${arglist}`, false)));
    return overloads[scores.indexOf(Math.max(...scores))];
  }

  private addEntry({ tag, fields, text, children }: TagEntry, scope: string, site: string): void {
    const { kind, name = text, anchorfile, file, anchor, title, arglist } = fields;
    if (tag === 'docanchor') return this.set(text, site, file, anchor ?? text, { title });
    this.set(scope + name, site, anchorfile ?? file, anchor, { arglist });
    if (kind === 'enumeration') this.enumerations.add(scope + name);
    for (const child of children) this.addEntry(child, `${scope}${name}::`, site);
  }

  private set(
    name: string,
    site: string,
    page: string | undefined,
    anchor = '',
    rest: Omit<ExternalName, 'url'>,
  ): void {
    if (!name || !page) return;
    const url = `${site}${/\.\w+(?:#|$)/.test(page) ? page : `${page}.html`}${anchor ? `#${anchor}` : ''}`;
    // A tag file comes from elsewhere, and with no site its addresses could have any scheme.
    if (!/^(?:https?:|[^:]*(?:[/#]|$))/i.test(url)) return;
    const known = this.names.get(compact(name));
    if (known) known.push({ url, ...rest });
    else this.names.set(compact(name), [{ url, ...rest }]);
  }

  /** Also an inherited member, and an unscoped enumerator by way of its enumeration. */
  private named(name: string, seen = new Set<string>()): ExternalName[] | undefined {
    const own = this.names.get(name);
    const at = name.lastIndexOf('::');
    if (own || at < 0 || seen.has(name)) return own;
    seen.add(name);
    const [owner, member] = [name.slice(0, at), name.slice(at)];
    if (this.enumerations.has(owner)) {
      const beside = this.names.get(owner.replace(/\w+$/, member.slice('::'.length)));
      return beside?.[0]?.arglist ? undefined : beside;
    }
    for (const written of this.bases.get(owner) ?? []) {
      const base = this.classNamed(written, owner);
      const found = base === undefined ? undefined : this.named(base + member, seen);
      if (found) return found;
    }
    return undefined;
  }

  /** Doxygen gives a base that is an instance of a template as the class wrote it: `shape< int >`. */
  private classNamed(written: string, derived: string): string | undefined {
    const spellings = [compact(written), blankBrackets(written).replace(/[\s<>]/g, '')];
    const path = derived.split('::');
    return ['', ...path.map((_, index) => `${path.slice(0, -index - 1).join('::')}::`)]
      .flatMap((scope) => spellings.map((spelling) => scope + spelling))
      .find((name) => name !== derived && this.names.has(name));
  }
}

const memberKey = ({ fields }: TagEntry): string => `${fields.name} ${fields.anchorfile}#${fields.anchor}`;

/** `/src/geo/a.hpp` is also `geo/a.hpp` and `a.hpp`. */
function endingsOf(path: string): string[] {
  const parts = path.split('/').filter(Boolean);
  return parts.map((_, index) => parts.slice(index).join('/'));
}

/** How well a written parameter list fits a declared one. Either may name its parameters. */
function fitOf(written: WrittenName, declared: WrittenName | undefined): number {
  const [ours = [], theirs = []] = [written, declared].map((name) =>
    name?.parameters?.filter((one) => one !== 'void').map(wordsOf),
  );
  if (ours.length !== theirs.length) return 0;
  const fits = ours.filter((words, index) =>
    typesOf(words).some((type) => typesOf(theirs[index] ?? []).includes(type)),
  );
  const exact = ours.filter((words, index) => typesOf(theirs[index] ?? []).includes(typeOf(words)));
  return 1 + 2 * (fits.length + exact.length) + Number(written.isConst === declared?.isConst);
}

const wordsOf = (parameter: string): string[] => parameter.replace(/=.*|\w*\s*::/gs, '').match(/\w+|\S/g) ?? [];
const typeOf = (words: string[]): string => words.toSorted().join(' ');

/** The last word may be a name. */
function typesOf(words: string[]): string[] {
  const mayHaveName = words.length > 1 && /^\w/.test(words.at(-1) ?? '');
  return mayHaveName ? [typeOf(words), typeOf(words.slice(0, -1))] : [typeOf(words)];
}
