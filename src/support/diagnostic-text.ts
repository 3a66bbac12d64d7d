import type { Diagnostic } from '../model/diagnostic.ts';
import type { Place } from '../model/place.ts';

export function placeText({ file, line, column }: Place): string {
  return `${file}:${Math.max(line, 1)}:${column || 1}`;
}

export function diagnosticText(diagnostic: Diagnostic): string {
  const [first, ...rest] = diagnostic.message.trimEnd().split('\n');
  const head = `${placeText(diagnostic)}: ${diagnostic.severity}: ${first} [${diagnostic.name}]`;
  return printable([head, ...rest].join('\n    '));
}

/** Text from a header must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** `1 header`, `1,200 headers`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}
