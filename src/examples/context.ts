import type { Options } from '../config/options.ts';
import type { Model } from '../model/model.ts';
import type { Library } from '../sema/library.ts';
import type { Reporter } from '../support/reporter.ts';

export interface ExampleContext {
  library: Library;
  model: Model;
  options: Options;
  reporter: Reporter;
}
