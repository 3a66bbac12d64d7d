import { plainText, type Code } from '../../model/code.ts';
import type { ExampleFigure, ExampleResult, TraceStep, TypeTree } from '../../model/example.ts';
import { anchor, blocks, code, fenced, labelled } from './syntax.ts';

const oneLine = (parts: Code) => plainText(parts).replace(/\s*\n\s*/g, ' ');

/** An example as it is shown, with all that the compiler said of it. */
export function markdownOfExample(example: ExampleResult): string {
  const shown = plainText(example.code);
  const lines = shown.split('\n');
  for (const { line, type, value } of example.answers.toReversed()) {
    lines.splice(line + 1, 0, `// ^? ${oneLine(type)}${value === undefined ? '' : ` = ${value}`}`);
  }
  return blocks([
    anchor(example.id),
    shown && fenced('cpp', lines.join('\n')),
    example.output && labelled('Output', fenced('text', example.output)),
    example.diagnostic && labelled('The compiler says', fenced('text', example.diagnostic)),
    ...example.figures.map(markdownOfFigure),
  ]);
}

function markdownOfFigure(figure: ExampleFigure): string {
  const subject = code(figure.subject);
  switch (figure.kind) {
    case 'tree':
      return labelled(`The tree of ${subject}`, fenced('text', linesOfTree(figure.root, '').join('\n')));
    case 'trace': {
      const more = figure.omitted > 0 ? [`… and ${figure.omitted} more`] : [];
      return labelled(`The steps of ${subject}`, fenced('text', [...figure.steps.map(lineOfStep), ...more].join('\n')));
    }
    case 'instantiate':
      return labelled(`${subject}, instantiated`, fenced('cpp', plainText(figure.code)));
    case 'unchecked':
      return '';
  }
}

function linesOfTree({ label, children }: TypeTree, indent: string): string[] {
  return [indent + label, ...children.flatMap((child) => linesOfTree(child, `${indent}  `))];
}

function lineOfStep({ depth, instance, result }: TraceStep): string {
  return '  '.repeat(depth) + oneLine(instance) + (result ? `::${result.member} = ${oneLine(result.code)}` : '');
}
