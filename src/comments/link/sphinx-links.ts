import { resolve } from 'node:path';
import type { Prose } from '../../model/comment.ts';
import { element, plainProse } from '../../model/prose.ts';
import type { Entity } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import { entitiesEndingIn } from '../find-entities.ts';
import { bestFitting } from '../fitting.ts';
import { normalName } from '../rst/document.ts';
import type { PendingLink, SphinxLink } from '../types.ts';
import { writtenName } from '../written-name.ts';
import { showBreathe } from './breathe.ts';
import type { Owner } from './owner.ts';
import { symbolTarget, type Found, type LinkContext, type Targets } from './targets.ts';

const stemOf = (path: string) => path.replace(/\.(?:rst|md|markdown)$/i, '');

/** Resolves the roles of Sphinx, and the directives of Breathe. */
export class SphinxLinks {
  private readonly documents = new Map<string, Found>();
  private readonly documentsByName: Map<string | undefined, string[]>;

  constructor(
    private readonly context: LinkContext,
    private readonly targets: Targets,
    private readonly report: (link: PendingLink, message: string) => void,
  ) {
    for (const { name, path } of context.library.unit.documents) {
      const guide = context.guideLabels.get(name);
      if (guide)
        this.documents.set(stemOf(resolve(path)), { target: { kind: 'guide', id: guide.id }, title: guide.title });
    }
    this.documentsByName = grouped([...this.documents.keys()], (path) => path.split(/[/\\]/).at(-1));
  }

  resolve(link: SphinxLink, owner: Owner): Prose[] {
    const { reference, kind, children } = link;
    if (kind === 'breathe') {
      const shown = showBreathe(link, this.entities(link, owner, false), owner, this.targets, this.context);
      if (!shown) this.reportMissing(link);
      return shown ?? [element('p', [element('code', [reference])])];
    }
    const found = this.find(link, owner);
    if (!found && this.isFault(link)) this.reportMissing(link);
    const isName = kind === 'any' && found?.title === undefined && !/^\w+ [\w ]+$/.test(plainProse(children));
    const shown = children.length > 0 ? children : [found?.title ?? reference];
    const content = isName ? [element('code', shown)] : shown;
    return found ? [{ type: 'link', target: found.target, children: content }] : content;
  }

  private find(link: SphinxLink, owner: Owner): Found | undefined {
    switch (link.kind) {
      case 'doc':
        return this.document(link, owner);
      case 'any':
        return this.label(link) ?? this.document(link, owner) ?? this.symbol(link, owner) ?? this.label(link, 'term ');
      case 'symbol':
        return this.symbol(link, owner);
      case 'declaration':
        return this.entities(link, owner, false).map(symbolTarget)[0];
      default:
        // The second and third are what Sphinx's `autosectionlabel` makes, and the last is a label of Doxygen's.
        return (
          this.label(link) ??
          this.label(link, 'section ') ??
          this.label({ reference: link.reference.replace(/^[\w/-]+:/, '') }, 'section ') ??
          this.targets.labels.get(link.reference)
        );
    }
  }

  private label({ reference }: Pick<SphinxLink, 'reference'>, prefix = ''): Found | undefined {
    const { sphinxLabels } = this.targets;
    return sphinxLabels.get(prefix + reference) ?? sphinxLabels.get(prefix + normalName(reference));
  }

  private document({ reference, from }: SphinxLink, { self }: Owner): Found | undefined {
    const { files } = this.context.reader;
    const stem = stemOf(reference);
    const inProject = resolve(files.sphinx.of(from)?.folder ?? '', `./${stem}`);
    if (reference.startsWith('/')) return this.documents.get(inProject);
    const near = this.documents.get(resolve(files.pathOf(from) ?? '', '..', stem));
    if (near || self.kind === 'guide') return near;
    // In a comment the name starts at whichever page showed the comment.
    const [named, another] = this.documentsByName.get(stem.split('/').at(-1)) ?? [];
    return this.documents.get(inProject) ?? (another ? undefined : this.documents.get(named ?? ''));
  }

  /** What the library declares, else what a guide describes, else what a tag file names. */
  private symbol(link: SphinxLink, owner: Owner): Found | undefined {
    const [entity] = this.entities(link, owner, true);
    const path = writtenName(link.reference, true)?.path.filter(Boolean);
    if (entity || !path) return entity && symbolTarget(entity);
    for (let depth = link.scope.length; depth >= 0; depth--) {
      const described = this.targets.sphinxLabels.get(`cpp ${[...link.scope.slice(0, depth), ...path].join('::')}`);
      if (described) return described;
    }
    return this.targets.external(path.join('::'), owner.scope);
  }

  /** The listed entities that a name means, from the innermost scope outwards, and then anywhere if only one fits. */
  private entities({ reference, scope, kind }: SphinxLink, owner: Owner, whole: boolean): Entity[] {
    const name = writtenName(reference, whole);
    if (!name) return [];
    // A manual often simplifies the declarations that it describes.
    name.mayBeCall = true;
    const inScope = (path: string[]) => this.targets.inScope({ ...name, path }, owner.scope, kind === 'breathe');
    for (let depth = scope.length; depth >= 0; depth--) {
      const found = inScope([...scope.slice(0, depth), ...name.path]);
      if (found.length > 0) return found;
    }
    const ending = kind === 'declaration' ? { ...name, path: [...scope, ...name.path] } : name;
    // A bare word in a role is more often another library's name than that of some class's member.
    const isMeant = ({ parent }: Entity) => kind === 'breathe' || ending.path.length > 1 || parent?.kind !== 'class';
    const [only, another] = this.targets.anywhere(ending, isMeant);
    // Breathe tells functions of several scopes apart by their parameters.
    if (another && kind === 'breathe' && name.parameters) {
      const { library } = this.context;
      const listed = entitiesEndingIn(library, name).filter(({ hidden }) => !hidden);
      const fitting = bestFitting(library, listed, name);
      return fitting.length === 1 ? fitting : [];
    }
    if (!only || another) return [];
    const all = inScope([
      '',
      ...only.symbol.qualifiedName.slice(0, -only.name.length).split('::').filter(Boolean),
      only.name,
    ]);
    return all.length > 0 ? all : [only];
  }

  /** As in Sphinx, a C++ name need not be found, and with intersphinx any name may be another project's. */
  private isFault({ kind, from, reference }: SphinxLink): boolean {
    const { nitpicky, linksElsewhere } = this.context.reader.files.sphinx.of(from)?.settings ?? {};
    if (kind === 'declaration' || (linksElsewhere && (kind !== 'doc' || reference.includes(':')))) return false;
    return kind !== 'symbol' || (nitpicky === true && !reference.startsWith('std::'));
  }

  private reportMissing(link: SphinxLink): void {
    const { kind, reference } = link;
    const name = kind === 'breathe' || kind === 'symbol' ? writtenName(reference, false) : undefined;
    const all = name ? entitiesEndingIn(this.context.library, name) : [];
    if (kind === 'breathe' && all.some(({ hidden }) => !hidden))
      return this.report(link, `"${reference}" fits several things; qualify it`);
    const isInternal = all.length > 0 && all.every(({ hidden }) => hidden);
    const missing = kind === 'doc' ? 'no document' : kind === 'ref' ? 'no label' : 'nothing';
    this.report(
      link,
      isInternal ? `"${reference}" is internal, and has no page` : `${missing} is named "${reference}"`,
    );
  }
}
