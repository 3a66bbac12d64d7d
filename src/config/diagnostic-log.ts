import type { Diagnostic, LintName } from '../model/diagnostic.ts';
import type { Place } from '../model/place.ts';
import type { Reporter } from '../support/reporter.ts';
import { levelOf, type Purpose } from './lints.ts';
import { loadOptions, type LoadedOptions, type Request } from './load-options.ts';
import type { Options } from './options.ts';

/** A reporter that prints nothing. It gives each fault its configured level, and keeps it once. */
export class DiagnosticLog implements Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  constructor(
    public options: Options,
    private readonly purpose: Purpose = 'build',
  ) {}

  /** Reads the settings, and from then on follows their levels, also for the faults of the settings themselves. */
  async load(request: Request): Promise<LoadedOptions> {
    const held: Parameters<Reporter['report']>[] = [];
    const loaded = await loadOptions(request, {
      report: (...fault) => held.push(fault),
      note: (message) => this.note(message),
    });
    this.options = loaded.options;
    for (const fault of held) this.report(...fault);
    return loaded;
  }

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
