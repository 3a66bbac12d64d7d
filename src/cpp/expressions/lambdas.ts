import { closingAngle } from './angles.ts';
import { readExpression } from './operators.ts';
import { readBlock } from './statements.ts';
import { unparsed, type Stream } from './stream.ts';
import type { Expression, Lambda, Requirement, TypeNode } from './tree.ts';
import { readName, readType } from './types.ts';
import { readInitializer, readParameters } from './variables.ts';

type Captures = Pick<Lambda, 'captures' | 'copied'>;

export function readLambda(stream: Stream): Lambda | undefined {
  const at = stream.at;
  const captures = stream.inside(readCaptures);
  if (!captures) return undefined;
  const templateParameters = readTemplateParameterNames(stream);
  stream.skipAttributes();
  const parameters = stream.word() === '(' ? readParameters(stream) : [];
  let returns: TypeNode | undefined;
  while (stream.word() && stream.word() !== '{' && stream.word() !== ';') {
    if (stream.take('->')) returns = readType(stream);
    else stream.skip();
  }
  const body = readBlock(stream);
  return parameters && body && { kind: 'lambda', at, ...captures, templateParameters, parameters, returns, body };
}

function readCaptures(stream: Stream): Captures {
  const found: Captures = { captures: [], copied: [] };
  while (stream.word()) {
    const byReference = stream.take('&');
    stream.take('...');
    if (stream.isName()) {
      const at = stream.at++;
      const name = stream.word(at);
      const initializer = readInitializer(stream);
      const type: TypeNode = byReference ? { kind: 'lvalue-reference', of: { kind: 'auto' } } : { kind: 'auto' };
      stream.values.add(name);
      if (initializer) found.captures.push({ name, at, type, typeSpan: { start: at, end: at }, initializer });
      else if (!byReference) found.copied.push(name);
    }
    while (stream.word() && !stream.take(',')) stream.skip();
  }
  return found;
}

function readTemplateParameterNames(stream: Stream): string[] {
  const closer = stream.word() === '<' ? closingAngle(stream, stream.at) : -1;
  const names: string[] = [];
  for (; stream.at <= closer; stream.at++)
    if (stream.isName() && /^[,>]$/.test(stream.peek())) names.push(stream.word());
  return names;
}

export function readRequires(stream: Stream): Expression | undefined {
  const at = stream.at++;
  const parameters = stream.word() === '(' ? readParameters(stream) : [];
  const requirements = stream.word() === '{' ? stream.inside(readRequirements) : undefined;
  return parameters && requirements && { kind: 'requires', at, parameters, requirements };
}

function readRequirements(stream: Stream): Requirement[] {
  const requirements: Requirement[] = [];
  while (stream.word()) {
    const at = stream.at;
    const requirement = readRequirement(stream);
    if (requirement && stream.take(';')) requirements.push(requirement);
    else {
      for (stream.at = at; stream.word() && !stream.take(';');) stream.skip();
      requirements.push({ kind: 'valid', at, expression: unparsed(at, stream.at), noexcept: false });
    }
  }
  return requirements;
}

function readRequirement(stream: Stream): Requirement | undefined {
  const at = stream.at;
  if (stream.word() === 'typename') {
    const type = readType(stream);
    if (type && type.kind !== 'exotic' && stream.word() === ';') return { kind: 'names-type', at, type };
    stream.at = at;
  }
  if (stream.take('requires')) {
    const expression = readExpression(stream);
    return expression && { kind: 'holds', at, expression };
  }
  const expression = stream.word() === '{' ? stream.inside(readExpression) : readExpression(stream);
  const noexcept = stream.take('noexcept');
  const constraint = stream.take('->') ? readName(stream) : undefined;
  return expression && { kind: 'valid', at, expression, noexcept, constraint };
}
