import type { PageData } from '../../pages/page.ts';
import { html, Html } from '../../support/html.ts';
import { grammarOf, type Grammar, isCpp } from './languages.ts';
import type { Highlighter, Run } from './shiki.ts';

type Typesetter = (tex: string, display: boolean) => Html;

let starting: Promise<Highlighter> | undefined;
const highlighters = new Map<Grammar, Highlighter>();
let typesetter: Typesetter | undefined;

/**
 * Shiki's C++ grammar takes about a second to compile, which only a guide is worth, and is slow on each line too. The
 * blocks in the reference's comments and in a long manual are coloured as the signatures are.
 */
export function grammarOn({ kind, site }: PageData, language: string): Grammar | undefined {
  return isCpp(language) && (site.hasLongManual || (kind !== 'guide' && kind !== 'home'))
    ? undefined
    : grammarOf(language);
}

/** What only some pages need, and what is slow to load. A page that misses a tool is rendered again once it is there. */
export class LazyTools {
  private readonly missing = new Set<Grammar | 'formulas'>();

  get isMissingAny(): boolean {
    return this.missing.size > 0;
  }

  runs(text: string, grammar: Grammar): Run[] | undefined {
    if (!highlighters.has(grammar)) this.missing.add(grammar);
    return highlighters.get(grammar)?.runs(text, grammar);
  }

  formula(tex: string, display: boolean): Html {
    if (!typesetter) this.missing.add('formulas');
    return typesetter?.(tex, display) ?? html``;
  }

  async loadMissing(): Promise<void> {
    for (const tool of this.missing) {
      if (tool === 'formulas') typesetter = await loadKatex();
      else {
        const highlighter = await (starting ??= import('./shiki.ts').then((module) => module.Highlighter.create()));
        await highlighter.load(tool);
        highlighters.set(tool, highlighter);
      }
    }
  }
}

async function loadKatex(): Promise<Typesetter> {
  const { default: katex } = await import('katex');
  return (tex, display) => {
    try {
      return new Html(katex.renderToString(tex, { output: 'mathml', displayMode: display, strict: 'ignore' }));
    } catch {
      // LaTeX has more than KaTeX knows; the text is still worth reading.
      return html`<code class="tp-tex">${tex}</code>`;
    }
  };
}
