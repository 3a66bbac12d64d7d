import type { Reporter } from '../support/reporter.ts';

/**
 * Runs stages in turn. A stage's parameter says what it takes, and its result what it gives to the later ones, so one
 * that comes too early does not compile.
 */
export class Pipeline<Products extends { reporter: Reporter }> {
  constructor(readonly products: Products) {}

  /** `name` is what progress and `--timings` call it. */
  run<Gives extends object>(name: string, stage: (takes: Products) => Gives): Pipeline<Products & Gives>;
  run(name: string, stage: (takes: Products) => void): Pipeline<Products>;
  run(name: string, stage: (takes: Products) => object | void): Pipeline<Products> {
    this.products.reporter.stage(name);
    return new Pipeline({ ...this.products, ...stage(this.products) });
  }
}
