import { defaultOptions, type Options } from '../../src/config/options.ts';
import { readUnit, type SourceCache, unitOfTexts } from '../../src/cpp/read-unit.ts';
import type { TranslationUnit } from '../../src/cpp/unit.ts';
import { mergeDeclarations } from '../../src/sema/merge/index.ts';
import { recordingReporter } from '../support/library.ts';

export type Texts = string | Record<string, string>;

/** Preprocesses headers from memory. A single text is `lib.hpp`. */
export function readTexts(texts: Texts, overrides: Partial<Options> = {}) {
  const options = { ...defaultOptions('/project'), ...overrides };
  const recording = recordingReporter();
  const unit = unitOfTexts(typeof texts === 'string' ? { 'lib.hpp': texts } : texts, options, recording.reporter);
  return { unit, options, ...recording };
}

export function readAt(inputs: string[], overrides: Partial<Options> = {}, cache?: SourceCache) {
  const options = { ...defaultOptions(process.cwd()), inputs, ...overrides };
  const recording = recordingReporter();
  return { unit: readUnit(options, recording.reporter, cache), options, ...recording };
}

/** The entities as declared, before any later pass adds to them. */
export function merged({ unit, reporter, diagnostics }: ReturnType<typeof readTexts>) {
  return Object.assign(mergeDeclarations({ unit, reporter }).library, { diagnostics });
}

export const wordsOf = (unit: TranslationUnit) => unit.tokens.text.join(' ');

/** The preprocessed tokens, with a space between each two. */
export const expanded = (texts: Texts, overrides: Partial<Options> = {}) => wordsOf(readTexts(texts, overrides).unit);

/** `kind qualified::name` of all but namespaces and macros, and the lines that got a warning. */
export function declared(texts: Texts, overrides: Partial<Options> = {}) {
  const { entities, diagnostics } = merged(readTexts(texts, overrides));
  return {
    names: entities
      .filter(({ kind }) => kind !== 'namespace' && kind !== 'macro')
      .map(({ kind, symbol }) => `${kind} ${symbol.qualifiedName}`),
    warned: diagnostics.map(({ line }) => line),
  };
}
