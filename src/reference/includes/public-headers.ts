import type { SourceFile } from '../../cpp/unit.ts';
import { isPrivateHeader, withoutForwardPart } from '../../model/header-names.ts';
import type { Library } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import { memoize } from '../../support/memoize.ts';
import { dependentLeaves } from './dependent-leaves.ts';
import { HeaderGraph } from './header-graph.ts';
import { namingOtherNamespaces } from './other-namespaces.ts';
import { umbrellasInUse } from './umbrella-habit.ts';

const PRIVATE_PRAGMA = /IWYU pragma: private(?:, *include *[<"]([^<>"\n]+)[>"])?/;
const REFUSES_DIRECT_USE = /^[ \t]*#[ \t]*error\b(?=.*\binclud).*\b(?:directly|instead)\b/im;
const MOST_UNRELATED = 4;

/** Chooses the header that users include to get what another holds. */
export class PublicHeaders {
  readonly graph: HeaderGraph;
  /** The headers that are private by what they hold, each with the one that it tells users to include. */
  private readonly declaredPrivate = new Map<string, string | undefined>();
  private readonly umbrellas: Map<string, string>;
  private readonly needs: Map<string, string[][]>;
  /** The headers that the repository's own programs include, the most used first. */
  private readonly used: Set<string>;

  constructor(library: Library) {
    const { unit } = library;
    this.needs = dependentLeaves(library);
    this.used = new Set(
      [...grouped(unit.programs.flat(), (name) => name)]
        .sort((a, b) => b[1].length - a[1].length)
        .map(([name]) => name),
    );
    const { files } = unit;
    this.graph = new HeaderGraph(files);
    this.umbrellas = umbrellasInUse(unit, this.graph);
    for (const file of files) this.readMarks(file);
    for (const name of namingOtherNamespaces(unit)) this.declaredPrivate.set(name, undefined);
  }

  private readMarks({ name, text }: SourceFile): void {
    const pragma = text.includes('IWYU pragma: private') ? PRIVATE_PRAGMA.exec(text) : null;
    if (pragma || (text.includes('error') && REFUSES_DIRECT_USE.test(text)))
      this.declaredPrivate.set(name, pragma?.[1]);
  }

  private readonly isPublic = (name: string): boolean => !isPrivateHeader(name) && !this.declaredPrivate.has(name);

  readonly of = memoize((file: string): string => {
    const full = withoutForwardPart(file);
    const start = full !== file && this.graph.includersOf(file).includes(full) ? full : file;
    const header = this.named(start) ?? this.nearest(start, this.isPublic) ?? this.mostUsed(start) ?? start;
    const umbrella = this.umbrellas.get(header);
    const usual = umbrella && !this.declaredPrivate.has(umbrella) ? umbrella : header;
    if (this.standsAlone(usual)) return usual;
    const isWhole = (other: string) => this.isPublic(other) && this.standsAlone(other);
    return (
      this.nearest(usual, (other) => this.used.has(other) && isWhole(other)) ?? this.nearest(usual, isWhole) ?? usual
    );
  });

  private readonly standsAlone = memoize((header: string): boolean => {
    if (this.needs.size === 0) return true;
    const behind = this.graph.behind(header);
    const isMet = (files: string[]) => files.some((file) => behind.has(file));
    // The author of a private part has seen to what it needs.
    return [...behind].every((file) => this.needs.get(file)?.every(isMet) !== false || !this.isPublic(file));
  });

  /** One that brings any of the headers that declare `name`, and all that it `needs`, of which the first matters most. */
  bringing(name: string, declaring: string[], needs: [string, ...string[]]): string | undefined {
    const { graph } = this;
    const bringsAll = (header: string) =>
      needs.every((file) => graph.brings(header, file)) && declaring.some((file) => graph.brings(header, file));
    const own = declaring.map(this.of).find(bringsAll);
    if (own !== undefined) return own;
    const isNamesake = (header: string) => `${name}_`.startsWith(`${/([^/.]*)[^/]*$/.exec(header)?.[1]}_`);
    const near = [needs[0], ...graph.includersOf(needs[0])].filter((header) => this.isPublic(header));
    const candidates = [...near.filter(isNamesake), ...needs.map(this.of)];
    const common =
      candidates.find(bringsAll) ?? this.nearest(needs[0], (header) => this.isPublic(header) && bringsAll(header));
    return common && this.of(common);
  }

  private mostUsed(file: string): string | undefined {
    const bringing = [...this.used].filter((header) => this.isPublic(header) && this.graph.brings(header, file));
    return bringing.find((header) => this.graph.isUmbrella(header)) ?? bringing[0];
  }

  /** Follows the headers that private ones name, to a public one that does bring `file`. */
  private named(file: string): string | undefined {
    const passed = new Set<string>();
    let header: string | undefined = file;
    while (header !== undefined && this.declaredPrivate.has(header) && !passed.has(header)) {
      passed.add(header);
      header = this.declaredPrivate.get(header);
    }
    return header !== undefined && header !== file && this.isPublic(header) && this.graph.brings(header, file)
      ? header
      : undefined;
  }

  /** Of several that are as near, the one whose name shares the most words with that of `file`. */
  private nearest(file: string, accepts: (header: string) => boolean): string | undefined {
    const found = this.graph.nearestAbove(file, accepts);
    if (found.length <= 1) return found[0];
    const wordsOf = (name: string): string[] => name.replace(/\.\w+$/, '').split('/');
    const own = new Set(wordsOf(file));
    const likeness = (name: string): number => wordsOf(name).reduce((sum, word) => sum + (own.has(word) ? 1 : -1), 0);
    const best = found.reduce((most, name) => (likeness(name) > likeness(most) ? name : most));
    // No one header is the way to what nearly all of them include.
    return found.length > MOST_UNRELATED && !own.has(wordsOf(best).at(-1) ?? '') ? undefined : best;
  }
}
