import { posix } from 'node:path';
import type { Place } from '../../model/place.ts';
import { InputError } from '../../support/errors.ts';
import type { Reporter } from '../../support/reporter.ts';
import { continuesConditional, DirectiveKind, opensConditional } from '../lexer/outline.ts';
import { type HeaderName, headerNameAt, type Source } from '../lexer/source.ts';
import { FLAG_BITS, intern, NOTHING, spell, spellings } from '../lexer/spellings.ts';
import { LimitExceeded, LIMITS, refuse } from '../limits.ts';
import { GPU_QUALIFIERS } from '../parser/words.ts';
import { type Span, TokenKind } from '../unit.ts';
import { Conditionals } from './conditionals.ts';
import { Definitions } from './definitions.ts';
import type { DocBranches } from './doc-branches.ts';
import { Expander, type ExpanderHost, FALSE, TRUE } from './expander.ts';
import { FEATURE_TESTS } from './features.ts';
import { FileReader, type ReaderHost } from './file-reader.ts';
import type { Header } from './header.ts';
import { MacroState, MacroTable } from './macro-table.ts';
import { Macro } from './macro.ts';
import { Output } from './output.ts';
import type { Resolver } from './resolver.ts';

const BUILTINS = ['__LINE__', '__FILE__', '__COUNTER__', '_Pragma', '__pragma', '__has_include', '__has_include_next'];
const MACRO_PRAGMA = /^(push|pop)_macro ?\( ?"([\w$]+)" ?\)/;

/** A definition is compiled once, however often its file is read. */
const macrosOfSource = new WeakMap<Source, (Macro | undefined)[]>();

/** Reads headers one after another, as one translation unit. */
export class Preprocessor implements ReaderHost, ExpanderHost {
  readonly macros = new MacroTable();
  readonly expander = new Expander(this.macros, this);
  readonly output = new Output((brace, file, line, column) => {
    const key = `${brace} ${file} ${line}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    const message = brace === '{' ? "this '{' is never closed" : "this '}' closes nothing";
    this.reporter.report(
      'unparsed-declaration',
      { file: this.resolver.headers[file]!.file!.name, line, column },
      message,
    );
  });
  readonly definitions = new Definitions(this.output);
  private readonly conditionals: Conditionals;
  readonly roots: Span[] = [];
  private readonly readers: FileReader[] = [];
  private readonly reported = new Set<string>();
  private counter = 0;
  private inclusions = 0;

  constructor(
    private readonly resolver: Resolver,
    private readonly reporter: Reporter,
    readonly keepsTokens: boolean,
    docBranches: DocBranches,
  ) {
    this.conditionals = new Conditionals(this, docBranches, (message) => this.warn(message));
    for (const name of [...BUILTINS, ...FEATURE_TESTS.keys()]) {
      this.macros.set(intern(name), undefined, MacroState.Builtin);
    }
  }

  readRoot(header: Header, { onlyMacros = false } = {}): void {
    const start = this.output.length;
    this.inclusions = 0;
    try {
      this.enter(header);
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const place = this.place();
      const root = header.file && header.file.name !== place.file ? `, while reading ${header.file.name}` : '';
      throw new InputError(error.message + root, place);
    }
    if (this.output.length > start && !onlyMacros) this.roots.push({ start, end: this.output.length });
  }

  private enter(header: Header): void {
    if (header.once || (header.timesRead > 0 && this.macros.has(header.source.guard))) return;
    if (this.readers.length >= LIMITS.includeDepth) refuse('includes are nested too deeply', LIMITS.includeDepth);
    if (++this.inclusions > LIMITS.inclusions) refuse('files are included too often', LIMITS.inclusions);
    header.timesRead++;
    const reader = new FileReader(header, this, this.readers.at(-1));
    this.readers.push(reader);
    if (header.file && (this.readers.length === 1 || header.source.standsAlone))
      this.output.enclose(() => reader.read());
    else reader.read();
    this.readers.pop();
  }

  obey(reader: FileReader, index: number): number {
    const { header } = reader;
    const { source } = header;
    const { kind } = source.directives[index]!;
    if (opensConditional(kind) || continuesConditional(kind)) return this.conditionals.obey(reader, index) + 1;
    switch (kind) {
      case DirectiveKind.Define:
        this.define(header, index);
        break;
      case DirectiveKind.Undef:
        this.macros.set(source.macroName(index), undefined);
        if (header.file) this.definitions.remove(source.macroName(index));
        break;
      case DirectiveKind.Include:
      case DirectiveKind.IncludeNext:
        if (reader.inUse) this.warn("an #include among a macro's arguments is ignored");
        else this.include(header, index, kind === DirectiveKind.IncludeNext);
        break;
      case DirectiveKind.Pragma:
        this.pragma(spell(source.operand(index)));
        break;
      case DirectiveKind.Error:
        this.warn(`#error ${spell(source.operand(index))}`);
    }
    return index + 1;
  }

  private define(header: Header, index: number): void {
    const { source } = header;
    const id = source.macroName(index);
    if (id === NOTHING || spellings[id] === 'defined') return this.warn('#define needs a name');
    // A library defines these as nothing for the compilers that lack them, but its readers need to see them.
    if (GPU_QUALIFIERS.has(spellings[id]!)) return;
    let known = macrosOfSource.get(source);
    if (!known) macrosOfSource.set(source, (known = new Array<Macro | undefined>(source.directives.length)));
    const macro = (known[index] ??= new Macro(source, index, header.file ? 'library' : 'outside'));
    this.macros.set(id, macro);
    if (header.file) this.definitions.add(header, index, macro);
  }

  private include(header: Header, index: number, next: boolean): void {
    const { source, file } = header;
    const { start, operand } = source.directives[index]!;
    const name = headerNameAt(source.code, operand) ?? this.headerNameOf(source.operand(index));
    if (!name) {
      return this.warn(`cannot tell which file "${spell(source.operand(index))}" names`, 'missing-include');
    }
    const found = this.resolver.resolve(name, header, next);
    if (file) {
      const target = (typeof found === 'object' && found.file?.name) || name.name;
      const origin = typeof found === 'string' ? found : found.file ? 'library' : 'outside';
      if (found !== header && !header.included.has(target)) {
        header.included.add(target);
        file.includes.push({ target, line: source.lineAt(start), origin });
      }
    }
    if (typeof found === 'object') this.enter(found);
    else if (found === 'missing') {
      const folder = this.resolver.systemFolderOf(name.name);
      const message = `cannot find ${name.name}; if its macros matter, ${folder ? `add -I ${folder}` : 'name its folder with -I'}`;
      this.warn(message, 'missing-include', message);
    }
  }

  private headerNameOf(tokens: Int32Array): HeaderName | undefined {
    return headerNameAt(spell(tokens)) ?? headerNameAt(spell(this.expander.expandAll(tokens, false)));
  }

  private pragma(text: string): void {
    if (text === 'once') this.reader.header.once = true;
    const [, action, name] = MACRO_PRAGMA.exec(text) ?? [];
    if (action === 'push') this.macros.push(intern(name!));
    else if (action === 'pop') this.macros.pop(intern(name!));
  }

  builtin(id: number, operand: () => Int32Array | undefined): number | undefined {
    const name = spellings[id]!;
    const { header } = this.reader;
    const number = (value: number): number => intern(String(value), TokenKind.Number) << FLAG_BITS;
    if (name === '__LINE__') return number(header.source.lineAt(this.reader.lastOffset));
    if (name === '__COUNTER__') return number(this.counter++);
    if (name === '__FILE__') {
      return intern(JSON.stringify(header.file?.name ?? posix.basename(header.path)), TokenKind.String) << FLAG_BITS;
    }
    const tokens = operand();
    if (!tokens) return undefined;
    const test = FEATURE_TESTS.get(name);
    if (test) return number(test(spell(tokens).replace(/\b__(\w+)__\b/g, '$1'), this.resolver.standard));
    if (name.startsWith('__has_include')) {
      const wanted = this.headerNameOf(tokens);
      return wanted && this.resolver.exists(wanted, header, name.endsWith('next')) ? TRUE : FALSE;
    }
    const text = spell(this.expander.expandAll(tokens, false));
    this.pragma(text.replace(/^L?"|"$/g, '').replace(/\\(["\\])/g, '$1'));
    return NOTHING;
  }

  /** Faults in outside headers are not the user's to mend. Each fault is told once, however often it is met. */
  warn(message: string, lint: 'preprocessor' | 'missing-include' = 'preprocessor', key?: string): void {
    const { header, offset } = this.reader;
    key ??= `${header.index} ${offset}`;
    if (!header.file || this.reported.has(key)) return;
    this.reported.add(key);
    this.reporter.report(lint, this.place(), message);
  }

  private get reader(): FileReader {
    return this.readers[this.readers.length - 1]!;
  }

  /** In the innermost of the library's own files. */
  private place(): Place {
    const { header, offset } = this.readers.findLast((reader) => reader.header.file) ?? this.reader;
    const line = header.source.lineAt(offset);
    const column = offset - header.source.lineStarts[line - 1]! + 1;
    return { file: header.file?.name ?? posix.basename(header.path), line, column };
  }
}
