import type { Diagnostic } from '../model/diagnostic.ts';
import type { Library } from '../sema/library.ts';
import { compareWithBaseline, type KnownFault } from './baseline.ts';
import { measureCoverage, type Coverage } from './coverage.ts';
import { checkParameters } from './parameters.ts';
import type { Model } from '../model/model.ts';
import type { Reporter } from '../support/reporter.ts';

export interface CheckResult {
  passed: boolean;
  /** By file and line, without those of the baseline. */
  diagnostics: Diagnostic[];
  coverage: Coverage & { minimum?: number };
  baseline?: { known: number; mended: number };
}

/** Reports the faults that only `check` looks for. */
export function checkLibrary({
  library,
  model,
  reporter,
}: {
  library: Library;
  model: Model;
  reporter: Reporter;
}): Coverage {
  checkParameters(library, reporter);
  return measureCoverage(model, reporter);
}

export function judge(all: Diagnostic[], coverage: CheckResult['coverage'], known?: KnownFault[]): CheckResult {
  const sorted = all.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  const { fresh, ...baseline } = compareWithBaseline(sorted, known ?? []);
  const passed = !shortfallOf(coverage) && !fresh.some(({ severity }) => severity === 'error');
  return { passed, diagnostics: fresh, coverage, baseline: known && baseline };
}

export function shortfallOf({ documented, total, percent, minimum = 0 }: CheckResult['coverage']): string | undefined {
  return documented * 100 < minimum * total ? `coverage is ${percent}%, below the minimum of ${minimum}%` : undefined;
}
