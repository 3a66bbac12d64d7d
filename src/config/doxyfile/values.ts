import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { SettingsReporter } from '../load-options.ts';
import { projectFolderOf, readCMakeProject, readCMakeVariables, type CMakeProject } from '../cmake-project.ts';
import type { Doxyfile, Value } from './parse-doxyfile.ts';
import { checkoutOf, type StartFolders } from './start-folders.ts';

/** What CMake's `configure_file` or Autoconf would have filled in. */
export const PLACEHOLDER = /@([A-Za-z_][\w.-]*)@|\$\{([\w.-]+)\}/;
const LEADING_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER.source})(?=/|$)`);
const SOURCE_FOLDER = /SOURCE_(DIR|ROOT)$|LIST_DIR$|srcdir$/i;
const OWN_FOLDER = /CURRENT|^(abs_)?srcdir$/;

/** Reads the values of a Doxyfile by their type, and remembers which keys were asked for. */
export class DoxyfileValues {
  readonly used = new Set<string>();
  /** Where relative paths start. */
  readonly base: string;
  readonly projectFolder: string;
  private readonly ownFolder: string;
  /** The folder above the Doxyfile's, unless that is outside its checkout. */
  private readonly parentFolder: string;
  private readonly project: CMakeProject;
  private readonly variables: Map<string, string>;

  constructor(
    private readonly doxyfile: Doxyfile,
    [start, fallback]: StartFolders,
    private readonly reporter: SettingsReporter,
  ) {
    this.ownFolder = dirname(doxyfile.files[0] ?? start);
    this.parentFolder = checkoutOf(this.ownFolder) === this.ownFolder ? this.ownFolder : dirname(this.ownFolder);
    this.projectFolder = projectFolderOf(this.ownFolder) ?? start;
    this.project = readCMakeProject(this.projectFolder) ?? {};
    this.variables = readCMakeVariables([this.projectFolder, this.ownFolder]);
    // Doxygen starts at the folder that it is run in, which the file does not record.
    const inputs = this.values('INPUT').map(({ text }) => text.replaceAll('\\', '/'));
    const found = (folder: string) => inputs.filter((input) => existsSync(resolve(folder, input))).length;
    const folders = [this.ownFolder, start, this.projectFolder, this.parentFolder];
    const best = folders.reduce((best, folder) => (found(folder) > found(best) ? folder : best));
    this.base = fallback && found(best) === 0 && found(fallback) > 0 ? fallback : best;
  }

  values(key: string): Value[] {
    this.used.add(key);
    return (this.doxyfile.keys.get(key) ?? []).flatMap((value) => this.withVariable(key, value));
  }

  /** Fills a placeholder that CMake's `set` gives a plain value. The folders that CMake itself names are left to `path`. */
  private withVariable(key: string, value: Value): Value[] {
    const [placeholder, ...names] = LEADING_PLACEHOLDER.exec(value.text) ?? [];
    const name = names.join('');
    const known = placeholder && !/^CMAKE_|_SOURCE_DIR$/.test(name) ? this.variables.get(name) : undefined;
    if (!placeholder || known === undefined) return [value];
    const items = key.startsWith('PROJECT_') ? [known] : known.split(placeholder === value.text ? /;| (?=\/)/ : ';');
    return items.map((item) => ({ ...value, text: item + value.text.slice(placeholder.length) }));
  }

  /** Without the values that hold a placeholder which cannot be filled. */
  words(key: string): string[] {
    return this.values(key).flatMap((value) => this.filled(key, value) ?? []);
  }

  text(key: string): string | undefined {
    return this.words(key).join(' ') || undefined;
  }

  flag(key: string): boolean | undefined {
    const [value] = this.values(key);
    const word = value && this.filled(key, value);
    if (!value || word === undefined) return undefined;
    if (/^(yes|true|1|all)$/i.test(word)) return true;
    if (/^(no|false|0|none)$/i.test(word)) return false;
    return this.warn(key, value, `expected YES or NO, received ${word}`);
  }

  /** The paths that exist. A missing one costs a warning, as in Doxygen. */
  paths(key: string): string[] {
    return this.values(key).flatMap((value) => this.existingPath(key, value) ?? []);
  }

  existingPath(key: string, value: Value): string | undefined {
    const path = this.path(value.text);
    if (path !== undefined && existsSync(path)) return path;
    return this.warn(key, value, `${value.text} is not found, and is set aside`);
  }

  /** A path that starts with a placeholder is looked for where the sources are. */
  path(written: string): string | undefined {
    const text = this.withProject(written).replaceAll('\\', '/');
    const [placeholder, ...names] = LEADING_PLACEHOLDER.exec(text) ?? [];
    if (placeholder === undefined) return PLACEHOLDER.test(text) ? undefined : resolve(this.base, text);
    const name = names.join('');
    const rest = text.slice(placeholder.length);
    const isSource = SOURCE_FOLDER.test(name);
    if (PLACEHOLDER.test(rest) || /BINARY|BUILD|OUT/i.test(name) || (!isSource && rest.length < 2)) return undefined;
    const folders = [this.projectFolder, this.ownFolder];
    if (OWN_FOLDER.test(name)) folders.reverse();
    const candidates = [...folders, this.parentFolder].map((folder) => resolve(join(folder, rest)));
    return candidates.find((path) => existsSync(path)) ?? (isSource ? candidates[0] : undefined);
  }

  warn(key: string, { place }: Value, message: string): undefined {
    this.reporter.report('configuration', place, `${key}: ${message}`);
    return undefined;
  }

  filled(key: string, value: Value): string | undefined {
    const text = this.withProject(value.text);
    const placeholder = PLACEHOLDER.exec(text)?.[0];
    return placeholder ? this.warn(key, value, `${placeholder} is not filled in, and is set aside`) : text;
  }

  private withProject(text: string): string {
    const { name, version, description } = this.project;
    const [major, minor, patch] = version?.split('.') ?? [];
    const known = new Map(
      Object.entries({ NAME: name, VERSION: version, DESCRIPTION: description })
        .concat(Object.entries({ VERSION_MAJOR: major, VERSION_MINOR: minor, VERSION_PATCH: patch }))
        .flatMap(([field, value]) => ['PROJECT', 'CMAKE_PROJECT', name].map((owner) => [`${owner}_${field}`, value])),
    );
    return text.replace(
      new RegExp(PLACEHOLDER, 'g'),
      (whole, at?: string, braced?: string) => known.get(at ?? braced ?? '') ?? whole,
    );
  }
}
