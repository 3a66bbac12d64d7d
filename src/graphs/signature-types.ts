// Which types each function takes and returns, as far as its declaration says.
import { plainText, type Code, type CodeName } from '../model/code.ts';
import type { Signature } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import type { ApiSymbol } from '../model/symbol.ts';

/** A type of the library, or the name of another: `std::string`, `bool`. */
export type UsedType = ApiSymbol | string;

/** One overload, or one call signature of a function object. */
export interface TypedSignature {
  symbol: ApiSymbol;
  signature: Signature;
  takes: UsedType[];
  returns: UsedType[];
}

/** Who gets one of these gets what it holds. */
const HOLDER =
  /^std::(?:optional|expected|variant|pair|tuple|array|vector|span|initializer_list|reference_wrapper|(?:unique|shared|weak)_ptr|future)$/;
const BUILT_IN = /^(?:bool|char|short|int|long|unsigned|float|double)$/;
const TOKEN = /[<>(),]|::|\w+/g;

/** The names that a type is an instance of or refers to: `vec` in `const vec<int>&`, but not in `vec<int>::size_type`. */
export function principalNames(type: Code = []): (CodeName | string)[] {
  const found: (CodeName | string)[] = [];
  /** For each open bracket: the name before it, and whether the names in it count. */
  const open: { before?: CodeName | string; counts: boolean; start: number }[] = [];
  let last: CodeName | string | undefined;
  let start = 0;
  for (const token of type.flatMap<CodeName | string>((part) =>
    typeof part === 'string' ? (part.match(TOKEN) ?? []) : part,
  )) {
    const counts = open.at(-1)?.counts ?? true;
    if (token === '<' || token === '(') {
      const isHolder = token === '<' && typeof last === 'object' && HOLDER.test(last.external ?? '');
      // What stands before a parenthesis is the result of a function type.
      if (token === '(' && last) found.length = start;
      open.push({ before: last, counts: counts && isHolder, start });
      last = undefined;
    } else if (token === '>' || token === ')') ({ before: last, start = found.length } = open.pop() ?? {});
    else if (token === '::') {
      if (last) found.length = start;
      last = undefined;
    } else if (typeof token === 'object' || BUILT_IN.test(token)) {
      [last, start] = [token, found.length];
      if (counts) found.push(token);
    } else last = undefined;
  }
  return found;
}

export const returnTypeOf = ({ trailingReturn, type }: Signature): Code | undefined => trailingReturn ?? type;

export const isStatic = ({ parts }: ApiSymbol): boolean => /\bstatic\b/.test(plainText(parts.specifiers));

const cache = new WeakMap<Model, TypedSignature[]>();

/** The public functions that can be called. An alias counts, and so does all that it stands for. */
export function typedSignatures(model: Model): TypedSignature[] {
  const cached = cache.get(model);
  if (cached) return cached;
  const byId = new Map(model.symbols.map((symbol) => [symbol.id, symbol]));
  const expansions = new Map<ApiSymbol, UsedType[]>();
  const expand = (symbol: ApiSymbol): UsedType[] => {
    let types = expansions.get(symbol);
    if (types) return types;
    // An alias that leads back to itself ends here.
    expansions.set(symbol, (types = [byId.get(symbol.primary ?? '') ?? symbol]));
    if (symbol.kind === 'alias') expansions.set(symbol, (types = [symbol, ...typesIn(symbol.parts.value)]));
    return types;
  };
  const typesIn = (code: Code | undefined): UsedType[] =>
    principalNames(code).flatMap((name) => {
      if (typeof name === 'string') return name;
      const symbol = byId.get(name.id ?? '');
      return symbol ? (symbol.kind === 'macro' ? [] : expand(symbol)) : (name.external ?? []);
    });

  const all: TypedSignature[] = [];
  for (const symbol of model.symbols) {
    if (symbol.access ?? symbol.foldedInto ?? byId.get(symbol.parent ?? '')?.typeOfObject) continue;
    const signatures =
      symbol.calls?.map((call) => call.signature) ?? (symbol.kind === 'function' ? [symbol.parts] : []);
    for (const signature of signatures) {
      if (signature.value?.[0] === 'delete') continue;
      const takes = (signature.parameters ?? []).flatMap((parameter) => typesIn(parameter.type));
      all.push({ symbol, signature, takes, returns: typesIn(returnTypeOf(signature)) });
    }
  }
  cache.set(model, all);
  return all;
}
