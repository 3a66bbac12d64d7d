import { treeDiagram, type TreeNode } from '../../graphs/diagrams/tree.ts';
import type { ExampleFigure, TraceStep, TypeTree } from '../../model/example.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { ExampleTools } from './tools.ts';

const MATCHES = {
  primary: 'uses the primary template',
  partial: 'matches the partial specialization',
  explicit: 'matches the explicit specialization',
};

/** One of the parts under an example's code. `title` is HTML. */
export function panelHtml(kind: string, title: string, body: string): string {
  return `<div class="tp-example-panel ${kind}"><p class="tp-example-label">${title}</p>${body}</div>`;
}

/** Steps nest as the instantiations do, so a result stands after the steps that it had to wait for. */
function traceHtml(steps: TraceStep[], tools: ExampleTools): string {
  const open: TraceStep[] = [];
  let html = '';
  const closeTo = (depth: number) => {
    for (let step = open.at(-1); step && step.depth >= depth; step = open.at(-1)) {
      const { result } = step;
      const gives = result && `<span>so its ${result.member} is</span> <code>${tools.codeHtml(result.code)}</code>`;
      html += `${gives ? `<p class="tp-trace-result">${gives}</p>` : ''}</div>`;
      open.pop();
    }
  };
  steps.forEach((step, index) => {
    closeTo(step.depth);
    open.push(step);
    const how = step.matched ? MATCHES[step.matched] : 'is defined by';
    html +=
      `<div class="tp-trace-step"><p class="tp-trace-instance"><span>${index + 1}</span>` +
      `<code>${tools.codeHtml(step.instance)}</code></p>` +
      `<p class="tp-trace-match"><span>${how}</span> <code>${tools.codeHtml(step.pattern)}</code></p>`;
  });
  closeTo(-1);
  return `<div class="tp-trace">${html}</div>`;
}

function treeNodeOf({ label, id, children }: TypeTree, tools: ExampleTools): TreeNode {
  const url = id === undefined ? undefined : tools.urlOf(id);
  return { label, url, children: children.map((child) => treeNodeOf(child, tools)) };
}

export function figureHtml(figure: ExampleFigure, tools: ExampleTools): string {
  const subject = `<code>${escapeHtml(figure.subject)}</code>`;
  const by = figure.compiler ? `<small>${escapeHtml(figure.compiler)}</small>` : '';
  switch (figure.kind) {
    case 'tree':
      return tools.diagramHtml(treeDiagram(`Type tree: ${figure.subject}`, treeNodeOf(figure.root, tools)));
    case 'trace': {
      const more = figure.omitted ? `<p class="tp-muted">${counted(figure.omitted, 'more step')} not shown.</p>` : '';
      return panelHtml('trace', `<span>Trace of ${subject}</span>${by}`, traceHtml(figure.steps, tools) + more);
    }
    case 'instantiate': {
      const code = `<pre tabindex="0"><code>${tools.codeHtml(figure.code)}</code></pre>`;
      return panelHtml('instance', `<span>${subject}, as the compiler has it</span>${by}`, code);
    }
    case 'unchecked':
      return panelHtml('unchecked', `<span>No result is recorded for ${subject}</span>`, '');
  }
}
