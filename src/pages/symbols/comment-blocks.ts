import type { Code } from '../../model/code.ts';
import { plainText } from '../../model/code.ts';
import type { Comment, NamedProse, Prose } from '../../model/comment.ts';
import type { Signature, TemplateParameter } from '../../model/declaration.ts';
import { element } from '../../model/prose.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Block, Field, Row, Text } from '../blocks.ts';
import { badge, cpp, paragraph, table, text } from '../compose.ts';
import { constraintsOf } from '../../model/constraints.ts';

export const parameterName = (name: string): Code => [{ text: name, role: 'template-parameter' }];

/** Authors write `...Ts` and `Ts...` for the pack `Ts`. */
const bareName = (name: string) => name.replace(/^\.\.\.|\.\.\.$/, '');

function describe(named: NamedProse[] | undefined, name: string | undefined): Prose[] {
  return named?.find((entry) => bareName(entry.name) === name)?.text ?? [];
}

/** Left out when it would only repeat that each parameter is a type. */
export function templateParameterTable(
  signatures: Signature[],
  comment: Comment | undefined,
  describedOnly = false,
): Block[] {
  const rows = new Map<string, Row>();
  let saysSomething = Boolean(comment?.templateParameters?.length);
  if (describedOnly && !saysSomething) return [];
  for (const signature of signatures) {
    const constraints = constraintsOf(signature);
    signature.templateParameters?.forEach((parameter, position) => {
      const key = parameter.name ?? `#${position}`;
      if (rows.has(key) || (!parameter.name && signatures.length > 1)) return;
      const constraint = (constraints.get(key) ?? []).map((code): Text[number] => ({ type: 'cpp', code, block: true }));
      saysSomething ||= parameter.kind !== 'type' || parameter.default !== undefined;
      const name = parameter.name ? [cpp(parameterName(parameter.name))] : [element('em', ['unnamed'])];
      const fallback = parameter.default ? [cpp(parameter.default)] : [];
      rows.set(key, {
        cells: [name, kindOf(parameter), fallback, constraint, describe(comment?.templateParameters, key)],
      });
    });
  }
  for (const { name, text: description } of comment?.templateParameters ?? [])
    if (!rows.has(bareName(name))) rows.set(name, { cells: [[cpp(parameterName(name))], [], [], [], description] });
  return saysSomething
    ? table('parameters', ['Name', 'Kind', 'Default', 'Constraint', 'Description'], [...rows.values()])
    : [];
}

function kindOf(parameter: TemplateParameter): Text {
  const pack = parameter.pack ? ' pack' : '';
  if (parameter.kind !== 'value') return [parameter.kind + pack];
  return plainText(parameter.type).length > 40 ? [`value${pack}`] : [cpp(parameter.type)];
}

function namedTable(title: string, named: NamedProse[] | undefined): Block[] {
  const rows = (named ?? []).map(({ name, direction, text: description }) => ({
    cells: [[...(name ? [cpp([name])] : []), ...(direction ? [' ', badge(direction)] : [])], description],
  }));
  return table('values', [title, 'Description'], rows);
}

function each(items: Prose[][] | undefined): Block[] {
  if (!items || items.length < 2) return text(items?.[0]);
  return text([
    element(
      'ul',
      items.map((item) => element('li', item)),
    ),
  ]);
}

/** The symbol's comment, with the conditions of `pre(…)` and `post(…)` before those that it states in words. */
export function commentWithContracts({ comment, contracts, file, line }: ApiSymbol): Comment | undefined {
  if (!contracts) return comment;
  const stated = (kind: 'pre' | 'post'): Prose[][] =>
    contracts
      .filter((contract) => contract.kind === kind)
      .map(({ condition, result }) => {
        const naming = result ? [', where ', element('code', [result]), ' is the result'] : [];
        return paragraph([element('code', [condition]), ...naming]);
      });
  return {
    ...(comment ?? { place: { file, line }, brief: [], details: [] }),
    preconditions: [...stated('pre'), ...(comment?.preconditions ?? [])],
    postconditions: [...stated('post'), ...(comment?.postconditions ?? [])],
  };
}

/** The parts of a comment that describe a call. */
export function contractFields(comment: Comment | undefined): Field[] {
  if (!comment) return [];
  return [
    { label: 'Parameters', blocks: namedTable('Name', comment.parameters) },
    { label: 'Returns', blocks: [...text(comment.returns), ...namedTable('Value', comment.returnValues)] },
    { label: 'Preconditions', blocks: each(comment.preconditions) },
    { label: 'Postconditions', blocks: each(comment.postconditions) },
    { label: 'Invariants', blocks: each(comment.invariants) },
    { label: 'Throws', blocks: namedTable('Exception', comment.throws) },
    { label: 'Since', blocks: text(comment.since) },
  ];
}

export const seeAlso = (comment: Comment | undefined): Block[] => each(comment?.see);

export function deprecation(symbol: Pick<ApiSymbol, 'deprecated'>, comment: Comment | undefined): Block[] {
  return text(deprecationNotice(symbol, comment));
}

export function deprecationNotice(symbol: Pick<ApiSymbol, 'deprecated'>, comment: Comment | undefined): Prose[] {
  const children = comment?.deprecated?.length
    ? comment.deprecated
    : paragraph(symbol.deprecated ? [symbol.deprecated] : []);
  if (symbol.deprecated === undefined && comment?.deprecated === undefined) return [];
  return [{ type: 'callout', kind: 'warning', title: 'Deprecated', children }];
}
