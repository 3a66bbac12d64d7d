import type { Code } from '../../model/code.ts';
import { plainText } from '../../model/code.ts';
import type { Parameter, Signature } from '../../model/declaration.ts';
import { layOutSignature, parameterCode } from '../../model/signature-layout.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { grouped } from '../../support/grouped.ts';
import { elide, elideRuns, shapeOf } from './numbered-lists.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Model } from '../../model/model.ts';

const SMALLEST_FAMILY = 3;
/** A few specializations for 0, 1 and 2 are the base cases of a recursion, each with its own result. */
const SMALLEST_COUNTED_FAMILY = 6;

interface Member {
  symbol: ApiSymbol;
  arity: number;
  /** The template argument that states the arity, where there is no numbered list: `eval<Expr, 3>`. */
  index?: number;
}

/** Makes one entry of declarations that differ only in the length of a numbered list. The longest stands for all. */
export function foldArities({
  symbols: all,
}: Pick<Model, 'symbols'> & Has<'results' | 'callSignatures'>): Has<'arityFamilies'> {
  const listed = all.filter(({ parts }) => parts.templateParameters ?? parts.parameters);
  const siblings = grouped(
    listed,
    ({ parent, kind, name, access }) => `${parent} ${kind} ${access} ${name.replace(/\d+/g, '')}`,
  );
  for (const symbols of siblings.values()) {
    if (symbols.length < SMALLEST_FAMILY) continue;
    const members = symbols.flatMap((symbol) => {
      const code = layOutSignature([symbol.name], symbol.parts);
      const index = symbol.parts.templateArguments?.findIndex((argument) => /^\d+$/.test(plainText(argument))) ?? -1;
      if (index < 0 && !/[A-Za-z_][0-2]\b/.test(plainText(code))) return [];
      const { shape, arity } = shapeOf(code);
      return [
        arity
          ? { symbol, shape, arity }
          : { symbol, shape, arity: Number(plainText(symbol.parts.templateArguments?.[index])), index },
      ];
    });
    for (const alike of grouped(members, ({ shape }) => shape).values()) fold(alike);
  }
  return { hasArityFamilies: true };
}

function fold(members: Member[]): void {
  const arities = new Set(members.map(({ arity }) => arity));
  const briefs = new Set(members.map(({ symbol }) => symbol.brief.replace(/\d+/g, '')).filter(Boolean));
  const index = members[0]?.index;
  const [fewest, most] = [Math.min(...arities), Math.max(...arities)];
  if (
    index !== undefined &&
    (members.length < SMALLEST_COUNTED_FAMILY ||
      most - fewest + 1 !== members.length ||
      members.some(({ symbol }) => symbol.result?.member === 'value'))
  )
    return;
  if (members.length < SMALLEST_FAMILY || arities.size < members.length || briefs.size > 2) return;
  const others = members.toSorted((a, b) => a.arity - b.arity).map(({ symbol }) => symbol);
  const host = others.pop();
  if (!host) return;
  for (const symbol of others) symbol.foldedInto = host.id;
  const described = others.find(({ brief }) => brief);
  if (described && (!host.brief || briefs.size > 1))
    Object.assign(host, { brief: described.brief, comment: described.comment });
  host.family = {
    members: others.map(({ id }) => id),
    fewest,
    most,
    signature: elided(host.parts),
  };
  if (index !== undefined)
    host.family.signature.templateArguments = host.parts.templateArguments?.with(index, [`${fewest}…${most}`]);
  if (host.result) host.result = { ...host.result, code: elide(host.result.code) };
}

function elided(parts: Signature): Signature {
  const short = { ...parts };
  const parameters = <T extends Parameter>(list: T[], ellipsis: T): T[] =>
    elideRuns(list, (one) => plainText(parameterCode(one)), ellipsis).map((one) => ({ ...one, type: elide(one.type) }));
  const ellipsis: Code = ['…'];
  if (parts.templateParameters)
    short.templateParameters = parameters(parts.templateParameters, { kind: 'type', type: ellipsis });
  if (parts.parameters) short.parameters = parameters(parts.parameters, { type: ellipsis });
  if (parts.templateArguments)
    short.templateArguments = elideRuns(parts.templateArguments, plainText, ellipsis).map(elide);
  if (parts.bases) short.bases = parts.bases.map((base) => ({ ...base, type: elide(base.type) }));
  for (const key of ['requires', 'type', 'suffix', 'trailingReturn', 'trailingRequires', 'value'] as const) {
    const code = parts[key];
    if (code) short[key] = elide(code);
  }
  return short;
}
