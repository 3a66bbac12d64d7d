import { closeSync, type Dirent, openSync, readdirSync, readSync, realpathSync, type Stats, statSync } from 'node:fs';
import { posix, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Options } from '../../config/options.ts';
import { hasEnding, INPUT_ENDINGS } from '../../model/header-names.ts';
import { decodeText } from '../../support/decode.ts';
import { InputError } from '../../support/errors.ts';
import { isMisnamed, MISNAMED, unreadable } from './files.ts';
import { baseName, withSlashes } from './paths.ts';

export interface InputFile {
  path: string;
  /** The folder that was given and holds it; for a file that was named, its own folder. */
  folder: string;
  named: boolean;
}

export interface Inputs {
  headers: InputFile[];
  documents: InputFile[];
  /** Where each of them lies, with links resolved. */
  realPaths: Map<string, string>;
  /** Files and folders that would count, but cannot be opened by their names. */
  misnamed: string[];
}

const DOCUMENT = /\.(?:md|markdown|rst|dox)$/i;
/** Doxygen reads these as files of comments; other files of these kinds are no input at all. */
const COMMENT_FILE = /\.(?:txt|doc)$/i;
const NEVER_CPP = /\.(?:py|pyw|java|cs|php\d?|js|ts|f|for|f\d\d|vhdl?|tcl|d|m|mm|idl|ice|l|qsf|ucf|json|png|svg)$/i;
const LOOKS_LIKE_CPP =
  /^[ \t]*(?:#[ \t]*(?:include[ \t]*[<"]|pragma[ \t]+\w|(?:ifndef|define)[ \t]+[A-Z_]\w*)|namespace[ \t]+[\w:]+\s*\{|template[ \t]*<)/m;
const NEVER_A_HEADER =
  /^(?:(?:GNU)?makefile|doxyfile|dockerfile|jamfile|jamroot|readme|licen[cs]e|copying|changelog|configure)$/i;

export const isDocument = (path: string): boolean => DOCUMENT.test(path);

/** The headers and guides under the paths given, each once, in an order that is the same on every machine. */
export function findInputs(options: Options): Inputs {
  const { headers, documents, realPaths, misnamed, namesDocument } = listInputs(options);
  if (headers.length === 0 && !namesDocument) {
    if (misnamed.length > 0) throw new InputError(`cannot read ${misnamed[0]}: ${MISNAMED}`);
    const where = options.inputs.length > 0 ? `in ${options.inputs.join(', ')}` : 'because no path was given';
    const filtered = options.filePatterns.length + options.exclude.length > 0;
    throw new InputError(
      `found no C++ headers ${where}${filtered ? ' that the patterns and excludes let through' : ''}`,
    );
  }
  return { headers, documents, realPaths, misnamed };
}

/** As `findInputs`, where finding nothing is no fault. */
export function listInputs(options: Options): Inputs & { namesDocument: boolean } {
  const finder = new Finder(options);
  const absolute = (input: string) => withSlashes(resolve(options.root, input));
  const guides = new Set(options.guides);
  // `inputs` ends with the guides. A folder that it lists twice gives its headers too.
  const inputs = options.inputs.filter(
    (input, index) => !guides.has(input) || options.inputs.lastIndexOf(input) > index,
  );
  for (const input of inputs) finder.addInput(absolute(input));
  finder.takeOnlyGuides();
  for (const input of guides) finder.addInput(absolute(input));
  return finder;
}

export function excluder(options: Options): (path: string) => boolean {
  if (options.exclude.length === 0) return () => false;
  const literal = options.exclude.map(withSlashes);
  const matches = picomatch(literal, { dot: true });
  return (path) => matches(path) || literal.some((folder) => path === folder || path.startsWith(`${folder}/`));
}

class Finder {
  readonly headers: InputFile[] = [];
  readonly documents: InputFile[] = [];
  readonly realPaths = new Map<string, string>();
  readonly misnamed: string[] = [];
  namesDocument = false;
  /** Real paths, so that links neither loop nor bring a file twice. */
  private readonly seen = new Set<string>();
  private readonly seenFolders = new Set<string>();
  private onlyGuides = false;
  private readonly excluded: (path: string) => boolean;
  private readonly wanted: ((name: string) => boolean) | undefined;

  constructor({ filePatterns, ...options }: Options) {
    this.excluded = excluder({ filePatterns, ...options });
    if (filePatterns.length > 0) this.wanted = picomatch(filePatterns, { nocase: true, dot: true });
  }

  /** From here on a folder gives all its guides, whatever the patterns say, and none of its headers. */
  takeOnlyGuides(): void {
    this.onlyGuides = true;
    this.seenFolders.clear();
  }

  addInput(path: string): void {
    try {
      const stats = statSync(path);
      if (stats.isDirectory()) this.walk(path);
      else if (!stats.isFile()) throw new InputError(`${path} is neither a file nor a folder`);
      else {
        const document = DOCUMENT.test(path) || COMMENT_FILE.test(path);
        if (!document && isBinary(openingOf(path))) throw new InputError(`${path} is not a text file`);
        this.namesDocument ||= DOCUMENT.test(path);
        this.add({ path, folder: posix.dirname(path), named: true }, realpathSync.native(path), document);
      }
    } catch (error) {
      throw unreadable((error as NodeJS.ErrnoException).path ?? path, error);
    }
  }

  private add(file: InputFile, real: string, document: boolean): void {
    if (this.seen.has(real)) return;
    this.seen.add(real);
    this.realPaths.set(file.path, real);
    (document ? this.documents : this.headers).push(file);
  }

  /** Links are followed last, so that a file is known by its own name rather than by a link's. */
  private walk(top: string): void {
    const links: string[] = [];
    const visit = (path: string, real: string, entry: Dirent | Stats): void => {
      if (entry.isFile()) return this.consider({ path, folder: top, named: false }, real);
      if (!entry.isDirectory() || this.seenFolders.has(real)) return;
      this.seenFolders.add(real);
      const children = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      if (path !== top && isBuiltSite(path, children)) return;
      for (const child of children) {
        const childPath = path.endsWith('/') ? path + child.name : `${path}/${child.name}`;
        if (child.name.startsWith('.') || child.name === 'node_modules' || this.excluded(childPath)) continue;
        if (isMisnamed(childPath)) {
          if (child.isDirectory() || hasEnding(child.name, INPUT_ENDINGS) || isDocument(child.name))
            this.misnamed.push(childPath);
        } else if (child.isSymbolicLink()) links.push(childPath);
        else visit(childPath, real.endsWith(sep) ? real + child.name : real + sep + child.name, child);
      }
    };
    const realTop = realpathSync.native(top);
    visit(top, realTop, statSync(top));
    for (const link of links) {
      const real = targetOf(link);
      const leadsAbove = real !== undefined && withSlashes(realTop).startsWith(posix.join(withSlashes(real), '/'));
      if (real !== undefined && !leadsAbove) visit(link, real, statSync(real));
    }
  }

  private consider(file: InputFile, real: string): void {
    const { path, folder } = file;
    const name = baseName(path);
    if (this.onlyGuides) return isDocument(name) ? this.add(file, real, true) : undefined;
    if (this.wanted) {
      if (NEVER_CPP.test(name) || !(this.wanted(name) || this.wanted(posix.relative(folder, path)))) return;
    } else if (name.includes('.') && !hasEnding(name, INPUT_ENDINGS) && !DOCUMENT.test(name)) return;
    if (!name.includes('.') && (NEVER_A_HEADER.test(name) || !looksLikeCpp(openingOf(path)))) return;
    if (name !== 'CMakeLists.txt') this.add(file, real, DOCUMENT.test(name) || COMMENT_FILE.test(name));
  }
}

function isBuiltSite(path: string, children: Dirent[]): boolean {
  return path.endsWith('.tparam-staging') || children.some(({ name }) => name === 'tparam-files.json');
}

function targetOf(link: string): string | undefined {
  try {
    return realpathSync.native(link);
  } catch {
    return undefined;
  }
}

/** Compilers pass over a stray zero byte, so it takes more than one. */
function isBinary(text: string): boolean {
  let controls = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) < 9) controls++;
  return controls > 1 + text.length / 100;
}

function looksLikeCpp(text: string): boolean {
  return !text.startsWith('#!') && !isBinary(text) && LOOKS_LIKE_CPP.test(text);
}

export function openingOf(path: string): string {
  const bytes = Buffer.allocUnsafe(16384);
  const descriptor = openSync(path, 'r');
  try {
    return decodeText(bytes.subarray(0, readSync(descriptor, bytes)));
  } finally {
    closeSync(descriptor);
  }
}
