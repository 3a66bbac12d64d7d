// Turns a choice of argument for each parameter into a program.
import type { Needs } from '../../model/needs.ts';
import type { Place } from '../../model/place.ts';
import { lookUp } from '../../sema/lookup/index.ts';
import { textOf } from '../../sema/text.ts';
import type { Ability, ProbeMember, ProbeSection, ProbeType } from '../archetypes/probe-program.ts';
import { typesInUse } from '../archetypes/program.ts';
import { hasContent, isBuiltIn, type Choice, type Content } from './choice.ts';
import { constraintAssertions } from './constraints.ts';
import {
  addAllocatorAbilities,
  addCallAbilities,
  addGeneratorAbilities,
  addOldAllocatorAbilities,
} from './function-probes.ts';
import { addBases } from './heirs.ts';
import { addIteratorAbilities, addOutputAbilities, addRangeAbilities } from './iterator-probes.ts';
import { Probe, type Role } from './probe.ts';
import {
  addReadMembers,
  callsMath,
  isUsual,
  isUsualWhenShared,
  iteratorOf,
  memberNameOf,
  resultOf,
  withoutArguments,
} from './read-members.ts';
import { aliasFor, aliasOf, Speller } from './speller.ts';
import { namespaceOf, takesList, takesSize, type Parameter, type Subject } from './subject.ts';
import { namesLibraryType, UseWriter } from './use.ts';
import {
  addArithmetic,
  addCopyAndMove,
  addListConstruction,
  addMathFunctions,
  addValueAbilities,
} from './value-probes.ts';

/** A use of a template with probes that have every usual ability. */
export interface Witness {
  choices: readonly Choice[];
  section: ProbeSection;
  /** The use, as an expression. */
  expression: string;
  /** Those that are least to be missed come last. */
  abilities: Ability[];
  /** For the types that it names, besides the subject. */
  headers: string[];
  fixed: NonNullable<Needs['fixed']>;
  /** How a reader would name each made-up type. */
  labels: Map<string, string>;
  speller: Speller;
}

export interface Setting {
  subject: Subject;
  /** The types that reading alone would use. */
  read: readonly ProbeType[];
  isCpp20: boolean;
  /** Those that define the classes which the subject's own headers only declare. */
  headers?: readonly string[];
  /** A member alias that the documentation calls public is not, so its definition stands for it. */
  spellsAliases?: boolean;
  /** An explicit instantiation stands for the use of a class. */
  wholeClass?: boolean;
}

const WHOLE_TYPES: Partial<Record<Content, string>> = {
  enum: 'enum class $ : unsigned { first, second };',
  trivial: 'struct $ { int number; };',
  converts: 'struct $ { constexpr operator int() const noexcept { return 1; } };',
};

export function witnessOf(setting: Setting, choices: readonly Choice[]): Witness {
  return new WitnessWriter(setting, choices).write();
}

class WitnessWriter {
  private readonly probes: Probe[] = [];
  private readonly values: Probe[] = [];
  private readonly aliases: ProbeType[] = [];
  private readonly fixed: Witness['fixed'] = [];
  private readonly labels = new Map<string, string>();
  private readonly read: Map<string, ProbeType>;
  private readonly subject: Subject;
  private readonly speller: Speller;
  private readonly place: Place;

  constructor(
    private readonly setting: Setting,
    private readonly choices: readonly Choice[],
  ) {
    this.subject = setting.subject;
    const implied = [...this.having('implied')].map(({ name }) => name);
    this.read = new Map(setting.read.map((type) => [type.name, withoutArguments(type, implied)]));
    this.speller = new Speller(this.subject, this.having('empty', 'implied'), setting.spellsAliases);
    const { file, line } = this.subject.entity.symbol;
    this.place = { file, line };
  }

  write(): Witness {
    const { subject, choices, speller } = this;
    const { entity, parameters } = subject;
    parameters.forEach((parameter, index) => this.declare(parameter, choices[index]!));
    const passing = {
      omitted: this.having('default', 'empty'),
      empty: this.having('empty'),
      lvalues: this.having('range', 'written', 'given'),
      given: new Map(
        choices.flatMap(({ shape }, index) =>
          shape.kind === 'given' && shape.texts[1] ? [[parameters[index]!, shape.texts]] : [],
        ),
      ),
    };
    const writer = new UseWriter(subject, speller, passing);
    const expression = writer.expression();
    const owners = writer.ownerAliases();
    const isOverloaded = entity.kind === 'function' && (entity.parent?.members?.get(entity.name)?.length ?? 0) > 1;
    // Arguments that its constraints reject would choose another specialization or overload, and prove things of that.
    const chosen = [...subject.owners.filter(({ primary }) => primary), ...(isOverloaded ? [entity] : [])];
    const assertions = [...constraintAssertions(subject, chosen, speller, choices), ...writer.conversionAssertions()];
    this.declareHelpers();
    assertions.push(...addBases(this.probes, { subject, read: this.read, writer, expression }));
    const instantiates = this.setting.wholeClass && entity.kind === 'class';
    const template = `template ${entity.declaration.keyword ?? 'class'}`;
    const section: ProbeSection = {
      title: entity.symbol.signature,
      place: this.place,
      home: namespaceOf(entity),
      hasOwnMake: lookUp(subject.library, entity, ['make']).length > 0,
      types: [...this.probes.map(({ type }) => type), ...this.aliases, ...owners, ...speller.helpers],
      inside: [...assertions, ...(instantiates ? [] : writer.inFunction(expression))],
      instantiation: instantiates ? { template, names: writer.typeOf(entity) } : undefined,
    };
    const inUse = new Set(typesInUse(section).ordered);
    for (const probe of this.probes) if (inUse.has(probe.type)) this.noteNestedTypes(probe);
    const abilities = this.probes.flatMap((probe) => (inUse.has(probe.type) ? probe.abilities : []));
    const headers = choices.flatMap(({ shape }) => (shape.kind === 'written' && shape.headers) || []);
    headers.push(...(this.setting.headers ?? []));
    return { choices, section, expression, abilities, headers, fixed: this.fixed, labels: this.labels, speller };
  }

  private having(...kinds: Choice['shape']['kind'][]): Set<Parameter> {
    return new Set(this.subject.parameters.filter((_, index) => kinds.includes(this.choices[index]!.shape.kind)));
  }

  private probe(name: string, role: Role): Probe {
    const probe = new Probe(name, role, this.place);
    this.probes.push(probe);
    this.labels.set(name, role.path ?? (role.of ? `${role.parameter}::value_type` : role.parameter));
    return probe;
  }

  private declare(parameter: Parameter, { shape, content }: Choice): void {
    const { name, label } = parameter;
    const role = { parameter: label };
    switch (shape.kind) {
      case 'value':
        return this.declareValue(name, role, content);
      case 'read':
        return this.declareRead(name, role);
      case 'iterator':
        return this.withNamedMembers(name, role, (probe) =>
          addIteratorAbilities(probe, this.declareElement(parameter, content)),
        );
      case 'range':
        return this.withNamedMembers(name, role, (probe) => {
          const iterator = this.probe(this.helperName(iteratorOf(this.read.get(name)), `${name}_iterator`), {
            ...role,
            path: `${label}::iterator`,
          });
          addRangeAbilities(probe, iterator, this.declareElement(parameter, content));
        });
      case 'output':
        return addOutputAbilities(this.probe(name, role));
      case 'callable':
        return this.withNamedMembers(name, role, (probe) =>
          addCallAbilities(probe, ...this.result(probe, shape.result)),
        );
      case 'generator':
        return this.withNamedMembers(name, role, addGeneratorAbilities);
      case 'allocator': {
        const probe = this.probe(`${name}_of`, role);
        addAllocatorAbilities(probe);
        if (shape.isOld) addOldAllocatorAbilities(probe);
        const allocated = shape.of === 'shared' ? this.firstValue() : shape.of;
        return void this.aliases.push(aliasOf(name, `${probe.name}<${allocated}>`));
      }
      case 'heir':
        this.noteFixed(parameter, `a class derived from ${this.labels.get(shape.of) ?? shape.of}`);
        return this.withNamedMembers(name, role, ({ type }) => type.bases.push(shape.of));
      case 'arguments':
        addCopyAndMove(this.probe(name, role));
        for (const value of this.values) value.add(`${value.name}(args...)`, [`explicit $(const ${name}&);`]);
        return;
      case 'given':
        this.noteFixed(parameter, shape.texts.join(', '));
        return this.declareAs(parameter, shape.texts[0]!);
      case 'empty':
        return this.noteFixed(parameter, 'nothing');
      case 'implied':
        return this.noteFixed(parameter, 'its default');
      case 'default':
        this.noteFixed(parameter, textOf(this.subject.library.unit, parameter.default!));
        return this.declareAs(parameter, this.speller.spell(parameter.default, parameter.of));
      case 'written': {
        const element = hasContent(shape) ? this.declareElement(parameter, content) : '';
        this.noteFixed(
          parameter,
          shape.text.replaceAll('@', isBuiltIn(content) && content !== 'trivial' ? content : 'element'),
        );
        return this.declareAs(parameter, shape.text.replaceAll('@', element));
      }
    }
  }

  private noteFixed({ label, kind, syntax }: Parameter, argument: string): void {
    const isCondition = /\b(enable|disable)_if/.test(
      argument + (syntax ? textOf(this.subject.library.unit, syntax.type) : ''),
    );
    if (label && !isCondition && (kind === 'type' || argument !== 'nothing'))
      this.fixed.push({
        parameter: label,
        argument: argument.replace(/(?<![\w>])::|\bthe_/g, '').replace(/make<(.*?)&>\(\)/g, '$1()'),
      });
  }

  /** Reading chooses a tag of the library where only that has a specialization. */
  private noteNestedTypes({ type, role }: Probe): void {
    for (const { code } of role.path ? [] : type.members) {
      const [, name, argument] = /^using (\w+) = (?:::)?((?!std::)\w+(?:::\w+)+);$/.exec(code) ?? [];
      if (argument && !role.of) this.fixed.push({ parameter: `typename ${role.parameter}::${name}`, argument });
    }
  }

  private declareAs({ name, kind, syntax, of }: Parameter, text: string): void {
    const type = aliasOf(name, text);
    if (kind === 'template')
      type.declaration = takesSize(this.subject.library, syntax)
        ? `template <class Any, std::size_t size> using ${name} = ${text}<Any, size>;`
        : `template <class... Any> using ${name} = ${text}<Any...>;`;
    if (kind === 'value') {
      const written = this.speller.spell(syntax?.type, of);
      const isPlain = /\bauto\b/.test(written) || syntax?.suffix;
      const value = isPlain ? text : `static_cast<${written}>(${text})`;
      const needsNoCast =
        !syntax?.suffix && /^(bool|int|unsigned|(std::)?size_t) (\d+|true|false)$/.test(`${written} ${text}`);
      type.declaration = `constexpr ${needsNoCast ? `${written} ${name} = ${text}` : `auto ${name} = ${value}`};`;
    }
    this.aliases.push(type);
  }

  /** Reading's name for a type, when its other types may speak of it. */
  private helperName(read: string | undefined, otherwise: string): string {
    const isHelper = read && this.read.has(read) && !this.read.get(read)!.declaration;
    const isTaken = [...this.subject.parameters, ...this.probes, ...this.aliases].some(({ name }) => name === read);
    return isHelper && !isTaken ? read : otherwise;
  }

  private readonly elementNames = new Map<Parameter, string>();

  private elementName(parameter: Parameter): string {
    const own = this.read.get(parameter.name);
    const read = resultOf(this.read.get(iteratorOf(own) ?? '') ?? own, 'operator*');
    const name = this.elementNames.get(parameter) ?? this.helperName(read, `${parameter.name}_value`);
    this.elementNames.set(parameter, name);
    return name;
  }

  private declareElement(parameter: Parameter, content: Content): string {
    const name = this.elementName(parameter);
    this.declareValue(name, { parameter: parameter.label, of: 'element' }, content);
    return name;
  }

  private firstValue(): string {
    const index = this.choices.findIndex(({ shape }) => hasContent(shape) || /^(read|given)$/.test(shape.kind));
    const parameter = this.subject.parameters[index];
    if (!parameter) return 'int';
    return /^(value|read|given)$/.test(this.choices[index]!.shape.kind) ? parameter.name : this.elementName(parameter);
  }

  /** The first value, and the parameters that have its type. */
  private sharingNames(): string[] {
    const shares = ({ shape, content }: Choice): boolean => shape.kind === 'value' && content === 'shared';
    const names = this.subject.parameters.flatMap(({ name }, index) => (shares(this.choices[index]!) ? name : []));
    return names.length ? [this.firstValue(), ...names] : [];
  }

  private declareValue(name: string, role: Role, content: Content): void {
    const declaration = WHOLE_TYPES[content]?.replace('$', name);
    if (declaration) {
      this.labels.set(name, role.of ? `${role.parameter}::value_type` : role.parameter);
      return void this.aliases.push({ ...aliasOf(name, ''), declaration });
    }
    const owner = this.subject.owners.at(-1);
    const shared = content === 'shared' ? this.firstValue() : undefined;
    const other =
      content === 'value_type' && owner ? `${aliasFor(owner)}::value_type` : isBuiltIn(content) ? content : shared;
    if (other && other !== name) {
      const argument = this.labels.get(other) ?? (content === 'value_type' ? content : other);
      if (!this.fixed.some(({ parameter }) => parameter === role.parameter))
        this.fixed.push({ parameter: role.of ? `${role.parameter}::value_type` : role.parameter, argument });
      return void this.aliases.push(aliasOf(name, other));
    }
    const others = this.subject.parameters.map((parameter) => parameter.name);
    const probe = this.valueProbe(
      name,
      role,
      (member) => isUsualWhenShared(member, name, others) || (content === 'number' && callsMath(member)),
    );
    if (content === 'number') {
      addArithmetic(probe);
      const called = this.setting.read.flatMap(({ members }) => members.filter(callsMath));
      addMathFunctions(
        probe,
        called.map(({ code }) => memberNameOf(code)),
      );
    }
    this.values.push(probe);
  }

  private declareRead(name: string, role: Role): void {
    const type = this.read.get(name);
    if (!type?.declaration)
      return void this.values.push(this.valueProbe(name, role, (member) => isUsual(member, name)));
    this.aliases.push(type);
    // The instances of a made-up template are probes.
    if (
      this.read.get(/= (\w+);$/.exec(type.declaration)?.[1] ?? '')?.origin?.parameter === role.parameter &&
      type.declaration.startsWith('template')
    )
      return;
    const isChosen = type.isGuessed ?? namesLibraryType(type.declaration);
    if (!role.path || (isChosen && role.path.startsWith('typename ')))
      this.fixed.push({
        parameter: role.path ?? role.parameter,
        argument: /= *(?:::)?(.*);$/.exec(type.declaration)?.[1] ?? '',
      });
  }

  private valueProbe(name: string, role: Role, isLeftOut: (member: ProbeMember) => boolean): Probe {
    const probe = this.probe(name, role);
    const { members = [] } = this.read.get(name) ?? {};
    addValueAbilities(probe, this.setting.isCpp20);
    addReadMembers(
      probe,
      members.filter((member) => !isLeftOut(member)),
      this.sharingNames(),
    );
    if (takesList(this.subject)) addListConstruction(probe);
    return probe;
  }

  /** Adds what reading found by name, and the role does not bring. */
  private withNamedMembers(name: string, role: Role, addAbilities: (probe: Probe) => void): void {
    const probe = this.probe(name, role);
    addAbilities(probe);
    const own = new Set(probe.type.members.map(({ code }) => memberNameOf(code)));
    const isNew = (member: string): boolean => !own.has(member) && member !== name && !member.startsWith('operator');
    addReadMembers(
      probe,
      this.read.get(name)?.members.filter(({ code }) => isNew(memberNameOf(code))) ?? [],
      this.sharingNames(),
    );
  }

  /** The type that a callable gives, and how to show that. */
  private result({ name, role }: Probe, result: string): [string, string] {
    if (result === 'shared') return [this.firstValue(), this.firstValue()];
    if (result !== 'opaque') return [result, result];
    const own = this.helperName(resultOf(this.read.get(name), 'operator()'), `${name}_gives`);
    this.declareRead(own, { ...role, path: `result of ${role.parameter}` });
    return [own, 'auto'];
  }

  /** The types that reading made up for results and nested types, as far as the probes name them. */
  private declareHelpers(): void {
    const taken = new Set([...this.probes, ...this.aliases, ...this.subject.parameters].map(({ name }) => name));
    for (const { name, origin } of this.read.values())
      if (!taken.has(name) && origin) this.declareRead(name, { parameter: origin.parameter, path: origin.path });
  }
}

/** The program with just these abilities. */
export function withOnly(section: ProbeSection, kept: ReadonlySet<Ability>): ProbeSection {
  const types = section.types.map((type) => ({
    ...type,
    members: type.members.filter(({ ability, unless }) => (!ability || kept.has(ability)) && !kept.has(unless!)),
  }));
  return { ...section, types };
}
