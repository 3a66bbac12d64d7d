import { parseUnit } from '../../cpp/parser/index.ts';
import { placeOf } from '../../cpp/places.ts';
import type { Declaration } from '../../cpp/syntax.ts';
import type { MacroDefinition, TranslationUnit } from '../../cpp/unit.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type { Entity, OpenLibrary } from '../library.ts';
import { forgetLookups } from '../lookup/memo.ts';
import { membersNamed } from '../lookup/names.ts';
import { addEntity, addMacros, bareDeclaration, makeVisible, newEntity, showAs } from './entities.ts';
import { Functions } from './functions.ts';
import { Speller } from './keys.ts';
import { applyModules } from './modules.ts';
import { mostAlike, ownerOf, specializesMember } from './owners.ts';
import { addUsingEntities } from './using.ts';
import { asVariable } from './variables.ts';
import type { Reporter } from '../../support/reporter.ts';

/** Parses the unit, and makes one entity of all the declarations of each thing. */
export function mergeDeclarations({ unit, reporter }: { unit: TranslationUnit; reporter: Reporter }): {
  library: OpenLibrary;
} {
  const global = newEntity('namespace', bareDeclaration('namespace', '', 0), '', { file: '', line: 0 });
  const library: OpenLibrary = { unit, global, entities: [], entityById: new Map(), answers: [] };
  const merger = new Merger(library);
  const { declarations, faults } = parseUnit(unit);
  for (const { token, message } of faults) reporter.report('unparsed-declaration', placeOf(unit, token), message);
  merger.addAll(global, declarations);
  merger.finish();
  library.isMerged = true;
  addMacros(library);
  addUsingEntities(library);
  applyModules(library, merger.modules);
  return { library };
}

class Merger {
  readonly modules: Declaration[] = [];
  private readonly functions: Functions;
  private readonly macrosByToken: Map<number, MacroDefinition>;
  private readonly byKey = new Map<string, Entity>();

  constructor(private readonly library: OpenLibrary) {
    this.functions = new Functions(library);
    this.macrosByToken = new Map(library.unit.macros.toReversed().map((macro) => [macro.token, macro]));
  }

  addAll(scope: Entity, declarations: Declaration[]): void {
    for (const declaration of declarations) this.add(scope, declaration);
  }

  finish(): void {
    this.functions.settleFriends();
    forgetLookups(this.library);
    for (const entity of this.library.entities) {
      const { kind, declaration, symbol } = entity;
      if (kind === 'class' && !declaration.members) symbol.incomplete = true;
      if (kind === 'guide' || (declaration.templateArguments && !entity.primary)) this.joinPrimary(entity);
    }
    forgetLookups(this.library);
  }

  private add(scope: Entity, declaration: Declaration): void {
    const { kind } = declaration;
    if (kind === 'namespace') return this.addNamespace(scope, declaration);
    if (kind === 'module') return void this.modules.push(declaration);
    if (
      kind === 'using-declaration' ||
      kind === 'using-directive' ||
      kind === 'namespace-alias' ||
      kind === 'static-assert'
    )
      return void (scope.statements ??= []).push(declaration);
    if (declaration.specifiers.includes('friend'))
      return kind === 'function' ? this.functions.addFriend(scope, declaration) : undefined;
    if (this.standsForMacro(declaration)) return;
    if (!declaration.name) return this.addAll(scope, hoisted(declaration));
    const owner = declaration.qualifier ? this.ownerOf(scope, declaration) : scope;
    if (!owner) return;
    const variable = kind === 'function' ? asVariable(this.library, owner, declaration) : undefined;
    if (specializesMember(owner, declaration)) this.addMemberSpecialization(owner, variable ?? declaration);
    else if (variable) this.addNamed(owner, 'variable', variable);
    else if (kind !== 'function' && kind !== 'guide') this.addNamed(owner, kind, declaration);
    else if (declaration.qualifier) this.functions.define(owner, declaration);
    else this.functions.add(scope, declaration);
  }

  /** A made-up function right above the `#define` of its name is only there to hold the macro's comment. */
  private standsForMacro({ kind, name, span, comments, body, value }: Declaration): boolean {
    const macro = kind === 'function' && value && !body ? this.macrosByToken.get(span.end) : undefined;
    if (macro?.name !== name) return false;
    macro.comments = [...comments, ...macro.comments];
    return true;
  }

  /** An inline or unnamed namespace gives its members to the one around it, which also answers to its name. */
  private addNamespace(scope: Entity, declaration: Declaration): void {
    const key = `${scope.symbol.id} namespace ${declaration.name}`;
    let entity = this.byKey.get(key);
    if (!entity && declaration.specifiers.includes('inline')) {
      entity = scope;
      if (declaration.name) (scope.statements ??= []).push(declaration);
    } else if (!entity) {
      entity = addEntity(this.library, scope, 'namespace', declaration);
      makeVisible(scope, entity);
    } else if (entity !== scope) entity.declarations.push(declaration);
    this.byKey.set(key, entity);
    this.addAll(entity, declaration.members ?? []);
  }

  /** `template <> struct std::hash<id>` names a namespace that the library may never open. */
  private ownerOf(scope: Entity, declaration: Declaration): Entity | undefined {
    const { qualifier = [], templateArguments, kind, at } = declaration;
    const owner = ownerOf(this.library, scope, declaration);
    if (owner || !templateArguments || kind === 'function' || qualifier.some((part) => part.arguments)) return owner;
    let opened = scope;
    for (const { name } of qualifier) {
      if (name) this.addNamespace(opened, bareDeclaration('namespace', name, at));
      opened = this.byKey.get(`${opened.symbol.id} namespace ${name}`) ?? this.library.global;
    }
    return opened;
  }

  private addNamed(scope: Entity, kind: SymbolKind, declaration: Declaration): void {
    const pattern = declaration.templateArguments ? new Speller(this.library.unit, declaration).pattern() : '';
    const key = `${scope.symbol.id} ${kind} ${declaration.name} ${pattern}`;
    let entity = this.byKey.get(key);
    if (entity) {
      entity.declarations.push(declaration);
      if (declaration.members && !entity.declaration.members) showAs(this.library, entity, declaration);
    } else {
      this.byKey.set(key, (entity = addEntity(this.library, scope, kind, declaration, pattern)));
      if (pattern) this.joinPrimary(entity);
      else makeVisible(scope, entity);
      if (kind === 'enumerator' && scope.declaration.keyword === 'enum' && scope.parent)
        makeVisible(scope.parent, entity);
    }
    this.addAll(entity, declaration.members ?? []);
  }

  /** `template <> void box<bool>::print(bool)` is an entry of its own, beside the general member. */
  private addMemberSpecialization(owner: Entity, written: Declaration): void {
    const { kind, name, qualifier, template, members } = written;
    if (kind !== 'function' && kind !== 'variable' && kind !== 'class' && kind !== 'enum') return;
    const speller = new Speller(this.library.unit, written);
    const owners = qualifier?.flatMap((part) => part.arguments?.map((one) => speller.spell(one)) ?? []);
    const pattern = `of <${owners?.join()}> ${kind === 'function' ? speller.identity() : speller.pattern()}`;
    const key = `${owner.symbol.id} ${kind} ${name} ${pattern}`;
    let entity = this.byKey.get(key);
    if (entity) entity.declarations.push(written);
    else {
      const named = owner.members?.get(name) ?? [];
      const general = kind === 'function' ? mostAlike(this.library, named, written) : named[0];
      const access = general?.declaration.access ?? 'public';
      const declaration = { ...written, access, template: template ?? { parameters: [] } };
      this.byKey.set(key, (entity = addEntity(this.library, owner, kind, declaration, pattern)));
      entity.primary = general;
      entity.symbol.primary = general?.symbol.id;
    }
    this.addAll(entity, members ?? []);
  }

  private joinPrimary(entity: Entity): void {
    const { parent, name, kind, declaration } = entity;
    const named = parent ? (parent.members?.get(name) ?? membersNamed(this.library, parent, name)) : [];
    const primary = named.find(
      (one) =>
        one.kind === (kind === 'guide' ? 'class' : kind) &&
        !one.declaration.templateArguments &&
        (kind !== 'function' || one.declaration.parameters?.length === declaration.parameters?.length),
    );
    if (!primary) return;
    entity.primary = primary;
    entity.symbol.primary = primary.symbol.id;
    (primary.specializations ??= []).push(entity);
  }
}

/** The members of an unnamed union or enumeration belong to the scope around it. */
function hoisted({ kind, members = [], access, comments }: Declaration): Declaration[] {
  return members.map((member) => ({
    ...member,
    access: access === 'public' ? member.access : access,
    // The union has no entry of its own, so each member shows what is said of it.
    comments:
      kind === 'class' || (members.length === 1 && !member.comments.length)
        ? [...member.comments, ...comments]
        : member.comments,
  }));
}
