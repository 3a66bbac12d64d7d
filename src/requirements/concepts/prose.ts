import type { Code } from '../../model/code.ts';
import type { Prose } from '../../model/comment.ts';
import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { Place } from '../../model/place.ts';
import { plainProse } from '../../model/prose.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUp } from '../../sema/lookup/names.ts';
import { addModel, addRefinement, referenceTo } from './page.ts';
import type { NameInProse } from './sections.ts';
import { elementsIn, listedNames, namesIn, sectionsTitled } from './sections.ts';

export const REQUIREMENTS_TITLE = /minimal complete|requirements|valid expressions|associated types/i;
const REFINES_TITLE = /^refine(ment|d concept|s)/i;
const MODELS_TITLE = /^((concrete|known|example) )?models$/i;
export const MODELLED_TITLE = /^model(l?ed concepts?| of)$/i;

/** Fills a page from the sections that authors have used for concepts since the first STL's manual. */
export class ProseReader {
  constructor(
    private readonly library: Library,
    private readonly conceptNamed: (name: string) => ConceptPage | undefined,
    private readonly page: ConceptPage,
    private readonly scope: Entity,
    private readonly place: Place,
  ) {}

  read(prose: Prose[]): void {
    const { page, place } = this;
    for (const name of sectionsTitled(prose, REFINES_TITLE).flatMap(listedNames)) this.refine(name);
    const sections = sectionsTitled(prose, REQUIREMENTS_TITLE);
    page.requirements = sections.length ? sections.flatMap((section) => this.section(section)) : this.tables(prose);
    for (const name of sectionsTitled(prose, MODELS_TITLE).flatMap(listedNames))
      addModel(page, { type: this.code(name), evidence: 'documentation', place });
  }

  private refine(name: string): boolean {
    const refined = this.conceptNamed(name);
    if (refined) addRefinement(this.page, referenceTo(refined));
    return refined !== undefined;
  }

  private section(section: Prose[]): ConceptRequirement[] {
    const fromTables = this.tables(section);
    if (fromTables.length) return fromTables;
    const [first] = section;
    const list = typeof first === 'object' && first.type === 'element' && /^[ou]l$/.test(first.tag) ? first : undefined;
    if (!list) return this.functions(namesIn(section));
    const items = elementsIn(list.children, 'li');
    const choices = items.map((item) => this.functions(namesIn(item.children)));
    // Numbered sets of functions are ways to define the same thing; other lists must hold whole.
    if (list.tag === 'ol' && choices.every((choice) => choice.length)) return this.anyOf(choices);
    return items.map((item) => {
      const [name] = namesIn(item.children);
      const words = plainProse(item.children);
      const leads = name && !name.lead.trim();
      const note = (leads ? words.slice(name.text.length) : words).replace(/^[\s:,–—-]+/, '');
      return {
        kind: leads ? 'expression' : 'condition',
        code: leads ? [name.text] : [],
        note: note || undefined,
        ...this.place,
      };
    });
  }

  /** "`a` and (`b` or `c`)" */
  private functions(names: NameInProse[]): ConceptRequirement[] {
    const groups: ConceptRequirement[][] = [];
    for (const { text, lead } of names) {
      if (text === this.page.name.split('::').at(-1) || this.refine(text)) continue;
      if (!this.entitiesNamed(text).some(({ kind }) => kind === 'function' || kind === 'variable' || kind === 'alias'))
        continue;
      const row: ConceptRequirement = { kind: 'function', code: this.code(text), ...this.place };
      // A documentation branch may show only the specializations.
      const dispatcher = this.scope.children.find(
        ({ kind, name }) => kind === 'class' && name === `${text.replace(/_$/, '')}_impl`,
      );
      if (dispatcher) row.note = `Provide it by specializing ${dispatcher.name}.`;
      if (/^\W*or\W*$/.test(lead) && groups.length) groups.at(-1)?.push(row);
      else groups.push([row]);
    }
    return groups.flatMap((group) => this.anyOf(group.map((row) => [row])));
  }

  private anyOf(alternatives: ConceptRequirement[][]): ConceptRequirement[] {
    return alternatives.length === 1
      ? alternatives.flat()
      : [{ kind: 'alternatives', code: [], alternatives, ...this.place }];
  }

  private tables(prose: Prose[]): ConceptRequirement[] {
    return elementsIn(prose, 'table').flatMap((table) => {
      const [titles = [], ...rows] = elementsIn(table.children, 'tr').map((row) =>
        row.children.filter((cell) => typeof cell !== 'string').map((cell) => plainProse([cell])),
      );
      const expression = titles.findIndex((title) => /expression|requirement|syntax|operation|member/i.test(title));
      const result = titles.findIndex((title, index) => index !== expression && /return|result|^type$/i.test(title));
      return (expression < 0 ? [] : rows).map((cells): ConceptRequirement => {
        const text = cells[expression] ?? '';
        const note = cells.filter((cell, index) => cell && index !== expression && index !== result).join('. ');
        const kind = /^(typename )?[\w<>, ]+::\w+$/.test(text) ? 'type' : 'expression';
        return {
          kind,
          code: [text],
          result: cells[result] ? [cells[result]] : undefined,
          note: note || undefined,
          ...this.place,
        };
      });
    });
  }

  private entitiesNamed(name: string): Entity[] {
    return lookUp(this.library, this.scope, name.replace(/\(\)$/, '').split('::')).filter(({ hidden }) => !hidden);
  }

  private code(text: string): Code {
    const [entity] = this.entitiesNamed(text);
    return [entity ? { text, id: entity.symbol.id } : text];
  }
}
