import { readLibrary } from '../../src/pipeline/extract.ts';
import type { Options } from '../../src/config/options.ts';
import { defaultOptions } from '../../src/config/options.ts';
import { unitOfTexts } from '../../src/cpp/read-unit.ts';
import type { Diagnostic } from '../../src/model/diagnostic.ts';
import { runStages, type Extraction } from '../../src/pipeline/stages.ts';
import type { Reporter } from '../../src/support/reporter.ts';

export function recordingReporter() {
  const diagnostics: Diagnostic[] = [];
  const notes: string[] = [];
  const reporter: Reporter = {
    report: (name, place, message) => void diagnostics.push({ ...place, name, message, severity: 'warning' }),
    note: (message) => void notes.push(message),
    stage: () => undefined,
    progress: () => undefined,
  };
  return { reporter, diagnostics, notes };
}

/** One object to pass wherever a library or an extraction is wanted. */
export function flattened<More>(extraction: Extraction, more: More) {
  return Object.assign(extraction.library, extraction, more);
}

/** Reads headers and guides from memory. A single text is `lib.hpp`. */
export function libraryOf(source: string | Record<string, string>, overrides: Partial<Options> = {}) {
  const options = { ...defaultOptions('/project'), ...overrides };
  const { reporter, diagnostics, notes } = recordingReporter();
  const unit = unitOfTexts(typeof source === 'string' ? { 'lib.hpp': source } : source, options, reporter);
  return flattened(runStages({ unit, options, reporter }), { diagnostics, notes });
}

export function libraryAt(inputs: string[], overrides: Partial<Options> = {}) {
  const { reporter, diagnostics, notes } = recordingReporter();
  const extraction = readLibrary({ ...defaultOptions(process.cwd()), inputs, ...overrides }, reporter);
  return flattened(extraction, { diagnostics, notes });
}

export function symbolsNamed({ model }: Extraction, qualifiedName: string) {
  return model.symbols.filter((symbol) => symbol.qualifiedName === qualifiedName);
}

/** The first symbol of the name; a test fails when there is none. */
export function symbolNamed(library: Extraction, qualifiedName: string) {
  const [symbol] = symbolsNamed(library, qualifiedName);
  if (!symbol) throw new Error(`no symbol is named ${qualifiedName}`);
  return symbol;
}
