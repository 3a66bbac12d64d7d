import { plainText, type Code, type CodePart } from '../model/code.ts';
import type { Parameter } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { layOutSignature } from '../model/signature-layout.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { grouped } from '../support/grouped.ts';
import { canonical, wordsOf, type Words } from './words.ts';

const MOST_ALIASES = 4;

/** One version of an API, as a tree. */
export class ApiView {
  readonly byId: Map<string, ApiSymbol>;
  /** By qualified name. */
  readonly concepts = new Map<string, ApiSymbol>();
  /** The names that reach a symbol through `using`. */
  readonly otherNames = new Map<string, ApiSymbol>();
  private readonly children: Map<string | undefined, ApiSymbol[]>;
  private readonly positions = new Map<ApiSymbol, Map<string, string>>();

  constructor(readonly model: Model) {
    this.byId = new Map(model.symbols.map((symbol) => [symbol.id, symbol]));
    this.children = grouped(model.symbols, (symbol) => this.parentOf(symbol)?.id);
    for (const symbol of model.symbols) {
      if (symbol.kind === 'concept') this.concepts.set(symbol.qualifiedName, symbol);
      for (const name of symbol.otherNames ?? []) this.otherNames.set(name, symbol);
    }
  }

  parentOf({ parent }: ApiSymbol): ApiSymbol | undefined {
    return parent === undefined ? undefined : this.byId.get(parent);
  }

  /** A function object's call signatures count as its members, unless a listed class has them. */
  membersOf(scope: ApiSymbol | undefined): ApiSymbol[] {
    const calls = (scope?.calls ?? []).flatMap(({ signature: parts, id }, index): ApiSymbol[] => {
      if (!scope || id !== undefined) return [];
      const { name, qualifiedName, url, file, line, internal } = scope;
      const signature = plainText(layOutSignature([name], parts));
      const call = { name, qualifiedName, url, file, line, internal, signature, parts, brief: '' };
      return [{ ...call, id: `${scope.id}()${index}`, kind: 'function', parent: scope.id }];
    });
    return (this.children.get(scope?.id) ?? []).concat(calls);
  }

  /** Code as it stands in `symbol`, spelled so that renaming a parameter or qualifying a name changes nothing. */
  words(symbol: ApiSymbol, code: Code | undefined): Words {
    const words: Words = [];
    for (const part of code ?? []) {
      const target = this.symbolOf(part);
      const isInNamespace = target && (this.parentOf(target)?.kind ?? 'namespace') === 'namespace';
      if (isInNamespace) {
        while (words.at(-1) === '::') words.length -= /^\w/.test(words.at(-2) ?? '') ? 2 : 1;
      }
      const text = isInNamespace
        ? target.qualifiedName
        : typeof part === 'string'
          ? part
          : (part.external ?? part.text);
      for (const word of wordsOf(text)) words.push(word);
    }
    return canonical(words, this.positionsIn(symbol));
  }

  /** The code with each plain alias replaced by what it stands for. Another class's would lack its arguments. */
  withoutAliases(symbol: ApiSymbol, code: Code | undefined, depth = 0): Code {
    return (code ?? []).flatMap((part, at) => {
      const alias = this.symbolOf(part);
      const isQualified = plainText(code?.slice(at - 1, at)).endsWith('::');
      if (alias?.kind !== 'alias' || alias.parts.templateParameters || isQualified || depth >= MOST_ALIASES)
        return [part];
      const isInScope = alias.parent === symbol.parent || this.parentOf(alias)?.kind !== 'class';
      return isInScope ? [' ', ...this.withoutAliases(symbol, alias.parts.value, depth + 1)] : [part];
    });
  }

  symbolOf(part: CodePart): ApiSymbol | undefined {
    return typeof part === 'string' || part.id === undefined ? undefined : this.byId.get(part.id);
  }

  /** `$1.0` for the first template parameter of a member, and `%0` for its first parameter. */
  positionsIn(symbol: ApiSymbol): Map<string, string> {
    let positions = this.positions.get(symbol);
    if (positions) return positions;
    this.positions.set(symbol, (positions = new Map<string, string>()));
    const scopes = [symbol];
    for (let outer = this.parentOf(symbol); outer && !scopes.includes(outer); outer = this.parentOf(outer)) {
      if (outer.kind === 'namespace') break;
      scopes.unshift(outer);
    }
    const note = (list: Parameter[] | undefined, mark: string): void => {
      for (const [index, { name }] of (list ?? []).entries()) if (name) positions.set(name, `${mark}${index}`);
    };
    scopes.forEach((scope, depth) => note(scope.parts.templateParameters, `$${depth}.`));
    note(symbol.parts.parameters, '%');
    return positions;
  }
}
