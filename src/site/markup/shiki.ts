import { createHighlighterCore, type HighlighterCore, type LanguageInput, type ThemeRegistration } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import type { Grammar } from './languages.ts';

/** The theme has no real colours: each stands for one of the stylesheet's classes. */
const SCOPES: Record<string, string[]> = {
  '': [
    'keyword.operator',
    'storage.modifier.reference',
    'storage.modifier.pointer',
    'string.unquoted',
    'entity.name.function.preprocessor',
  ],
  k: [
    'keyword',
    'storage',
    'keyword.operator.wordlike',
    'keyword.operator.sizeof',
    'keyword.operator.noexcept',
    'keyword.operator.cast',
    'variable.language',
    'entity.name.tag',
    'markup.heading',
  ],
  t: ['storage.type.built-in', 'support.type', 'entity.other.attribute-name'],
  s: ['string', 'markup.inserted'],
  n: ['constant.numeric', 'constant.language', 'constant.other.option', 'markup.deleted'],
  c: ['comment', 'comment storage', 'comment markup', 'comment keyword'],
  p: ['entity.name.type.template'],
  d: ['keyword.control.directive'],
  f: ['entity.name.function', 'entity.name.command', 'support.function'],
};
const STYLES = Object.keys(SCOPES);
const THEME: ThemeRegistration = {
  name: 'classes',
  fg: '#000000',
  bg: '#ffffff',
  settings: Object.values(SCOPES).map((scope, index) => ({ scope, settings: { foreground: `#00000${index}` } })),
};
const MOST_CACHED = 5000;

/** A stretch of text in one of the stylesheet's classes. */
export interface Run {
  start: number;
  end: number;
  style: string;
}

export class Highlighter {
  private readonly cache = new Map<string, Run[]>();
  private readonly loading = new Map<string, Promise<void>>();

  private constructor(private readonly shiki: HighlighterCore) {}

  static async create(): Promise<Highlighter> {
    // The JavaScript engine takes more than twice as long to compile the C++ grammar.
    const engine = createOnigurumaEngine(import('shiki/wasm'));
    return new Highlighter(await createHighlighterCore({ themes: [THEME], langs: [], engine }));
  }

  load({ name, load }: Grammar): Promise<void> {
    const loaded = this.loading.get(name) ?? this.shiki.loadLanguage(load as LanguageInput);
    this.loading.set(name, loaded);
    return loaded;
  }

  runs(code: string, { name }: Grammar): Run[] {
    const key = `${name}\n${code}`;
    let runs = this.cache.get(key);
    if (runs) return runs;
    // With no time limit, the result does not depend on the machine's speed.
    const limits = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 };
    const tokens = this.shiki.codeToTokensBase(code, { lang: name, theme: 'classes', ...limits }).flat();
    runs = tokens.flatMap(({ offset, content, color }) => {
      const style = STYLES[Number(color?.slice(1))];
      return style ? [{ start: offset, end: offset + content.length, style }] : [];
    });
    if (this.cache.size >= MOST_CACHED) this.cache.clear();
    this.cache.set(key, runs);
    return runs;
  }
}
