// Compiler Explorer opens the state that follows /clientstate/: JSON, deflated, in base64. See its docs/API.md.
import { deflateSync } from 'node:zlib';
import type { Options } from '../config/options.ts';
import { COMMENT_KIND, Cursor } from '../cpp/lexer/cursor.ts';
import { plainText } from '../model/code.ts';
import type { CodeBlock } from '../model/comment.ts';
import { Amalgamator } from './amalgamation.ts';

export type ExplorerOptions = Pick<Options, 'compilerExplorer' | 'std'>;

const ADDRESS = 'https://godbolt.org/clientstate/';
/** Servers and the proxies before them commonly refuse a request line of 8 kB. */
const LONGEST_URL = 8000;

/** Gives the address at which a block opens, if it is a whole program that can compile there. */
export function explorerLinks(
  { compilerExplorer, std }: ExplorerOptions,
  headers: ReadonlyMap<string, string>,
): (block: CodeBlock) => string | undefined {
  const { enabled, compiler, flags, libraries } = compilerExplorer;
  let amalgamator: Amalgamator | undefined;
  const isProvided = (name: string) => libraries.some((library) => name.startsWith(library.headers));
  return (block) => {
    const program = enabled ? programOf(block) : undefined;
    const joined = program && (amalgamator ??= new Amalgamator(headers, isProvided)).amalgamate(program.text);
    if (!joined) return undefined;
    const libs = libraries
      .filter((library) => joined.provided.some((name) => name.startsWith(library.headers)))
      .map(({ id, version }) => ({ id, version }));
    const pane = { id: compiler, options: [`-std=${std}`, ...flags].join(' '), libs };
    const panes = program.hasMain
      ? { compilers: [], executors: [{ compiler: pane, compilerOutputVisible: true }] }
      : { compilers: [pane] };
    const state = JSON.stringify({ sessions: [{ id: 1, language: 'c++', source: joined.source, ...panes }] });
    const ascii = state.replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
    // The server reads both alphabets of base64, and a slash would end the path's segment.
    const url = ADDRESS + deflateSync(ascii, { level: 9 }).toString('base64url');
    return url.length <= LONGEST_URL ? url : undefined;
  };
}

/** A checked block is whole with those that it continues. Any other must at least look whole. */
function programOf({ text: written, example }: CodeBlock): { text: string; hasMain: boolean } | undefined {
  if (example && (example.mode === 'fail' || example.status === 'failed' || example.code.length === 0))
    return undefined;
  const text = example ? (example.program ?? plainText(example.code)) : written;
  if (!example && !(text.includes('main') && text.includes('include'))) return undefined;
  const tokens: string[] = [];
  for (const cursor = new Cursor(text, 0, text.length); cursor.next();)
    if (cursor.kind !== COMMENT_KIND) tokens.push(text.slice(cursor.start, cursor.end));
  const count = (wanted: (token: string, at: number) => boolean) => tokens.filter(wanted).length;
  const mains = count(
    (token, at) => token === 'main' && tokens[at + 1] === '(' && /^(?:int|auto)$/.test(tokens[at - 1] ?? ''),
  );
  const isClosed = count((token) => token === '{') === count((token) => token === '}');
  // An ellipsis where a statement or a value should start stands for what the author left out.
  const omissions = count((token, at) => token === '…' || (token === '...' && /^[;{}=]$/.test(tokens[at - 1] ?? ';')));
  return isClosed && omissions === 0 && (mains === 1 || (example && mains === 0))
    ? { text, hasMain: mains === 1 }
    : undefined;
}
