import { CLASS_KEYS } from '../parser/words.ts';
import { readAssignment, readExpression } from './operators.ts';
import { unparsed, type Stream } from './stream.ts';
import type { Statement } from './tree.ts';
import { readName, readType } from './types.ts';
import { readDeclaration, readParameters, startsDeclaration } from './variables.ts';

const NOTHING: Statement = { kind: 'block', statements: [] };

/** Each starts after its keyword. */
const BY_KEYWORD = new Map<string, (stream: Stream) => Statement | undefined>([
  ['if', readIf],
  ['for', readFor],
  ['while', (stream) => readControlled(stream, 'loop')],
  ['switch', (stream) => readControlled(stream, 'switch')],
  ['do', readDo],
  ['try', readTry],
  ['return', readReturn],
  ['co_return', readReturn],
  ['using', readUsing],
  ['static_assert', readAssert],
  ...['break', 'continue', 'goto', 'asm', '__asm__', '__asm', 'namespace'].map((word) => [word, skipRest] as const),
]);

export function readBlock(stream: Stream): Statement | undefined {
  return stream.word() === '{' ? stream.inside(readStatements) : undefined;
}

export function readStatements(stream: Stream): Statement {
  const statements: Statement[] = [];
  while (stream.at < stream.end) {
    const statement = readStatement(stream);
    if (statement !== NOTHING) statements.push(statement);
  }
  return { kind: 'block', statements };
}

/** Always moves on. What cannot be read costs one statement. */
function readStatement(stream: Stream): Statement {
  skipLabels(stream);
  const start = stream.at;
  const statement = stream.nested(tryStatement);
  if (statement) return statement;
  for (stream.at = start; stream.at < stream.end && !stream.take(';');) {
    const endsInBlock = stream.word() === '{' && (stream.at === start || stream.peek(-1) === ')');
    stream.skip();
    if (endsInBlock) break;
  }
  return unparsed(start, stream.at);
}

function skipLabels(stream: Stream): void {
  for (stream.skipAttributes(); ; stream.skipAttributes()) {
    if (stream.take('case')) while (stream.word() && !stream.take(':')) stream.skip();
    else if (stream.peek() === ':' && stream.isWord()) stream.at += 2;
    else return;
  }
}

function tryStatement(stream: Stream): Statement | undefined {
  const word = stream.word();
  if (word === '{') return readBlock(stream);
  if (!word || stream.take(';')) return NOTHING;
  const read = BY_KEYWORD.get(word);
  if (read) {
    stream.at++;
    return read(stream);
  }
  const localType = CLASS_KEYS.has(word) || word === 'enum' ? readLocalType(stream) : undefined;
  return localType ?? ended(stream, readSimple(stream, false));
}

const ended = (stream: Stream, statement?: Statement): Statement | undefined =>
  statement && stream.take(';') ? statement : undefined;

function skipRest(stream: Stream): Statement {
  while (stream.word() && !stream.take(';')) stream.skip();
  return NOTHING;
}

function readSimple(stream: Stream, inCondition: boolean): Statement | undefined {
  if (startsDeclaration(stream, inCondition)) return readDeclaration(stream);
  const expression = readExpression(stream);
  return expression && { kind: 'expression', expression };
}

function readLocalType(stream: Stream): Statement | undefined {
  const start = stream.at;
  const at = start + (CLASS_KEYS.has(stream.peek()) ? 2 : 1);
  const name = stream.isName(at) ? stream.word(at) : '';
  if (!/^([{:;]|final)$/.test(stream.word(name ? at + 1 : at))) return undefined;
  skipRest(stream);
  return { kind: 'local-type', at, name, span: { start, end: stream.at } };
}

/** Reads `(setup; condition)`. A part that cannot be read does not cost the statements that it controls. */
function readHead(
  stream: Stream,
): { setup?: Statement; condition?: Statement; start: number; end: number } | undefined {
  const end = stream.word() === '(' ? stream.closer() : -1;
  if (end < 0) return undefined;
  let start = ++stream.at;
  const head = stream.upTo(end, () => {
    const first = readSimple(stream, true);
    if (!stream.take(';')) return first && { condition: first };
    start = stream.at;
    return { setup: first, condition: readSimple(stream, true) };
  });
  return { ...(head ?? { condition: unparsed(start, end) }), start, end };
}

function readIf(stream: Stream): Statement | undefined {
  const constexpr = stream.take('constexpr');
  stream.take('!');
  const head = stream.take('consteval') ? { start: stream.at, end: stream.at } : readHead(stream);
  if (!head) return undefined;
  const { start, end, ...parts } = head;
  const whenTrue = readStatement(stream);
  const whenFalse = stream.take('else') ? readStatement(stream) : undefined;
  return { kind: 'if', constexpr, ...parts, span: { start, end }, whenTrue, whenFalse };
}

function readControlled(stream: Stream, kind: 'loop' | 'switch'): Statement | undefined {
  const head = readHead(stream);
  return head && { kind, setup: head.setup, condition: head.condition, body: readStatement(stream) };
}

function readDo(stream: Stream): Statement | undefined {
  const body = readStatement(stream);
  const head = stream.take('while') ? readHead(stream) : undefined;
  return ended(stream, head && { kind: 'loop', condition: head.condition, body });
}

function readFor(stream: Stream): Statement | undefined {
  const start = stream.at;
  if (stream.word() !== '(' || stream.closer() < 0) return undefined;
  const loop = stream.inside(readForHead) ?? { kind: 'loop', setup: unparsed(start, stream.at), body: NOTHING };
  loop.body = readStatement(stream);
  return loop;
}

function readForHead(stream: Stream): (Statement & { body: Statement }) | undefined {
  const first = stream.word() === ';' ? undefined : readSimple(stream, false);
  const setup = stream.take(';') ? first : undefined;
  const second = stream.word() === ':' ? first : stream.word() === ';' ? undefined : readSimple(stream, true);
  if (stream.take(':')) {
    const at = stream.at;
    const variable = second?.kind === 'variables' ? second.variables[0] : undefined;
    const range = readExpression(stream);
    return variable && range && { kind: 'range-for', at, setup, variable, range, body: NOTHING };
  }
  if (!stream.take(';')) return undefined;
  const start = stream.at;
  const step = stream.word() ? (readExpression(stream) ?? unparsed(start, stream.end)) : undefined;
  return { kind: 'loop', setup, condition: second, step, body: NOTHING };
}

function readTry(stream: Stream): Statement | undefined {
  const body = readBlock(stream);
  if (!body) return undefined;
  const statement: Statement = { kind: 'try', body, handlers: [] };
  while (stream.take('catch'))
    statement.handlers.push({ variable: readParameters(stream)?.[0], body: readStatement(stream) });
  return statement;
}

function readReturn(stream: Stream): Statement | undefined {
  const at = stream.at - 1;
  if (stream.take(';')) return { kind: 'return', at };
  const value = readExpression(stream);
  return ended(stream, value && { kind: 'return', at, value });
}

function readUsing(stream: Stream): Statement | undefined {
  const directive = stream.take('namespace') || stream.take('enum');
  stream.take('typename');
  const name = readName(stream);
  stream.skipAttributes();
  if (!name || !stream.take('=')) return ended(stream, name && { kind: 'using', name, directive });
  const type = readType(stream);
  return ended(stream, type && { kind: 'alias', name: stream.word(name.start), type });
}

function readAssert(stream: Stream): Statement | undefined {
  const at = stream.at - 1;
  const assertion = stream.inside((): Statement | undefined => {
    const condition = readAssignment(stream);
    const span = { start: at + 2, end: stream.at };
    if (stream.take(',')) stream.at = stream.end;
    return condition && { kind: 'assert', at, condition, span };
  });
  return ended(stream, assertion);
}
