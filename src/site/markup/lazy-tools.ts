import type { PageData } from '../../pages/page.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { grammarOf, type Grammar, isCpp } from './languages.ts';
import type { Highlighter } from './shiki.ts';

/** What only some pages need, and what is slow to load. */
export interface LazyTools {
  highlighter?: Highlighter;
  formula?: (tex: string, display: boolean) => string;
}

let highlighter: Promise<Highlighter> | undefined;
let formula: Promise<LazyTools['formula']> | undefined;

/**
 * Shiki's C++ grammar takes about a second to compile, which only a guide is worth. The blocks in the reference's
 * comments are coloured as the signatures are.
 */
export function grammarOn({ kind }: PageData, language: string): Grammar | undefined {
  return isCpp(language) && kind !== 'guide' && kind !== 'home' ? undefined : grammarOf(language);
}

export async function toolsFor(page: PageData): Promise<LazyTools> {
  const { languages, hasFormulas } = page.references;
  const tools: LazyTools = {};
  for (const grammar of languages.flatMap((language) => grammarOn(page, language) ?? [])) {
    tools.highlighter = await (highlighter ??= import('./shiki.ts').then((module) => module.Highlighter.create()));
    await tools.highlighter.load(grammar);
  }
  if (hasFormulas) tools.formula = await (formula ??= loadKatex());
  return tools;
}

async function loadKatex(): Promise<LazyTools['formula']> {
  const { default: katex } = await import('katex');
  return (tex, display) => {
    try {
      return katex.renderToString(tex, { output: 'mathml', displayMode: display, strict: 'ignore' });
    } catch {
      // LaTeX has more than KaTeX knows; the text is still worth reading.
      return `<code class="tp-tex">${escapeHtml(tex)}</code>`;
    }
  };
}
