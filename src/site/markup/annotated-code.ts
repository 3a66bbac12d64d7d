import { plainText, type Code } from '../../model/code.ts';
import type { ExampleAnswer, ExampleResult } from '../../model/example.ts';
import { html, type Html, type HtmlPart } from '../../support/html.ts';
import type { Markup } from './markup.ts';

/** The columns that a page shows without scrolling. */
const WIDTH = 86;

function linesOf(code: Code): Code[] {
  const lines: Code[] = [[]];
  for (const part of code) {
    const [first, ...others] = typeof part === 'string' ? part.split('\n') : [part];
    if (first) lines.at(-1)?.push(first);
    for (const other of others) lines.push([other]);
  }
  return lines;
}

/** Lines as one piece of code, so that a comment or a string that spans some of them is coloured whole. */
function joined(lines: Code[]): Code {
  const code: Code = [];
  for (const part of lines.flatMap((line, index) => (index ? ['\n', ...line] : line))) {
    const last = code.at(-1);
    if (typeof part === 'string' && typeof last === 'string') code[code.length - 1] = last + part;
    else code.push(part);
  }
  return code;
}

/** It is a comment to the clipboard, so copied code still compiles. */
function answerHtml({ column, type, value }: ExampleAnswer, markup: Markup): Html {
  const hidden = (text: string) => html`<span class="tp-example-unseen">${text}</span>`;
  const shown = [markup.highlighted(type), value !== undefined && html` = <b>${value}</b>`];
  // A wide answer moves left, and its tip stays under the name.
  const widths = `${plainText(type)}${value ?? ''}`.split('\n').map((line) => line.length);
  const indent = Math.max(Math.min(column, WIDTH - Math.max(...widths)), 0);
  const tip = indent < column && html` style="--tp-tip: ${column - indent}ch"`;
  return html`${' '.repeat(indent)}<span class="tp-example-answer"${tip}>${hidden('/* ')}${shown}${hidden(' */')}</span>`;
}

/** The code, with each answer under its line, and a mark on the line that was rejected. */
export function annotatedCode({ code, answers, diagnosticLine }: ExampleResult, markup: Markup): Html {
  const pieces: HtmlPart[] = [];
  let plain: Code[] = [];
  function flush() {
    if (plain.length) pieces.push(markup.highlighted(joined(plain)));
    plain = [];
  }
  linesOf(code).forEach((line, index) => {
    if (index === diagnosticLine) {
      flush();
      pieces.push(html`<mark>${markup.highlighted(line)}</mark>`);
    } else plain.push(line);
    for (const answer of answers.filter((each) => each.line === index)) {
      flush();
      pieces.push(answerHtml(answer, markup));
    }
  });
  flush();
  return html`${pieces.map((piece, index) => [index > 0 && '\n', piece])}`;
}
