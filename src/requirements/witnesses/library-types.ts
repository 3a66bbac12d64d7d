// Arguments that the library itself suggests, for parameters that take only its own types.
import type { TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy, lookUp, membersNamed, templateParameterNamed } from '../../sema/lookup/index.ts';
import { defaultArgument } from '../../sema/lookup/types.ts';
import { parametersOf } from '../../sema/types/templates.ts';
import { grouped } from '../../support/grouped.ts';
import { memoize } from '../../support/memoize.ts';
import { reachedFrom } from '../../support/reached-from.ts';
import type { Written } from './choice.ts';
import { GivenArguments } from './given-arguments.ts';
import { Speller } from './speller.ts';
import { headersOf, isNameable, subjectOf, wordsOf, type Parameter } from './subject.ts';
import { isOpenTrait, typesKnownTo } from './trait-types.ts';
import { usedInstances, type UsedInstance } from './used-instances.ts';

const MOST_FROM_EXAMPLES = 2;
const MOST_BY_NAME = 2;
const MOST_DERIVED = 4;
const MOST_ITERATORS = 3;
const MOST_ARGUMENTS = 3;
const MOST_TRAITS = 24;
const MOST_SPECIALIZED = 4;
const MOST_LENDERS = 6;
const MOST_USES = 3;
const IS_HOOK = /^(?!make_|.*member).*(hook|node|link)$/;

const wordsOfName = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/^_+|^(default|basic)_|(_t|_type|_like|\d+)$/g, '');

const requiredBy = (type: Entity): number =>
  parametersOf(type).filter(({ pack }, place) => !pack && !defaultArgument(type, place)).length;

export class LibraryTypes {
  private readonly types: Entity[];
  private readonly byWords: Map<string, Entity[]>;
  private readonly aliasesByTarget: Map<Entity | undefined, Entity[]>;
  private readonly used: Map<Entity, UsedInstance[]>;
  private heirs?: Map<Entity | undefined, { type: Entity }[]>;
  private withDefaults?: Map<string | undefined, { entity: Entity; syntax: TemplateParameterSyntax }[]>;
  /** The class templates that its comments, guides and programs use most, around an element. */
  readonly fromExamples: Written[];
  readonly given: GivenArguments;

  constructor(private readonly library: Library) {
    this.given = new GivenArguments(library);
    this.types = library.entities.filter(isNameable);
    this.byWords = grouped(this.types, ({ name }) => wordsOfName(name));
    this.aliasesByTarget = grouped(
      this.types.filter(({ kind }) => kind === 'alias'),
      (alias) => this.targetsOf(alias)[0],
    );
    this.used = grouped(usedInstances(library), ({ type }) => type);
    this.fromExamples = this.commonestAroundElement();
  }

  /** `entity` for a parameter `Entity`, `default_memory_policy` for `MemoryPolicy`, and the same for its concept. */
  namedLike({ label, of, concept }: Parameter): Written[] {
    const words = wordsOf(this.library, concept);
    const names = [label, words[(words.includes('<') ? words.indexOf('<') : words.length) - 1] ?? ''];
    const named = names
      .flatMap((name) => this.byWords.get(wordsOfName(name)) ?? [])
      .filter((type) => type !== (of.primary ?? of));
    return named.flatMap((type) => this.instanceOf(type) ?? []).slice(0, MOST_BY_NAME);
  }

  /** `vector<@>` for a message that says "only for vectors". */
  namedIn(message: string): Written[] {
    const words = new Set(message.toLowerCase().match(/[a-z]{4,}/g));
    const named = [...words].flatMap(
      (word) => this.byWords.get(word) ?? this.byWords.get(word.replace(/s$/, '')) ?? [],
    );
    return named.flatMap((type) => this.instanceOf(type) ?? []).slice(0, MOST_BY_NAME);
  }

  /** What other templates of the library give a parameter of that name by default, as in `Policy = policy<>`. */
  defaultElsewhere({ label }: Parameter): Written[] {
    this.withDefaults ??= grouped(
      this.library.entities.flatMap((entity) =>
        (entity.declaration.template?.parameters ?? []).flatMap((syntax) => (syntax.default ? { entity, syntax } : [])),
      ),
      ({ syntax }) => syntax.name,
    );
    const found = (label.length > 2 ? this.withDefaults.get(label) : undefined)?.find(({ entity, syntax }) => {
      const isFree = (word: string): boolean => word !== 'void' && !templateParameterNamed(entity, word);
      return (
        syntax.kind === 'type' &&
        entity.parent?.kind === 'namespace' &&
        wordsOf(this.library, syntax.default).every(isFree)
      );
    });
    if (!found) return [];
    const text = new Speller(subjectOf(this.library, found.entity)).spell(found.syntax.default, found.entity);
    return [{ kind: 'written', text, headers: headersOf(this.library, [found.entity]) }];
  }

  /** The classes for which the library specializes the traits that it asks about the parameter, the likeliest first. */
  specializedFor({ of, spellings, label }: Parameter): Written[] {
    const applied = this.templatesApplied(of, spellings);
    const traits = this.withTraitsAsked(applied);
    // `point_data` is the likeliest for `Point`, and `point_set` for what `is_point_set` is asked about.
    const clues = new Set([label, ...applied.map(({ name }) => name)].flatMap((name) => wordsOfName(name).split('_')));
    const likeness = ({ name }: Entity): number =>
      wordsOfName(name)
        .split('_')
        .reduce((sum, word) => sum + (clues.has(word) ? 2 : -1), 0);
    const named = [...traits, of].flatMap(({ specializations = [] }) =>
      specializations.flatMap((one) => {
        const patterns = one.declaration.templateArguments ?? [];
        return patterns.flatMap((pattern) => entitiesNamedBy(this.library, one, pattern)).slice(0, 1);
      }),
    );
    return [...grouped(named, (type) => type)]
      .filter(([type]) => type.kind === 'class' && isNameable(type) && type !== (of.primary ?? of))
      .sort(
        ([one, uses], [other, others]) =>
          Math.max(likeness(other), 0) - Math.max(likeness(one), 0) || others.length - uses.length,
      )
      .slice(0, MOST_SPECIALIZED)
      .flatMap(([type]) => this.instanceOf(type) ?? []);
  }

  /** What the library specializes the trait of that name for, or one that such a test asks in turn. */
  readonly knownTo = memoize((name: string): Written[] => {
    const named = this.library.entities.filter((one) => one.name === name && one.declaration.template && !one.primary);
    const trait = [...this.withTraitsAsked(named)].find(isOpenTrait);
    return trait ? typesKnownTo(this.library, trait) : [];
  });

  /** The templates, and those that they apply to their first parameter. */
  private withTraitsAsked(first: Entity[]): Set<Entity> {
    const traits = new Set(first);
    for (const trait of traits) {
      if (traits.size > MOST_TRAITS) break;
      for (const next of this.templatesApplied(trait, [parametersOf(trait)[0]?.name ?? ''])) traits.add(next);
    }
    return traits;
  }

  /** Each `name` of the library in `name<T` or `name<I, T`, anywhere in the declaration. */
  private templatesApplied(scope: Entity, spellings: readonly string[]): Entity[] {
    const words = wordsOf(this.library, scope.declaration.span);
    const pathTo = (at: number): string[] => [
      ...(words[at - 1] === '::' && /^\w/.test(words[at - 2] ?? '') ? pathTo(at - 2) : []),
      words[at]!,
    ];
    // An index often stands before the type, as in `element<I, T>`.
    const isAt = (at: number): boolean =>
      spellings.includes(words[at]!) || (words[at + 1] === ',' && spellings.includes(words[at + 2]!));
    const names = words.flatMap((_, at) => (words[at + 1] === '<' && isAt(at + 2) ? pathTo(at).join('::') : []));
    return [...new Set(names)]
      .flatMap((name) => lookUp(this.library, scope, name.split('::')).slice(0, 1))
      .filter(({ kind }) => kind !== 'function');
  }

  /** The settings that the class's comment names, such as `arity<>`: templates of one number or one flag. */
  optionsOf({ declarations }: Entity): Written[] {
    const words = new Set(
      declarations.flatMap(({ comments }) => comments.flatMap(({ text }) => text.match(/\w+(?=<)/g) ?? [])),
    );
    return this.types.flatMap((type): Written[] => {
      const [only, ...more] = words.has(type.name) || words.has(type.name.replace(/_$/, '')) ? parametersOf(type) : [];
      if (only?.kind !== 'value' || more.length) return [];
      const value = wordsOf(this.library, only.type).includes('bool') ? 'true' : '2';
      return [{ kind: 'written', text: `::${type.symbol.qualifiedName}<${value}>`, headers: this.headersOf(type) }];
    });
  }

  /** The classes that derive from this one, as a curiously recurring base takes them. The simplest come first. */
  readonly derivedFrom = memoize((base: Entity): Written[] => {
    this.heirs ??= grouped(
      this.library.entities.flatMap((type) =>
        (type.declaration.bases ?? []).map((one) => ({ type, base: entitiesNamedBy(this.library, type, one.type)[0] })),
      ),
      (one) => one.base,
    );
    const heirsOf = (type: Entity): Entity[] => this.heirs!.get(type)?.map((one) => one.type) ?? [];
    const isCuriousBase = (type: Entity): boolean => parametersOf(type).length === 1 && heirsOf(type).length > 1;
    return [...reachedFrom(heirsOf(base), heirsOf)]
      .filter((type) => isNameable(type) && !isCuriousBase(type))
      .flatMap((type) => [type, ...(this.aliasesByTarget.get(type) ?? [])])
      .sort((one, other) => requiredBy(one) - requiredBy(other) || one.name.length - other.name.length)
      .flatMap((type) => [this.instanceOf(type) ?? [], this.aroundExample(type) ?? []].flat())
      .slice(0, MOST_DERIVED);
  });

  /** What the library's simplest classes have as their nested type of that name. */
  readonly nestedNamed = memoize((name: string): Written[] => {
    const found = this.types.flatMap((type) => {
      const nested = type.members
        ?.get(name)
        ?.find(({ kind, symbol }) => /^(alias|class)$/.test(kind) && !symbol.access);
      return nested && !nested.declaration.template ? { type, nested } : [];
    });
    const lent = found
      .sort((one, other) => requiredBy(one.type) - requiredBy(other.type))
      .slice(0, MOST_LENDERS)
      .flatMap(({ type, nested }): Written[] => {
        const { value, type: target = value } = nested.kind === 'alias' ? nested.declaration : {};
        const free = target && new Speller(subjectOf(this.library, type)).spell(target, nested);
        // A tag needs no instance of the class that names it.
        if (free && /^\s*::[\w:]+$/.test(free)) return [{ kind: 'written', text: free, headers: this.headersOf(type) }];
        const instance = this.instanceOf(type);
        return instance ? [{ ...instance, text: `${instance.text.replaceAll('@', 'int')}::${name}` }] : [];
      });
    return [...new Map(lent.map((one) => [one.text, one])).values()];
  });

  /** For `E` in `expression<E>`: the classes that pass themselves to that base. */
  derivedFor({ of, spellings }: Parameter): Written[] {
    const [base] = this.templatesApplied(of, spellings).filter((one) => this.derivedFrom(one).length);
    return base ? this.derivedFrom(base) : [];
  }

  /** A view or an adaptor, with the library's commonest type for each type that it must be given. */
  private aroundExample(type: Entity): Written | undefined {
    const [example] = this.fromExamples;
    const required = subjectOf(this.library, type).parameters.filter(
      (parameter) => !parameter.default && !parameter.pack,
    );
    if (!example || !required.length) return undefined;
    const given = required.map(({ kind }) => (kind === 'type' ? example.text : '{}'));
    const headers = [...this.headersOf(type), ...(example.headers ?? [])];
    return { kind: 'written', text: `::${type.symbol.qualifiedName}<${given.join(', ')}>`, headers };
  }

  /** The iterators of the library's simplest containers. */
  get iterators(): Written[] {
    const containers = this.classesWith('iterator').flatMap((type) => this.instanceOf(type) ?? []);
    return containers.slice(0, MOST_ITERATORS).map((one) => ({ ...one, text: `${one.text}::iterator` }));
  }

  /** The classes that have all those members, by themselves or from a base. Those around one element come first. */
  having([first, ...others]: readonly string[]): Written[] {
    const fitting = (first ? this.classesWith(first) : []).filter((type) =>
      others.every((name) => this.classesWith(name).includes(type)),
    );
    return fitting
      .sort((one, other) => Number(requiredBy(one) !== 1) - Number(requiredBy(other) !== 1))
      .flatMap((type) => this.instanceOf(type) ?? [])
      .slice(0, MOST_BY_NAME);
  }

  private readonly classesWith = memoize((member: string): Entity[] =>
    this.types
      .filter((type) => type.kind === 'class' && membersNamed(this.library, type, member).length)
      .sort(
        (one, other) =>
          Number(this.used.has(other)) - Number(this.used.has(one)) || requiredBy(one) - requiredBy(other),
      ),
  );

  /** The classes from which the elements of an intrusive container derive, as far as those headers have them. */
  hooksIn(headers: ReadonlySet<string>): string[] {
    return this.types
      .filter((type) => IS_HOOK.test(wordsOfName(type.name)) && !requiredBy(type) && headers.has(type.symbol.file))
      .map((type) => `::${type.symbol.qualifiedName}${type.declaration.template ? '<>' : ''}`);
  }

  /** The arguments that the class is given most, where they are more than plain values. */
  argumentsInUsesOf(template: Entity): Written[][] {
    const lists = (this.used.get(template) ?? []).map((use) => use.arguments);
    return lists.filter((list) => list.some(({ text }) => text !== '@')).slice(0, MOST_USES);
  }

  private instanceOf(type: Entity): Written | undefined {
    const { parameters } = subjectOf(this.library, type);
    const required = parameters.filter(({ default: fallback, pack }, index) => !fallback && (!pack || index === 0));
    const used = this.used.get(type)?.find((use) => use.arguments.length === required.length);
    if (used) return this.asUsed(used);
    if (required.length > MOST_ARGUMENTS || required.some(({ kind }) => kind === 'template')) return undefined;
    const given = required.map(({ kind }) => (kind === 'type' ? '@' : '2')).join(', ');
    const list = parameters.length ? `<${given}>` : '';
    return { kind: 'written', text: `::${type.symbol.qualifiedName}${list}`, headers: this.headersOf(type) };
  }

  /** An alias often stands in a header of forward declarations. */
  private headersOf(type: Entity): string[] {
    return headersOf(this.library, [type, ...this.targetsOf(type)]);
  }

  private targetsOf(type: Entity): Entity[] {
    const written = type.kind === 'alias' ? (type.declaration.value ?? type.declaration.type) : undefined;
    return written ? entitiesNamedBy(this.library, type, written).filter(({ kind }) => kind === 'class') : [];
  }

  /** `grid<double>` or `grid<int, 3>`. */
  private commonestAroundElement(): Written[] {
    const isAroundElement = ({ arguments: [first, ...others] }: UsedInstance): boolean =>
      first?.text === '@' && others.every(({ text }) => /^\d+$/.test(text));
    const countOf = (uses: UsedInstance[]): number => uses.reduce((sum, { count }) => sum + count, 0);
    return [...this.used.values()]
      .map((uses) => uses.filter(isAroundElement))
      .sort((one, other) => countOf(other) - countOf(one))
      .slice(0, MOST_FROM_EXAMPLES)
      .flatMap(([commonest]) => (commonest ? this.asUsed(commonest) : []));
  }

  private asUsed({ type, arguments: given }: UsedInstance): Written {
    const headers = [...this.headersOf(type), ...given.flatMap((one) => one.headers ?? [])];
    const list = given.map(({ text }) => text).join(', ');
    return { kind: 'written', text: `::${type.symbol.qualifiedName}<${list}>`, headers };
  }
}
