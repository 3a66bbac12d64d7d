import type { CompilerError, CompilerMessage } from '../compiler/diagnostics.ts';
import { tidyTypes } from './types/spelling.ts';

const MOST_CHARACTERS = 260;
const MOST_NOTES = 2;
/** The notes that give a cause. The others list candidates, or tell the way to the error. */
const TELLS_WHY =
  /because|evaluate[sd] to|required (expression|type)|does not satisfy|deduce\b|deduced conflicting|mismatched types|no known conversion|is not derived|^ *'\w+'$|declared (private|protected)/;

/** Drops the most deeply nested template arguments until the text is short enough to read. */
function shortened(text: string): string {
  let short = text;
  for (let mostDepth = 6; short.length > MOST_CHARACTERS && mostDepth > 0; mostDepth--) {
    let depth = 0;
    short = text.replace(/operator\s?[<>=-]+|->| [<>]+=? |[<>]|[^<>o -]+|./gs, (lexeme) => {
      if (lexeme === '<') return ++depth === mostDepth ? '<...' : depth < mostDepth ? lexeme : '';
      if (lexeme === '>' && depth > 0) depth--;
      return depth < mostDepth ? lexeme : '';
    });
  }
  return short;
}

function lineOf({ file, line, severity, text }: CompilerMessage): string {
  const place = /^(example-\d+|probe-\d+|main\.cpp)$/.test(file) ? '' : `${file}:${line}: `;
  const plain = tidyTypes(text)
    .replace(/ \[-[fW][\w=,+-]+\]$/, '')
    // g++ repeats the expression, in a form that nobody wrote.
    .replace(/ in '.*'(?= \(operand types? )/, '');
  return `${place}${severity}: ${shortened(plain)}`;
}

/** An error and the notes that say why, without the pages that lead to it. It may still hold local paths. */
export function trimDiagnostic(error: CompilerError): string {
  if (error.text.startsWith('static assertion failed: ')) return lineOf(error);
  const reasons = error.related.filter(({ severity, text }) => severity === 'note' && TELLS_WHY.test(text));
  // Compilers explain from the outside in, so the last reasons are the nearest to the cause.
  return [lineOf(error), ...[...new Set(reasons.map(lineOf))].slice(-MOST_NOTES)].join('\n');
}

/** For a failure with no place in a source, such as a linker's or an unknown flag's. */
export function trimOtherFailure(stderr: string): string {
  const lines = stderr.split('\n').filter((line) => line.trim() && !/^\.+ /.test(line));
  const undefinedName = /undefined (reference to|symbol).*|multiple definition of.*?'/.exec(stderr)?.[0];
  if (undefinedName) return `linker error: ${shortened(tidyTypes(undefinedName.replace('`', "'")))}`;
  return lines.find((line) => /error/i.test(line)) ?? lines[0] ?? 'the compiler gave no reason';
}
