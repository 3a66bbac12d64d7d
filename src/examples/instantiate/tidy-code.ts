import { wordsOf } from '../words.ts';

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
};
const STRING_OR_ARGUMENT = /"(?:\\.|[^"\\])*"|(?<=\w<|, )(\d{1,4})U?L* ([-+*/%]) (\d{1,4})U?L*(?=[,>])/g;

/** Clang puts the arguments in and stops there: `power<3 - 1>` reads better as `power<2>`. */
function withFoldedArguments(code: string): string {
  return code.replace(STRING_OR_ARGUMENT, (written, a: string, operator: string, b: string) => {
    const value = ARITHMETIC[operator]?.(Number(a), Number(b)) ?? NaN;
    return Number.isInteger(value) && value >= 0 ? String(value) : written;
  });
}

/** Indents by the brackets, since cutting branches out leaves Clang's own indentation wrong. */
export function tidyCode(printed: string): string {
  const lines = withFoldedArguments(printed)
    .replace(/\{\s*\}/g, '{}')
    .replace(/(?<=\w<\d+)U?L*(?=[,>])/g, '')
    .split('\n');
  let depth = 0;
  let hanging = 0;
  const indented = lines
    .map((line) => line.trim())
    .filter((line) => line && line !== ';')
    .map((line) => {
      const words = wordsOf(line).map(({ text }) => text);
      const count = (bracket: string) => words.filter((text) => text === bracket).length;
      const [opens, closes] = [line.endsWith('<') ? 1 : 0, line.startsWith('>') ? 1 : 0];
      const isOutdented = /^([}>]|(public|protected|private|default|case .*):$)/.test(line);
      const indent = '  '.repeat(Math.max(depth + hanging - (isOutdented ? 1 : 0), 0));
      depth += count('{') - count('}') + opens - closes;
      hanging = /^(\} )?(if|for|while|else|do)\b/.test(line) && !/[{};]$/.test(line) ? hanging + 1 : 0;
      return indent + line;
    });
  return indented.join('\n');
}
