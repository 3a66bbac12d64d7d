// From single operations to the names that the standard has for them.
import { ITERATOR_NEEDS, RANGE_NEEDS, VALUE_NEEDS, type Need } from '../../../model/needs.ts';
import { bare, inner, isOpen, isArithmetic, namesType, type Term } from '../../../sema/types/terms.ts';
import { grouped } from '../../../support/grouped.ts';
import type { MemberStudy, StudiedParameter, Study } from '../study.ts';
import { ownerOf, type Claim } from './claims.ts';
import { readerNaming } from './naming.ts';
import { dereferences } from './operations.ts';
import { spellType, type Naming } from './spelling.ts';
import { expressionOf } from './statements.ts';

type Found = Omit<Need, 'parameter' | 'evidence'> & { isAsserted?: boolean };

const BY_ACTION = new Map(
  Object.entries({
    copy: 'CopyConstructible',
    move: 'MoveConstructible',
    'move-assign': 'MoveAssignable',
    hash: 'Hashable',
  }),
);
const BY_OPERATOR = new Map(
  Object.entries({ '=': 'CopyAssignable', '==': 'EqualityComparable', '<': 'LessThanComparable', swap: 'Swappable' }),
);
const IMPLIED_BY = new Map(
  Object.entries({ MoveConstructible: 'CopyConstructible', MoveAssignable: 'CopyAssignable' }),
);
const CATEGORY_IN_NAME = [/input/i, /forward|fwd/i, /bidi/i, /random|^r(and|a)it/i];
const ALLOCATOR_MEMBERS = /^((de)?allocate|construct|destroy|rebind|max_size|(\w+_)?(type|pointer|reference))$/;
const LONGEST_NAME = 60;

const begins = ({ name, parts }: Term): boolean => parts.length === 1 && /^(\w+::)*(c|const_)?begin$/.test(name);
const ends = ({ name, parts }: Term): boolean => parts.length === 1 && /^(\w+::)*(c|const_)?end$/.test(name);
const withoutStep = (term: Term): Term => (term.action === 'postfix' ? inner(term) : term);

/** The iterator or range whose element this is. */
function sourceOfElement(term: Term): Term | undefined {
  const isNamed = term.action === 'iterator-trait' && /^(value_type|reference)$/.test(term.name);
  return isNamed || dereferences(term) || term.action === 'iterate' ? withoutStep(inner(term)) : undefined;
}

/** What one use needs, of all the parameters that it has. */
export function namedNeeds(study: Study, use: Study | MemberStudy, claims: Claim[]): Need[] {
  const certain = claims.filter(({ need }) => !need.condition && !need.unlessSpecialized);
  const byOwner = grouped(certain, ({ topic }) => ownerOf(use.parameters, topic));
  const naming = readerNaming(use);
  return use.parameters.flatMap((parameter) => {
    const found = new ParameterNeeds(study, parameter, byOwner.get(parameter) ?? [], naming).list();
    return found.map(({ isAsserted, ...need }): Need => {
      return { parameter: parameter.name, ...need, evidence: isAsserted ? 'stated' : 'inferred' };
    });
  });
}

class ParameterNeeds {
  private readonly type: Term;
  private readonly terms: Term[];
  /** The parameter if it is an iterator, or what its `begin` gives. */
  private readonly iterators = new Set<Term>();

  constructor(
    private readonly study: Study,
    private readonly parameter: StudiedParameter,
    private readonly claims: Claim[],
    private readonly naming: Naming,
  ) {
    this.type = parameter.term;
    this.terms = claims.map(({ need }) => need.term);
  }

  list(): Found[] {
    const isAllocator = this.isAllocator();
    if (!this.claims.length && !isAllocator) return [];
    const role = isAllocator ? 'Allocator' : (this.rangeKind() ?? this.iteratorKind());
    const all = this.claims.flatMap((claim) => this.nameOf(claim, role) ?? []);
    const byName = new Map<string, Found>();
    for (const found of all)
      if (!byName.has(`${found.of} ${found.name}`)) byName.set(`${found.of} ${found.name}`, found);
    const rank = ({ name, of, call }: Found): number =>
      (of ? 100 : 0) + (call ? -1 : (VALUE_NEEDS as readonly string[]).indexOf(name) + 1 || 50);
    const isVague = ({ name }: Found): boolean => name.includes('…');
    const isClear = (start: string): boolean => all.some((one) => one.name.startsWith(start) && !isVague(one));
    const kept = [...byName.values()].filter(
      (one) =>
        !byName.has(`${one.of} ${IMPLIED_BY.get(one.name)}`) &&
        !(isVague(one) && isClear(one.name.replace(/\(.*/, '('))),
    );
    return [...(role ? [{ name: role }] : []), ...kept.sort((one, other) => rank(one) - rank(other))];
  }

  private isAllocator(): boolean {
    const { allocates, name } = this.parameter;
    if (allocates) return true;
    const has = (member: string): boolean => this.terms.some((one) => one.name === member && inner(one) === this.type);
    return has('value_type') && (has('allocate') || has('deallocate') || /alloc/i.test(name));
  }

  private rangeKind(): string | undefined {
    const own = this.terms.filter((term) => inner(term) === this.type);
    const iterates = own.some(({ action }) => action === 'iterate');
    if (!iterates && !own.some(begins)) return undefined;
    for (const term of own) if (begins(term) || ends(term)) this.iterators.add(term);
    return RANGE_NEEDS[this.category()];
  }

  private iteratorKind(): string | undefined {
    const own = this.terms.filter((term) => withoutStep(inner(term)) === this.type);
    const moves = own.some(({ name, action }) => action !== 'method' && /^(\+\+|--)$/.test(name));
    const isKnown = own.some(({ action, name }) => action === 'iterator-trait' || name.includes('access iterator'));
    const walks = (moves || /iter|it\d*$/i.test(this.parameter.name)) && own.some(dereferences);
    if (!walks && !isKnown) return undefined;
    this.iterators.add(this.type);
    const compares = own.some(({ name }) => name === '==' || name === '!=');
    const isWritten = this.terms.some((term) => term.name === '=' && sourceOfElement(inner(term)) === this.type);
    const category = this.category();
    if (!compares && !category && (isWritten || /out|dest/i.test(this.parameter.name))) return 'OutputIterator';
    return ITERATOR_NEEDS[Math.max(category, Number(isWritten))];
  }

  /** An index into `ITERATOR_NEEDS`. A second pass cannot be seen in the code, so the parameter's name counts too. */
  private category(): number {
    const own = this.terms.filter((term) => this.iterators.has(inner(term)));
    const jumps = ({ action, name }: Term): boolean =>
      action === 'subscript' || name.includes('random access') || (action === 'binary' && /^[-+<>]=?$/.test(name));
    const used = own.some(jumps) ? 3 : own.some(({ name }) => name === '--') ? 2 : 0;
    return Math.max(
      used,
      CATEGORY_IN_NAME.findIndex((pattern) => pattern.test(this.parameter.name)),
    );
  }

  /** Undefined for what the role implies, and for what is asked of a result, which the rows tell. */
  private nameOf(claim: Claim, role: string | undefined): Found | undefined {
    const { term } = claim.need;
    const first = inner(term);
    if (term.action === 'assert') {
      // What a helper asserts of a type that the library made for it is the library's own affair.
      const isUsers = !claim.need.via || [first, ...first.parts].some((part) => isOpen(bare(part)));
      return isUsers ? { name: spellType(first, this.naming), isAsserted: true } : undefined;
    }
    if (role && this.isElement(first)) {
      const name = valueNeedOf(term, (other) => this.isElement(other));
      const isMoved = name === 'CopyAssignable' && claim.need.operands[1]?.moved;
      if (name) return { name: isMoved ? 'MoveAssignable' : name, of: 'element' };
      const isOwn = claim.topic === term && /^(method|field|call|binary|free)$/.test(term.action ?? '');
      const expression = isOwn && role !== 'OutputIterator' ? this.expression(claim) : undefined;
      return expression ? { name: expression, of: 'element' } : undefined;
    }
    const isOperand = term.parts.includes(this.type) && (first === this.type || !first.mask);
    if (!isOperand || (role && this.isImpliedBy(role, term))) return undefined;
    const standard = first === this.type && valueNeedOf(term, (other) => other === this.type);
    if (standard) return { name: standard };
    if (term.action === 'models') return { name: term.name };
    if (term.action === 'base') return { name: 'usable as a base class' };
    if (term.action === 'derived') return { name: `derived from ${spellType(term.parts[1]!, this.naming)}` };
    if (/^(convert|cast)$/.test(term.action ?? '') && first === this.type)
      return { name: `convertible to ${spellType(bare(term.parts[1]!), this.naming)}` };
    if (term.action !== 'call') {
      const name = /^(constant|lvalue|recurs)$/.test(term.action ?? '') ? undefined : this.expression(claim);
      return name ? { name } : undefined;
    }
    const call = { arguments: term.parts.slice(1).map((part) => this.typeOf(part)), result: this.resultOf(term) };
    return { name: `${this.parameter.name}(${call.arguments.join(', ')})`, call };
  }

  private isElement(term: Term): boolean {
    if (term.action === 'type' && term.name === 'value_type' && inner(term) === this.type) return true;
    const source = sourceOfElement(term);
    return source !== undefined && (this.iterators.has(source) || (term.action === 'iterate' && source === this.type));
  }

  private isImpliedBy(role: string, term: Term): boolean {
    if (role.endsWith('Range')) return begins(term) || ends(term) || term.action === 'iterate';
    if (role === 'Allocator' && ALLOCATOR_MEMBERS.test(term.name)) return true;
    if (term.action === 'construct') return term.parts.length > 1 || /^(Forward|Bidi|Random)/.test(role);
    return !/^(method|field|static-method|static-field|type)$/.test(term.action ?? '');
  }

  private expression({ need, members }: Claim): string | undefined {
    const { action, name, parts, given } = need.term;
    // The rows spell out an argument that is worked out from others.
    const isLong =
      action !== 'binary' && parts.slice(1).some(({ size, kind }) => size > 1 && !/pack|pointer/.test(kind));
    const { terms } = this.study.frame;
    const term = action && isLong ? terms.operation(action, name, [parts[0]!, terms.unknown()], given) : need.term;
    // What every use needs is spelled as in the class's list, or it would pass for a further need of the member.
    const text = expressionOf(term, members ? this.naming : readerNaming(this.study), need);
    return text.length <= LONGEST_NAME && !(isLong && action === 'construct') ? text : undefined;
  }

  private resultOf(call: Term): string | undefined {
    const uses = this.terms.filter((term) => inner(term) === call);
    const target = uses.find(({ action }) => action === 'convert' || action === 'cast')?.parts[1];
    if (target) return this.typeOf(target);
    return uses.some(({ action }) => action === 'test') ? 'bool' : undefined;
  }

  /** The type of an argument or a result, as a signature would have it. */
  private typeOf(term: Term): string {
    const source = sourceOfElement(term);
    if (source && (term.action === 'iterate' || begins(source)))
      return `range_reference_t<${this.typeOf(term.action === 'iterate' ? source : inner(source))}>`;
    if (source?.kind === 'parameter')
      return `iter_${term.name === 'value_type' ? 'value' : 'reference'}_t<${this.typeOf(source)}>`;
    if (begins(term)) return `iterator_t<${this.typeOf(inner(term))}>`;
    const text = spellType(term, this.naming).replace(/^typename /, '');
    const isPlain = isArithmetic(term) || term.kind !== 'operation' || namesType(term);
    if (text.length > (isPlain ? LONGEST_NAME : LONGEST_NAME / 2)) return '…';
    return term.kind === 'pack' ? `${text}...` : text;
  }
}

function valueNeedOf({ action, name, parts }: Term, isSame: (other: Term) => boolean): string | undefined {
  if (action === 'construct' && parts.length === 1) return 'DefaultConstructible';
  const takesTwo = (action === 'binary' || action === 'free') && parts.length === 2 && isSame(parts[1]!);
  return takesTwo ? BY_OPERATOR.get(name) : BY_ACTION.get(action ?? '');
}
