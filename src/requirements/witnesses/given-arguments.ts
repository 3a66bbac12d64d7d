// The arguments that a library's own code gives its templates.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/index.ts';
import { parametersOf } from '../../sema/types/templates.ts';
import { grouped } from '../../support/grouped.ts';
import type { Written } from './choice.ts';
import { aliasFor, Speller } from './speller.ts';
import { headersOf, isNameable, subjectOf, wordsOf } from './subject.ts';

/** An alias or a derived class, and where it names the template. */
interface Giver {
  entity: Entity;
  span: Span;
}

const MOST_GIVERS = 3;
const MOST_BY_LABEL = 2;

export class GivenArguments {
  private givers?: Map<Entity | undefined, Giver[]>;
  private byLabel?: Map<string, { type: Entity }[]>;

  constructor(private readonly library: Library) {}

  /** What its aliases and then its derived classes give a class, with an element for each type that they take. */
  listsFor(template: Entity, depth = 1): Written[][] {
    this.givers ??= grouped(
      this.library.entities.flatMap(giversIn).sort((one, other) => rankOf(one) - rankOf(other)),
      ({ entity, span }) => entitiesNamedBy(this.library, entity, span).find(({ kind }) => kind === 'class'),
    );
    const lists = (this.givers.get(template) ?? []).slice(0, MOST_GIVERS).flatMap((giver) => {
      // A class in the middle of a chain takes no plain values either.
      const [own = []] = depth && giver.entity.kind === 'class' ? this.listsFor(giver.entity, depth - 1) : [];
      return [this.listOf(giver, own)];
    });
    return lists.filter(({ length }) => length);
  }

  /** The plain classes that it passes most to parameters of that name, such as the tags for `Tag`. */
  passedAs(label: string): Written[] {
    this.byLabel ??= grouped(this.passedClasses(), (one) => one.label);
    const types = [...grouped(label.length > 2 ? (this.byLabel.get(label) ?? []) : [], ({ type }) => type)];
    return types
      .sort(([, one], [, other]) => other.length - one.length)
      .slice(0, MOST_BY_LABEL)
      .map(([type]) => ({
        kind: 'written',
        text: `::${type.symbol.qualifiedName}`,
        headers: headersOf(this.library, [type]),
      }));
  }

  private listOf({ entity, span }: Giver, own: Written[]): Written[] {
    const brackets = bracketsOf(this.library.unit);
    const open = brackets.find(span, '<');
    const subject = subjectOf(this.library, entity);
    const speller = new Speller(subject);
    const given = new Map<string, string>();
    const filled = (text: string): string => text.replace(/(?<![\w:])\w+/g, (word) => given.get(word) ?? word);
    for (const [place, { name, kind, default: fallback }] of subject.parameters.entries()) {
      const usual = fallback ? filled(speller.spell(fallback, entity)) : kind === 'type' ? '@' : '2';
      given.set(name, own[place]?.text ?? usual);
    }
    const list = subject.parameters.length ? `<${[...given.values()].join(', ')}>` : '';
    given.set(aliasFor(entity), `::${entity.symbol.qualifiedName}${list}`);
    const headers = [...headersOf(this.library, [entity]), ...own.flatMap((one) => one.headers ?? [])];
    const written = open < 0 ? [] : speller.list(brackets.split(brackets.inside(open)), entity);
    return written.map((text) => ({ kind: 'written', text: filled(text), headers }));
  }

  /** Names are matched by their last word, which is enough for a guess. */
  private passedClasses(): { label: string; type: Entity }[] {
    const { library } = this;
    const { text } = library.unit.tokens;
    const brackets = bracketsOf(library.unit);
    const byName = (isWanted: (entity: Entity) => boolean): Map<string, Entity> =>
      new Map(library.entities.filter(isWanted).map((entity) => [entity.name, entity]));
    const templates = byName(({ declaration, primary }) => !!declaration.template && !primary);
    const classes = byName((entity) => entity.kind === 'class' && isNameable(entity) && !entity.declaration.template);
    const found: { label: string; type: Entity }[] = [];
    for (let at = 1; at < text.length; at++) {
      const template = text[at] === '<' ? templates.get(text[at - 1]!) : undefined;
      if (!template || brackets.closer(at) < at) continue;
      for (const [place, span] of brackets.split(brackets.inside(at)).entries()) {
        const [label, type] = [parametersOf(template)[place]?.name, classes.get(text[span.end - 1]!)];
        if (label && type && !wordsOf(library, span).includes('typename')) found.push({ label, type });
      }
    }
    return found;
  }
}

const rankOf = ({ entity }: Giver): number => Number(entity.kind === 'class');

function giversIn(entity: Entity): Giver[] {
  const { value, type, bases = [] } = entity.declaration;
  const spans = entity.kind === 'alias' ? [value ?? type] : bases.map((base) => base.type);
  return isNameable(entity) ? spans.flatMap((span) => (span ? { entity, span } : [])) : [];
}
