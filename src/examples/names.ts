import type { Code, CodeName } from '../model/code.ts';
import type { Entity, Library } from '../sema/library.ts';
import { lookUp } from '../sema/lookup/index.ts';
import { wordsOf, type Word } from './words.ts';
import { declaredAs } from './carets.ts';

/** What the names in a program mean, as far as its `using` lines and its namespace aliases tell. */
export class ProgramNames {
  private readonly aliases = new Map<string, string>();
  /** Each ends in `::`, but for the global one. */
  private readonly openScopes = [''];
  private readonly declared = new Set<string>();

  constructor(
    private readonly library: Library,
    program: string,
  ) {
    const words = wordsOf(program);
    const text = words.map((word) => word.text).join(' ');
    const expanded = (name: string) => this.expanded(name.replaceAll(' ', '').replace(/^::/, ''));
    for (const [, alias, name = '', isNamespace, used = ''] of text.matchAll(
      /\bnamespace (\w+) = ([\w: ]+) ;|\busing (namespace )?([\w: ]+) ;/g,
    )) {
      if (alias) this.aliases.set(alias, expanded(name));
      else if (isNamespace) this.openScopes.push(`${expanded(used)}::`);
      else this.aliases.set(used.replace(/^.* /, ''), expanded(used));
    }
    words.forEach((word, index) => {
      if (word.kind === 'identifier' && !this.aliases.has(word.text) && declaredAs(words, index))
        this.declared.add(word.text);
    });
  }

  private expanded(name: string): string {
    return name.replace(/^\w+/, (first) => this.aliases.get(first) ?? first);
  }

  /** The listed symbol that a name, as the program would write it, stands for. */
  entityOf(name: string): Entity | undefined {
    const { library } = this;
    if (this.declared.has(name.split('::')[0] ?? '')) return undefined;
    const macro = library.entityById.get(`macro:${name}`);
    const found = this.openScopes.flatMap((scope) =>
      lookUp(library, library.global, (scope + this.expanded(name)).split('::')),
    );
    return [...found, ...(macro ? [macro] : [])].find(({ hidden, kind }) => !hidden && kind !== 'namespace');
  }

  /** What a compiler printed, with the qualifiers that the program itself would use. */
  shortened(text: string): string {
    const prefixes = [
      ...[...this.aliases].map(([alias, name]) => [`${name}::`, `${alias}::`] as const),
      ...this.openScopes.slice(1).map((scope) => [scope, ''] as const),
    ].sort((a, b) => b[0].length - a[0].length || a[1].length - b[1].length);
    return text.replace(/(?<![\w:])\w+(?:::\w+)+/g, (name) => {
      const [prefix, short] = prefixes.find(([long]) => name.startsWith(long)) ?? ['', ''];
      const rest = name.slice(prefix.length);
      return !short && prefix && this.declared.has(rest.split('::')[0] ?? '') ? name : short + rest;
    });
  }

  /** Code with the library's names, and those of the standard library, set apart. */
  linked(text: string): Code {
    const code: Code = [];
    const words = wordsOf(text);
    let done = 0;
    let path: string | undefined;
    words.forEach((word, index) => {
      if (word.kind !== 'identifier') return;
      path = this.pathAt(words, index, path);
      const name = path === undefined ? undefined : this.nameOf(word.text, path);
      if (!name) return;
      if (word.start > done) code.push(text.slice(done, word.start));
      code.push(name);
      done = word.end;
    });
    if (done < text.length) code.push(text.slice(done));
    return code;
  }

  /** Absent for a member of something that is not known by name alone. */
  private pathAt(words: Word[], index: number, previous: string | undefined): string | undefined {
    const [owner, before, text = ''] = [words[index - 2], words[index - 1]?.text, words[index]?.text];
    if (before === '.' || before === '->') return undefined;
    if (before !== '::') return text;
    if (owner?.end !== words[index - 1]?.start || !/^[\w>)]/.test(owner?.text ?? '')) return text;
    return owner?.kind === 'identifier' && previous !== undefined ? `${previous}::${text}` : undefined;
  }

  private nameOf(text: string, path: string): CodeName | undefined {
    const entity = this.entityOf(path);
    if (entity) return { text, id: entity.symbol.id };
    return /^std::\w+$/.test(path) ? { text, external: path } : undefined;
  }
}
