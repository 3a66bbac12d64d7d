import type { PageReferences } from '../../pages/page.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { grammarOf } from './languages.ts';
import type { Highlighter } from './shiki.ts';

/** What only some pages need, and what is slow to load. */
export interface LazyTools {
  highlighter?: Highlighter;
  formula?: (tex: string, display: boolean) => string;
}

let highlighter: Promise<Highlighter> | undefined;
let formula: Promise<LazyTools['formula']> | undefined;

export async function toolsFor({ languages, hasFormulas }: PageReferences): Promise<LazyTools> {
  const tools: LazyTools = {};
  for (const grammar of languages.flatMap((language) => grammarOf(language) ?? [])) {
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
