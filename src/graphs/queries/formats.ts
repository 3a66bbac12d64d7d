import { dotOf } from '../diagrams/dot.ts';
import { mermaidOf } from '../diagrams/mermaid.ts';
import { printable } from '../../support/diagnostic-text.ts';
import type { Answer } from './answer.ts';
import { drawingOf } from './answer.ts';

const JSON_FORMAT_VERSION = 1;

export const FORMATS = {
  text: ({ lines }) => printable(lines.map((line) => `${line.replaceAll('\n', '\uFFFD')}\n`).join('')),
  json: ({ results }, query) => `${JSON.stringify({ formatVersion: JSON_FORMAT_VERSION, query, results }, null, 2)}\n`,
  mermaid: (answer) => `${mermaidOf(drawingOf(answer))}\n`,
  dot: (answer) => `${dotOf(drawingOf(answer))}\n`,
} satisfies Record<string, (answer: Answer, query: string) => string>;

export type Format = keyof typeof FORMATS;
