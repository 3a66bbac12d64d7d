import { DiagnosticLog } from '../../src/config/diagnostic-log.ts';
import type { Purpose } from '../../src/config/lints.ts';
import { fileLocator } from '../../src/config/locate-file.ts';
import type { Options } from '../../src/config/options.ts';
import type { Diagnostic, LintName } from '../../src/model/diagnostic.ts';
import { counted, diagnosticText, printable } from '../../src/support/diagnostic-text.ts';
import { StageClock } from './stage-clock.ts';

const MOST_SHOWN_OF_A_LINT = 20;
/** A short run shows no progress, and a log gets a line far less often than a terminal. */
const PROGRESS_MS = { first: 1000, terminal: 100, log: 5000 };

export interface TerminalStyle {
  purpose?: Purpose;
  quiet?: boolean;
  verbose?: boolean;
}

/** Prints diagnostics, notes and progress on stderr. For `check` it holds the diagnostics, which are its result. */
export class TerminalReporter extends DiagnosticLog {
  readonly clock = new StageClock();
  private readonly counts = new Map<LintName, number>();
  private notes = new Set<string>();
  /** A preview reads the library on each save, and does not repeat what it said the last time. */
  private earlierNotes = new Set<string>();
  private locate?: (file: string) => string;
  private nextProgress = PROGRESS_MS.first;
  private hasProgressLine = false;
  private isFinished = false;

  constructor(
    options: Options,
    private readonly style: TerminalStyle = {},
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  ) {
    super(options, style.purpose);
  }

  protected override add(diagnostic: Diagnostic): void {
    super.add(diagnostic);
    if (this.style.purpose !== 'check') this.show(diagnostic);
  }

  show(diagnostic: Diagnostic): void {
    if (this.style.quiet && diagnostic.severity !== 'error') return;
    const count = (this.counts.get(diagnostic.name) ?? 0) + 1;
    this.counts.set(diagnostic.name, count);
    if (count > MOST_SHOWN_OF_A_LINT && !this.style.verbose) return;
    this.locate ??= fileLocator(this.options, process.cwd());
    this.line(diagnosticText({ ...diagnostic, file: this.locate(diagnostic.file) }));
  }

  override note(message: string): void {
    this.notes.add(message);
    if (!this.style.quiet && !this.earlierNotes.has(message)) this.line(`tparam: note: ${printable(message)}`);
  }

  /** A loss that belongs to no line of a file. It never fails the command, and shows even with `--quiet`. */
  warn(message: string): void {
    this.line(`tparam: warning: ${printable(message)}`);
  }

  override stage(name: string): void {
    this.clock.start(name);
    this.showProgress(() => '');
  }

  override progress(done: number, total: number): void {
    this.showProgress(() => ` ${done}/${total}`);
  }

  /** Ends a run: counts what was left out, then prints `summary` with the faults and the time. */
  finish(summary?: string, diagnostics = this.diagnostics): void {
    if (this.isFinished) return;
    this.isFinished = true;
    this.clock.stop();
    this.clearProgress();
    for (const [name, count] of this.style.verbose ? [] : this.counts) {
      const more = count - MOST_SHOWN_OF_A_LINT;
      if (more > 0) this.line(`tparam: note: ${more} more of [${name}]; --verbose shows all`);
    }
    if (summary === undefined || this.style.quiet) return;
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const warnings = diagnostics.length - errors;
    const faults = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(Boolean);
    const seconds = (this.clock.elapsed / 1000).toFixed(1);
    this.line(`${printable(summary)} in ${seconds} s${faults.length > 0 ? ` (${faults.join(', ')})` : ''}`);
  }

  override reset(): void {
    super.reset();
    this.counts.clear();
    [this.earlierNotes, this.notes] = [this.notes, new Set()];
    this.clock.restart();
    this.locate = undefined;
    this.nextProgress = PROGRESS_MS.first;
    this.isFinished = false;
  }

  /** Makes room for a result on stdout, which may be the same terminal. */
  clearProgress(): void {
    if (this.hasProgressLine) this.stream.write('\r\x1b[K');
    this.hasProgressLine = false;
  }

  private showProgress(detail: () => string): void {
    const { elapsed } = this.clock;
    if (elapsed < this.nextProgress || this.style.quiet || this.isFinished) return;
    const text = `[${Math.floor(elapsed / 1000)} s] ${this.clock.current}${detail()}`;
    this.nextProgress = elapsed + (this.stream.isTTY ? PROGRESS_MS.terminal : PROGRESS_MS.log);
    this.hasProgressLine = this.stream.isTTY;
    this.stream.write(this.stream.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  }

  private line(text: string): void {
    this.clearProgress();
    this.stream.write(`${text}\n`);
  }
}
