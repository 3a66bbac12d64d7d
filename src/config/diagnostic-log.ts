import type { Diagnostic, LintName } from '../model/diagnostic.ts';
import type { Place } from '../model/place.ts';
import type { Reporter } from '../support/reporter.ts';
import { levelOf, type Purpose } from './lints.ts';
import type { Options } from './options.ts';

/** A reporter that prints nothing. It gives each fault its configured level, and keeps it once. */
export class DiagnosticLog implements Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  constructor(
    public options: Options,
    private readonly purpose: Purpose = 'build',
  ) {}

  report(name: LintName, { file, line, column }: Place, message: string): void {
    const severity = levelOf(name, this.options, this.purpose);
    const key = `${name} ${file}:${line}:${column} ${message}`;
    if (severity === 'off' || this.seen.has(key)) return;
    this.seen.add(key);
    this.add({ file, line, column, name, severity, message });
  }

  protected add(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
  }

  /** Forgets what was reported, before the same library is read again. */
  reset(): void {
    this.diagnostics.length = 0;
    this.seen.clear();
  }

  note(_message: string): void {}
  stage(_name: string): void {}
  progress(_done: number, _total: number): void {}
}
