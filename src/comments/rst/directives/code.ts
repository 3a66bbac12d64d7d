import type { CodeBlock, Prose } from '../../../model/comment.ts';
import { element, plainProse } from '../../../model/prose.ts';
import { codeBlock, languageOf } from '../../code-block.ts';
import { anchorsFor } from '../targets.ts';
import { normalName, type RstDocument } from '../document.ts';
import { readInline } from '../inline.ts';
import { type Line, textOf } from '../lines.ts';
import { type Directive, type DirectiveReader, splitFirstLine } from './directive.ts';

export function codeOf(lines: Line[], language: string): CodeBlock[] {
  const block = lines[0] && codeBlock(textOf(lines), language, lines[0]);
  return block?.text ? [block] : [];
}

/** Sphinx's `default` and `guess` try one language after another. */
export function rstLanguage(written: string): string {
  return /^(?:default|guess)$/.test(written) ? 'text' : languageOf(written);
}

export function captioned(blocks: CodeBlock[], { options, place }: Directive, document: RstDocument): CodeBlock[] {
  const title = plainProse(readInline(options.get('caption') ?? '', place, document));
  return title ? blocks.map((block) => ({ ...block, title })) : blocks;
}

/** Empty lines part equations. One of several rows is aligned at its `&`, as Sphinx does it. */
const math: DirectiveReader = ({ body, options }) => {
  const text = textOf(body).trim();
  const isWhole = options.has('nowrap') || options.has('no-wrap');
  const formulas = (isWhole ? [text] : text.split(/\n{2,}/)).filter(Boolean).map((tex): Prose => {
    const hasRows = !isWhole && /\\\\|(?<!\\)&/.test(tex) && !/^\\begin\{(?:align|eqn|gather|equation)/.test(tex);
    const known = tex.replace(/(?<=\\(?:begin|end)\{)eqnarray\*?/g, 'aligned');
    return element('p', [
      { type: 'formula', tex: hasRows ? `\\begin{aligned}${known}\\end{aligned}` : known, display: true },
    ]);
  });
  const label = options.get('label');
  return anchorsFor(label ? [`equation ${normalName(label)}`] : [], `(${label})`).concat(formulas);
};

export const CODE_DIRECTIVES: Record<string, DirectiveReader> = {
  'code code-block sourcecode': (directive, document) => {
    const [language, content] = splitFirstLine(directive);
    return captioned(codeOf(content, rstLanguage(language) || document.language), directive, document);
  },
  highlight: ({ argument }, document) => {
    document.language = rstLanguage(argument) || document.language;
    return [];
  },
  // Its markup is read and dropped, since a block of code holds text alone.
  'parsed-literal': ({ body }, document) => {
    const plainLine = (line: Line): Line => ({ ...line, text: wordsOf(readInline(line.text, line, document)) });
    return codeOf(body.map(plainLine), 'text');
  },
  'productionlist doctest testcode testoutput': ({ body }) => codeOf(body, 'text'),
  mermaid: (directive, document) => captioned(codeOf(splitFirstLine(directive)[1], 'mermaid'), directive, document),
  math,
};

/** As `plainProse`, but with the spaces as they are. */
function wordsOf(inline: Prose[]): string {
  return inline.map((node) => (typeof node === 'string' ? node : plainProse([node]))).join('');
}
