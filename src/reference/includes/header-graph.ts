import { countStatements } from '../../cpp/inputs/umbrellas.ts';
import type { SourceFile } from '../../cpp/unit.ts';
import { memoize } from '../../support/memoize.ts';
import { reachedFrom } from '../../support/reached-from.ts';

const MOST_KEPT = 512;

/** Which of the library's headers include which, by their names. */
export class HeaderGraph {
  private readonly includes = new Map<string, string[]>();
  private readonly includers = new Map<string, string[]>();

  private readonly texts: Map<string, string>;

  constructor(files: readonly SourceFile[]) {
    this.texts = new Map(files.map(({ name, text }) => [name, text]));
    for (const { name } of files) this.includers.set(name, []);
    for (const { name, includes } of files) {
      const targets = includes.flatMap(({ target, origin }) => (origin === 'library' ? target : []));
      this.includes.set(name, targets);
      for (const target of targets) this.includers.get(target)?.push(name);
    }
  }

  readonly includesOf = (file: string): string[] => this.includes.get(file) ?? [];
  readonly includersOf = (file: string): string[] => this.includers.get(file) ?? [];

  /** The header and all that it brings. */
  readonly behind = memoize((file: string) => reachedFrom([file], this.includesOf), MOST_KEPT);

  /** It includes more than it declares. */
  isUmbrella(file: string): boolean {
    return this.includesOf(file).length > 1 + countStatements(this.texts.get(file) ?? '');
  }

  brings(header: string, file: string): boolean {
    return header === file || this.includesOf(header).includes(file) || this.behind(header).has(file);
  }

  /** The accepted ones among the header itself, else among its includers, else among theirs, and so on. */
  nearestAbove(file: string, accepts: (header: string) => boolean): string[] {
    const seen = new Set([file]);
    for (let layer = [file]; layer.length > 0;) {
      const accepted = layer.filter(accepts);
      if (accepted.length > 0) return accepted;
      layer = layer.flatMap(this.includersOf).filter((name) => !seen.has(name) && seen.add(name));
    }
    return [];
  }
}
