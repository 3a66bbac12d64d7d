import { createHighlighterCore, type HighlighterCore, type LanguageInput, type ThemeRegistration } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { escapeHtml } from '../../support/escape-html.ts';
import { styled } from './colour.ts';
import type { Grammar } from './languages.ts';

/** The theme has no real colours: each stands for one of the stylesheet's classes. */
const SCOPES: Record<string, string[]> = {
  '': ['keyword.operator', 'storage.modifier.reference', 'storage.modifier.pointer', 'string.unquoted'],
  k: [
    'keyword',
    'storage',
    'keyword.operator.wordlike',
    'keyword.operator.sizeof',
    'entity.name.tag',
    'markup.heading',
  ],
  t: ['storage.type.built-in', 'support.type', 'entity.other.attribute-name'],
  s: ['string', 'markup.inserted'],
  n: ['constant.numeric', 'constant.language', 'constant.other.option', 'markup.deleted'],
  c: ['comment'],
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

export class Highlighter {
  private readonly cache = new Map<string, string>();
  private readonly loading = new Map<string, Promise<void>>();

  private constructor(private readonly shiki: HighlighterCore) {}

  static async create(): Promise<Highlighter> {
    const engine = createJavaScriptRegexEngine({ forgiving: true });
    return new Highlighter(await createHighlighterCore({ themes: [THEME], langs: [], engine }));
  }

  load({ name, load }: Grammar): Promise<void> {
    const loaded = this.loading.get(name) ?? this.shiki.loadLanguage(load as LanguageInput);
    this.loading.set(name, loaded);
    return loaded;
  }

  colour(code: string, { name }: Grammar): string {
    const key = `${name}\n${code}`;
    let html = this.cache.get(key);
    if (html !== undefined) return html;
    // With no time limit, the result does not depend on the machine's speed.
    const lines = this.shiki.codeToTokensBase(code, {
      lang: name,
      theme: 'classes',
      tokenizeTimeLimit: 0,
      tokenizeMaxLineLength: 2000,
    });
    const tokenHtml = ({ content, color }: { content: string; color?: string }) => {
      const style = STYLES[Number(color?.slice(1))];
      return style ? styled(style, content) : escapeHtml(content);
    };
    html = lines.map((tokens) => tokens.map(tokenHtml).join('')).join('\n');
    if (this.cache.size >= MOST_CACHED) this.cache.clear();
    this.cache.set(key, html);
    return html;
  }
}
