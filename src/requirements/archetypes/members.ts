import { isArithmetic, isConstant, isOpen, isPointer, isReference, type Term } from '../../sema/types/terms.ts';
import { grouped } from '../../support/grouped.ts';
import type { Need } from '../inference/core/frame.ts';
import { isAssignment, isStream } from '../inference/values/operators.ts';
import { GLOBAL } from './program.ts';
import { isRemark, operandOf, type Solution } from './solution.ts';
import { mutates, providerOf } from './solve.ts';
import { isSpellable, type TypeNames } from './type-names.ts';

export interface Declared {
  provider: Term;
  code: string;
  need: Need;
}

/** Writes the declaration that serves each need. */
export class MemberWriter {
  /** By the signature of the operation that they are about. */
  private readonly remarks: Map<string, Need[]>;
  /** The signatures of the operations whose results something is done with. */
  private readonly used = new Set<string>();
  /** The standard library takes it for granted that these give themselves back when moved. */
  private readonly iterators: Set<Term>;

  constructor(
    private readonly solution: Solution,
    private readonly names: TypeNames,
  ) {
    const remarks = solution.needs.filter(({ term }) => isRemark(term));
    this.remarks = grouped(remarks, ({ term }) => solution.signatureOf(operandOf(term, 0)));
    this.iterators = new Set(
      remarks.flatMap(({ term }) => (term.action === 'builtin' ? solution.operand(term, 0) : [])),
    );
    const markUsed = (part: Term): void => {
      if (part.kind === 'operation') this.used.add(solution.signatureOf(part));
      else part.parts.forEach(markUsed);
    };
    for (const { term } of solution.needs)
      if (term.action !== 'discard' && term.action !== 'nothrow') term.parts.forEach(markUsed);
  }

  declarations(): Declared[] {
    const { solution } = this;
    const groups = grouped(solution.needs, ({ term }) => solution.signatureOf(term));
    const declared: Declared[] = [];
    for (const needs of groups.values()) {
      const need = needs.find(({ condition }) => !condition) ?? needs[0]!;
      const provider = providerOf(solution, need.term);
      const code = isOpen(provider) ? this.declare(need.term, needs, provider) : undefined;
      if (code && isSpellable(code)) declared.push({ provider, code, need });
    }
    return declared;
  }

  /** How an object is made from, or assigned, one of its own type. */
  private transfer(provider: Term, copies: boolean): string {
    const name = this.names.nameOf(provider);
    return copies ? `${name}(const ${name}&);` : `${name}(${name}&&);`;
  }

  private declare(term: Term, needs: Need[], provider: Term): string | undefined {
    const { solution, names } = this;
    const self = names.nameOf(provider);
    const last = solution.operand(term, term.parts.length - 1);
    const isLvalue = (index: number): boolean =>
      needs.some(
        ({ operands }) => operands.at(index)?.category === 'lvalue' || this.isReference(operandOf(term, index)),
      );
    const onConst = needs.some(({ operands }) => operands[0]?.constant) ? ' const' : '';
    switch (term.action) {
      case 'type':
        return `${templateHead(term.given)}using ${term.name} = ${names.spell(term)};`;
      case 'method':
        return this.function(term, '', term.name, 1, onConst);
      case 'static-method':
        return this.function(term, 'static ', term.name, 1, '');
      case 'free':
        return this.function(term, 'friend ', term.name, 0, '');
      case 'field':
        return `${names.spell(term)} ${term.name};`;
      case 'static-field':
        return this.staticField(term);
      case 'unpack':
        return `${names.spell(term)} part${parseInt(term.name) + 1};`;
      case 'call':
        return this.function(term, '', 'operator()', 1, onConst);
      case 'subscript':
        return this.function(term, '', 'operator[]', 1, onConst);
      case 'arrow':
        return `${names.spell(term)}* operator->() const;`;
      case 'prefix':
        return this.function(term, '', `operator${term.name}`, 1, mutates(term) ? '' : ' const');
      case 'postfix':
        return `${this.returned(term)} operator${term.name}(int);`;
      case 'binary':
      case 'move-assign':
        if (solution.operand(term, 0) !== provider)
          return term.name === '=' ? undefined : this.function(term, 'friend ', `operator${term.name}`, 0, '');
        if (term.name === '=' && last === provider)
          return `${this.returned(term)} operator=(${isLvalue(1) ? `const ${self}&` : `${self}&&`});`;
        return this.function(
          term,
          '',
          `operator${term.name}`,
          1,
          isAssignment(term.name) || /^(<<|>>|&)$/.test(term.name) ? onConst : ' const',
        );
      case 'construct': {
        if (term.parts.length === 2 && last === provider)
          return isLvalue(1) ? this.transfer(provider, true) : undefined;
        const { head, list } = this.parameters(term, 1);
        return `${head}${term.parts.length === 2 && !this.convertsImplicitly(last, provider) ? 'explicit ' : ''}${self}(${list});`;
      }
      case 'hash':
        return `${GLOBAL}struct std::hash<@${self}> { std::size_t operator()(const @${self}&) const; };`;
      case 'copy':
      case 'move':
        return this.transfer(provider, term.action === 'copy');
      case 'keep':
        return !term.name && this.isReference(operandOf(term, 0)) ? this.transfer(provider, true) : undefined;
      case 'test':
        return this.convertsImplicitly(provider, solution.terms.bool) ? undefined : 'explicit operator bool() const;';
      case 'convert':
      case 'cast':
        return this.conversion(term, needs, provider);
      default:
        return undefined;
    }
  }

  private convertsImplicitly(from: Term, to: Term): boolean {
    const { solution } = this;
    return solution.needs.some(
      ({ term }) => term.action === 'convert' && solution.operand(term, 0) === from && solution.operand(term, 1) === to,
    );
  }

  private conversion(term: Term, needs: Need[], provider: Term): string | undefined {
    const [from, to] = [this.solution.operand(term, 0), this.solution.operand(term, 1)];
    if (from === to) {
      const sources = needs.flatMap(({ term: one, operands: [source, target] }) =>
        target?.category === 'prvalue' ? (this.isReference(operandOf(one, 0)) ? 'lvalue' : source?.category) : [],
      );
      return sources.some((category) => category !== 'prvalue')
        ? this.transfer(provider, sources.includes('lvalue'))
        : undefined;
    }
    if (from !== provider) return `${this.names.nameOf(provider)}(${this.parameter(from, false)});`;
    if (term.action === 'cast' && this.convertsImplicitly(from, to)) return undefined;
    const target = isReference(operandOf(term, 1)) ? operandOf(term, 1) : to;
    return `${term.action === 'cast' ? 'explicit ' : ''}operator ${this.names.spell(target)}() const;`;
  }

  private staticField(term: Term): string {
    const type = this.solution.find(term);
    const demanded = this.solution.needs.some(
      (need) => !isRemark(need.term) && providerOf(this.solution, need.term) === type,
    );
    const head = templateHead(term.given);
    if (isArithmetic(type) || (type === term && !demanded && !this.used.has(this.solution.signatureOf(term))))
      return `${head}static constexpr ${isOpen(type) ? 'int' : type.name} ${term.name} = ${this.constantOf(term)};`;
    return `${head}static ${this.names.spell(type)} ${term.name};`;
  }

  private constantOf(term: Term): string {
    const wanted = this.remarksOn(term, 'constant').find((need) => need.term.name)?.term.name;
    return wanted ?? (this.solution.find(term) === this.solution.terms.bool ? 'true' : '1');
  }

  private remarksOn(term: Term, action: string): Need[] {
    return this.remarks.get(this.solution.signatureOf(term))?.filter((need) => need.term.action === action) ?? [];
  }

  private isReference(term: Term): boolean {
    return this.referenceKind(term) !== undefined;
  }

  private referenceKind(term: Term): 'const' | 'mutable' | undefined {
    if (term.kind !== 'operation') return undefined;
    const signature = this.solution.signatureOf(term);
    for (const [result, kind] of this.solution.references)
      if (this.solution.signatureOf(result) === signature) return kind;
    return undefined;
  }

  private returned(term: Term): string {
    const first = this.solution.operand(term, 0);
    if (term.action === 'binary' && isStream(first)) return `${this.names.spell(first)}&`;
    const givesElement = term.action === 'subscript' || (term.action === 'prefix' && term.name === '*');
    const isUsed = givesElement || this.used.has(this.solution.signatureOf(term));
    if (
      !isUsed &&
      !(mutates(term) && this.iterators.has(first)) &&
      (mutates(term) || this.remarksOn(term, 'discard').length)
    )
      return 'void';
    const kind = this.referenceKind(term);
    const type = this.names.spell(term);
    return kind ? `${kind === 'const' ? 'const ' : ''}${type}&` : type;
  }

  private function(term: Term, specifier: string, name: string, from: number, qualifier: string): string {
    const { head, list } = this.parameters(term, from);
    const nothrow = this.remarksOn(term, 'nothrow').length ? ' noexcept' : '';
    const isConstexpr = this.remarksOn(term, 'constant').length > 0 && isArithmetic(this.solution.find(term));
    const ending = isConstexpr ? ` { return ${this.constantOf(term)}; }` : ';';
    return `${head}${specifier}${isConstexpr ? 'constexpr ' : ''}${this.returned(term)} ${name}(${list})${qualifier}${nothrow}${ending}`;
  }

  /** An argument whose type cannot be written is taken by a template. */
  private parameters(term: Term, from: number): { head: string; list: string } {
    const extra: string[] = [];
    const list = term.parts.slice(from).map((_, offset) => {
      const changes =
        term.name === 'swap' ||
        term.name === '>>' ||
        (term.action === 'binary' && mutates(term) && from + offset === 0);
      const parameter = this.parameter(this.solution.operand(term, from + offset), changes);
      return isSpellable(parameter) ? parameter : `const Any${extra.push(`class Any${extra.length + 1}`)}&`;
    });
    return { head: templateHead(term.given, extra), list: list.join(', ') };
  }

  private parameter(type: Term, changes: boolean): string {
    const name = this.names.spell(type);
    if (changes || isStream(type)) return `${name}&`;
    return isArithmetic(type) || isPointer(type) || name.includes('(*)') ? name : `const ${name}&`;
  }
}

function templateHead(given: readonly Term[] = [], extra: string[] = []): string {
  const isTemplate = (term: Term): boolean => term.name.startsWith('template');
  const kinds = given.map((term) =>
    isConstant(term) ? 'auto' : isTemplate(term) ? 'template <class...> class' : 'class',
  );
  return kinds.length || extra.length ? `template <${[...kinds, ...extra].join(', ')}> ` : '';
}
