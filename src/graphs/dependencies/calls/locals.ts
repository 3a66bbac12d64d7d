import type { Entity } from '../../../sema/library.ts';
import type { Value } from './value.ts';

/** What a name that a body declares stands for. `using` may bring in a name from outside, and then has no entities. */
export type Local = { variable: Value } | { type: Value } | { using: readonly Entity[] };

/** The names that are in scope at one point of a body. */
export class Locals {
  /** The namespaces of its `using namespace` directives. */
  readonly namespaces: Entity[] = [];
  private readonly current = new Map<string, Local | undefined>();
  private readonly shadowed: [string, Local | undefined][] = [];

  get(name: string): Local | undefined {
    return this.current.get(name);
  }

  declare(name: string, local: Local): void {
    this.shadowed.push([name, this.current.get(name)]);
    this.current.set(name, local);
  }

  /** Runs `walk` in a scope of its own. */
  within(walk: () => void): void {
    const [names, namespaces] = [this.shadowed.length, this.namespaces.length];
    walk();
    if (this.shadowed.length > names) {
      for (const [name, earlier] of this.shadowed.splice(names).reverse()) this.current.set(name, earlier);
    }
    this.namespaces.length = namespaces;
  }
}
