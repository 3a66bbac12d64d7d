import type { Prose } from '../../../model/comment.ts';
import { element, plainProse } from '../../../model/prose.ts';
import { asParagraph } from '../../brief.ts';
import { languageOf } from '../../code-block.ts';
import { collapsible, definitionList, tabs } from '../../constructs.ts';
import { normalName, type RstDocument } from '../document.ts';
import { inlineOfLines } from '../inline.ts';
import { LineReader } from '../lines.ts';
import { anchorsFor } from '../targets.ts';
import { codeOf } from './code.ts';
import { type DirectiveReader, splitFirstLine } from './directive.ts';

/** Whether `only` shows its content in a site: `html` is the one tag that is set. */
function holdsForHtml(condition: string): boolean {
  const holds = (term: string) => /\bnot\b/.test(term) !== /\b(?:builder_|format_)?(?:dir)?html\b/.test(term);
  // `not (a or b)` is the one use of brackets that is common.
  const negated = /^not ?\(([^()]*)\)$/.exec(condition)?.[1];
  if (negated !== undefined) return !holdsForHtml(negated);
  return condition.split(' or ').some((choice) => choice.split(' and ').every(holds));
}

/** Each tab is read as a collapsible block, so that one outside a set still shows. */
const tabSet: DirectiveReader = ({ content }, document) => {
  const blocks = document.blocks(content);
  const panels = blocks.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.type === 'code') return [{ title: [node.title ?? node.language], blocks: [node] }];
    const [summary, ...rest] = node.type === 'element' && node.tag === 'details' ? node.children : [];
    return typeof summary === 'object' && summary.type === 'element' ? [{ title: summary.children, blocks: rest }] : [];
  });
  return panels.length === blocks.length && panels.length > 0 ? [tabs(panels)] : blocks;
};

function glossary(reader: LineReader, document: RstDocument): Prose {
  const entries: { term: Prose[]; blocks: Prose[] }[] = [];
  for (let line = reader.next(); line; line = reader.next()) {
    reader.at++;
    const term = inlineOfLines([{ ...line, text: line.text.split(' : ', 1)[0] ?? '' }], document);
    const anchors = anchorsFor([`term ${normalName(plainProse(term))}`]);
    entries.push({ term: anchors.concat(term), blocks: document.blocks(reader.takeIndented()) });
  }
  return definitionList(entries);
}

export const CONTAINERS: Record<string, DirectiveReader> = {
  'container compound rst-class cssclass hlist ifconfig grid grid-item div': ({ content }, document) =>
    document.blocks(content),
  only: ({ argument, content }, document) => (holdsForHtml(argument) ? document.blocks(content) : []),
  'epigraph highlights pull-quote': ({ body }, document) => [element('blockquote', document.blocks(body))],
  'rubric centered': ({ head, argument }, document) =>
    // The footnotes have their own place, at the end.
    argument === 'Footnotes' ? [] : asParagraph([element('strong', inlineOfLines(head, document))]),
  glossary: ({ body }, document) => [glossary(new LineReader(body), document)],
  'tabs tab-set tab-set-code': tabSet,
  'tab group-tab tab-item dropdown collapse toggle': ({ name, head, content, options }, document) => {
    const title = inlineOfLines(head, document);
    const isOpen = options.has('open') || name.includes('tab');
    return [collapsible(title.length > 0 ? title : ['Details'], document.blocks(content), isOpen)];
  },
  'code-tab': (directive) => {
    const [argument, content] = splitFirstLine(directive);
    const title = argument.replace(/^\S+ +/, '');
    return [collapsible([title], codeOf(content, languageOf(argument)), true)];
  },
};
