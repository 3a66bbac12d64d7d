import type { ExampleResult } from '../../model/example.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { annotatedCodeHtml } from './annotated-code.ts';
import { figureHtml, panelHtml } from './figure-html.ts';
import type { ExampleTools } from './tools.ts';

const PASSED = { compile: 'Compiled with', run: 'Compiled and run with', fail: 'Rejected, as it should be, by' };

function statusHtml({ status, mode, compiler = '', continues }: ExampleResult): string {
  const verdict = {
    passed: `${PASSED[mode]} ${escapeHtml(compiler)}`,
    failed: 'Failed its check',
    unchecked: mode === 'fail' ? 'Unchecked: meant not to compile' : 'Unchecked',
  }[status];
  return `<span class="tp-example-status">${verdict}</span>${continues ? '<span>Continues the code above</span>' : ''}`;
}

function textPanel(kind: string, title: string, text: string | undefined): string {
  return text ? panelHtml(kind, title, `<pre tabindex="0"><samp>${escapeHtml(text.trimEnd())}</samp></pre>`) : '';
}

/** A checked code block with all that the compiler said of it. A block of set-up alone leaves only its anchor. */
export function exampleHtml(example: ExampleResult, tools: ExampleTools): string {
  const { id, mode, status, code, program, output, diagnostic, figures } = example;
  const parts =
    (code.length ? annotatedCodeHtml(example, tools) : '') +
    textPanel('output', 'Output', output) +
    textPanel('diagnostic', status === 'failed' ? 'What went wrong' : 'The compiler says', diagnostic) +
    figures.map((figure) => figureHtml(figure, tools)).join('');
  if (!parts) return `<span id="${escapeHtml(id)}"></span>`;

  const whole = program
    ? `<details><summary>Whole program</summary><pre class="tp-code" tabindex="0"><code>${tools.codeHtml([program])}</code></pre></details>`
    : '';
  const footer = code.length
    ? `<div class="tp-example-footer" data-pagefind-ignore="all">${statusHtml(example)}${whole}</div>`
    : '';
  return `<div class="tp-example ${mode} ${status}" id="${escapeHtml(id)}">${parts}${footer}</div>`;
}
