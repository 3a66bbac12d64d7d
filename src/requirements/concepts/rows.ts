import { placeOf } from '../../cpp/places.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Code } from '../../model/code.ts';
import { joinCode, plainText } from '../../model/code.ts';
import type { ConceptPage, ConceptReference, ConceptRequirement } from '../../model/concept.ts';
import { codeOf } from '../../reference/code/code-of.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { templateParameterNamed } from '../../sema/lookup/template-parameters.ts';
import type { Bindings, TypeUse } from '../../sema/lookup/types.ts';
import { writtenArgument } from '../../sema/lookup/types.ts';
import { noteBeside } from './notes.ts';
import { distinctRows } from './page.ts';

/** The definition that is being read, with its parameters bound to those of the page's own concept. */
export interface Reading {
  scope: Entity;
  bindings: Bindings;
  /** The refined concept that its rows come from. */
  from?: ConceptReference;
  /** The variables that got another name on the page. */
  renames?: ReadonlyMap<string, string>;
  depth: number;
}

/** No real hierarchy is this deep, and a definition that names itself ends here. */
export const DEEPEST_REFINEMENT = 24;

/** Makes the rows and variables of one page. */
export class RowWriter {
  private readonly declared = new Map<string, string>();

  constructor(
    readonly library: Library,
    readonly page: ConceptPage,
  ) {}

  code({ scope, bindings, renames }: Reading, span: Span): Code {
    const code = codeOf(this.library, scope, span, { bindings, expanded: true });
    if (!renames?.size) return code;
    const rename = (text: string): string => text.replace(/(?<![\w.:]|->)\w+/g, (word) => renames.get(word) ?? word);
    return code.map((part) =>
      typeof part === 'string' ? rename(part) : renames.has(part.text) ? rename(part.text) : part,
    );
  }

  row(reading: Reading, kind: ConceptRequirement['kind'], span: Span, whole = span): ConceptRequirement {
    const { unit } = this.library;
    const row: ConceptRequirement = { kind, code: this.code(reading, span), ...placeOf(unit, whole.start) };
    const note = noteBeside(unit, whole);
    if (note) row.note = note;
    if (reading.from) row.from = reading.from;
    return row;
  }

  /** Lists the variables on the page. One whose name another type has there gets a number. */
  withVariables(reading: Reading, variables: { type: Span; name?: string }[]): Reading {
    const renames = new Map(reading.renames);
    for (const { type: span, name } of variables) {
      if (!name) continue;
      const type = this.code(reading, span);
      let shown = name;
      for (let count = 2; (this.declared.get(shown) ?? plainText(type)) !== plainText(type); count++)
        shown = `${name}${count}`;
      if (!this.declared.has(shown)) this.page.variables.push(joinCode([type, ' ', shown]));
      this.declared.set(shown, plainText(type));
      renames.set(name, shown);
    }
    return { ...reading, renames };
  }

  /** Gives the page its rows, and keeps the variables that they use. */
  finish(rows: ConceptRequirement[]): void {
    const { page } = this;
    page.requirements = distinctRows(rows);
    const spell = ({ code, result, alternatives = [] }: ConceptRequirement): string =>
      [plainText(code), plainText(result), ...alternatives.flat().map(spell)].join(' ');
    const used = new Set(page.requirements.map(spell).join(' ').match(/\w+/g));
    page.variables = page.variables.filter((variable) => used.has(/\w+$/.exec(plainText(variable))?.[0] ?? ''));
  }

  /** The names of the page's own parameters that the arguments are, when each is one. */
  parametersAmong(given: TypeUse[]): string[] | undefined {
    const { text } = this.library.unit.tokens;
    const names = given.map((argument) => {
      const { span, scope } = writtenArgument(this.library, argument);
      const name = text[span.start] ?? '';
      const bare = span.end - span.start === (text[span.end - 1] === '...' ? 2 : 1);
      return bare && templateParameterNamed(scope, name) ? name : '';
    });
    return names.length && names.every(Boolean) ? names : undefined;
  }
}
