import { relative, resolve, sep } from 'node:path';
import { isInside } from '../../support/paths.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { Guide } from '../../model/topic.ts';
import { doxygenPages } from '../doxygen/pages.ts';
import { isIndexPage } from '../index-page.ts';
import { entitiesEndingIn, entitiesInScope } from '../find-entities.ts';
import { noneFits } from '../fitting.ts';
import { decodedPath, realPath } from '../paths.ts';
import type { PendingLink } from '../types.ts';
import { writtenName } from '../written-name.ts';
import { headingSlug } from './headings.ts';
import { mkdocsSlug } from './mkdocs-anchors.ts';
import type { Owner } from './owner.ts';
import { SphinxLinks } from './sphinx-links.ts';
import { symbolTarget, type Found, type LinkContext, type Targets } from './targets.ts';

/** Resolves the links that an author asked for, and reports those that lead nowhere. */
export class References {
  private readonly reported = new Set<string>();
  private readonly pages = new Map<string, Owner['self']>();
  private readonly guides: Map<string, Guide>;
  private doxygenPages?: Map<string, LinkTarget>;
  private sphinxLinks?: SphinxLinks;

  constructor(
    private readonly context: LinkContext,
    private readonly targets: Targets,
  ) {
    const { unit } = context.library;
    this.guides = new Map(context.guides.map((guide) => [guide.id, guide]));
    for (const { name, path } of unit.files) this.pages.set(resolve(path), { kind: 'header', id: name });
    for (const { name, path } of unit.documents) {
      const id = context.guideLabels.get(name)?.id;
      if (id === undefined) continue;
      this.pages.set(resolve(path), { kind: 'guide', id });
      if (isIndexPage(name)) this.pages.set(resolve(path, '..'), { kind: 'guide', id });
    }
  }

  get sphinx(): SphinxLinks {
    const report = (link: PendingLink, message: string) => this.report('broken-reference', link, message);
    return (this.sphinxLinks ??= new SphinxLinks(this.context, this.targets, report));
  }

  resolve(link: PendingLink, owner: Owner): Found | undefined {
    return link.form === 'address' ? this.address(link, owner) : this.named(link, link.reference, owner);
  }

  private named(link: PendingLink, reference: string, { scope }: Owner): Found | undefined {
    const { targets } = this;
    const label = targets.labels.get(reference);
    if (label) return label;
    const name = writtenName(reference, true);
    const [near] = name ? targets.inScope(name, scope) : [];
    if (near) return symbolTarget(near);

    const unfit = name ? entitiesInScope(this.context.library, scope, name).filter(({ hidden }) => !hidden) : [];
    if (unfit.length > 0)
      return this.report('broken-reference', link, `"${reference}": ${noneFits(this.context.library, unfit)}`);

    const anywhere = name ? targets.anywhere(name) : [];
    const candidates = anywhere.length > 0 ? anywhere.map(symbolTarget) : targets.headers(reference);
    const found = targets.concepts.get(reference) ?? candidates[0] ?? targets.external(name ?? reference, scope);
    if (candidates.length > 1 && found === candidates[0]) {
      const ids = candidates.map(
        ({ target }, index) => anywhere[index]?.symbol.qualifiedName ?? ('id' in target ? target.id : ''),
      );
      const list = `${ids.slice(0, 3).join(', ')}${ids.length > 3 ? ` and ${ids.length - 3} more` : ''}`;
      this.report('ambiguous-reference', link, `"${reference}" may mean ${list}; the link leads to the first`);
    }
    if (found) return found;
    const named = name ? entitiesEndingIn(this.context.library, name) : [];
    const listed = named.filter(({ hidden }) => !hidden);
    if (listed.length > 0)
      return this.report('broken-reference', link, `"${reference}": ${noneFits(this.context.library, listed)}`);
    const isInternal = named.length > 0;
    return this.report(
      'broken-reference',
      link,
      isInternal ? `"${reference}" is internal, and has no page` : `nothing is named "${reference}"`,
    );
  }

  /** `other.md#section`, `../include/a.hpp`, `#section`, or the name of a symbol. */
  private address(link: PendingLink, owner: Owner): Found | undefined {
    const { targets } = this;
    const { reader, options } = this.context;
    const [, file = '', anchor = ''] = /^([^?#]*)[^#]*#?(.*)/s.exec(link.reference)?.map(decodedPath) ?? [];
    if (!file) {
      if (!anchor) return undefined;
      return this.section(owner.self, anchor) ?? this.named(link, anchor, owner);
    }
    const from = reader.files.pathOf(link.place.file) ?? options.root;
    const path = file.startsWith('/') ? resolve(options.root, `.${file}`) : resolve(from, '..', file);
    const page = this.pageAt(path) ?? this.servedPage(file, from, link.place.file);
    if (page) {
      const section = anchor && page.kind === 'guide' ? this.section(page, anchor) : { target: page };
      if (!section) this.report('broken-reference', link, `${file} has no section #${anchor}`);
      return section ?? { target: page };
    }
    const moved = reader.files.extraFileAt(file) ?? this.doxygenPage(file, anchor);
    if (moved) return typeof moved === 'string' ? { target: { kind: 'external', url: moved } } : moved;
    if (realPath(path) && isInside(path, options.root)) return this.inRepository(path);
    if (/^[\w:~]+(?:\(.*\))?$/.test(file)) return this.named(link, file, owner);
    const label = targets.labels.get(anchor || file.replace(/\.html$/, ''));
    return label ?? this.report('broken-reference', link, `the link to ${link.reference} leads to no page or file`);
  }

  /** `annotated.html` or `classns_1_1name.html`. Doxygen's anchors of members are hashes, and lead to the page. */
  private doxygenPage(file: string, anchor: string): Found | undefined {
    const name = /^(?:\.\.?\/)*(?:d[\da-f]\/d[\da-f]{2}\/)?([^/]+)\.x?html?$/.exec(file)?.[1];
    if (!name) return undefined;
    this.doxygenPages ??= new Map(
      doxygenPages(this.context)
        .map((page) => [page.name + page.suffix, page.target] as const)
        .reverse(),
    );
    const target = this.doxygenPages.get(name);
    const labelled = this.targets.labels.get(anchor);
    if (!target) return undefined;
    return (target.kind === 'external' ? labelled : anchor && this.section(target, anchor)) || { target };
  }

  private pageAt(path: string): Owner['self'] | undefined {
    const stem = path.replace(/\.html$/, '');
    return this.pages.get(path) ?? this.pages.get(`${stem}.md`) ?? this.pages.get(`${stem}.rst`);
  }

  /** MkDocs and Hugo serve `a/b.md` as the folder `a/b/`, and authors link from there, or from the site's top. */
  private servedPage(address: string, from: string, name: string): Owner['self'] | undefined {
    const top = this.context.reader.files.mkdocsOf(name)?.folder ?? from.slice(0, -name.length);
    if (address.startsWith('/')) return this.pageAt(resolve(top, `.${address}`));
    return address.startsWith('../') ? this.pageAt(resolve(from, address)) : undefined;
  }

  private section(page: Owner['self'], anchor: string): Found | undefined {
    const id = [anchor, headingSlug(anchor)].find((one) => this.targets.hasAnchor(page, one));
    if (id) return { target: { ...page, anchor: id } };
    const guide = page.kind === 'guide' ? this.guides.get(page.id) : undefined;
    if (!guide) return undefined;
    const style = this.context.reader.files.mkdocsOf(guide.file)?.anchors;
    const isTitle =
      headingSlug(guide.title) === anchor.toLowerCase() || (style && mkdocsSlug(guide.title, style) === anchor);
    return isTitle || guide.labels?.includes(anchor) ? { target: page } : undefined;
  }

  /** A file of the project that has no page is linked where the sources are published, if that is known. */
  private inRepository(path: string): Found | undefined {
    const { site, root } = this.context.options;
    const file = relative(root, path).split(sep).map(encodeURIComponent).join('/');
    const url = site.sourceUrl?.replace(/#.*/, '').replace('{file}', () => file);
    return url ? { target: { kind: 'external', url } } : undefined;
  }

  private report(name: 'broken-reference' | 'ambiguous-reference', { place }: PendingLink, message: string): undefined {
    const key = `${place.file}:${place.line}:${message}`;
    if (!this.reported.has(key)) this.context.reporter.report(name, place, message);
    this.reported.add(key);
    return undefined;
  }
}
