import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Options } from '../config/options.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import { decodeText } from '../support/decode.ts';
import { pathWithin } from '../support/paths.ts';

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** Turns the local paths that a compiler prints into names that are the same on any machine, and back. */
export class ProjectFiles {
  private readonly folders: string[];
  private readonly nameByPath: Map<string, string>;
  private readonly pathByName: Map<string, string>;
  private readonly digests = new Map<string, string | undefined>();

  constructor(
    unit: TranslationUnit,
    private readonly options: Options,
  ) {
    this.folders = [...unit.includeRoots, ...options.includePaths, ...options.comments.examplePaths, options.root];
    const files = [...unit.files, ...unit.documents];
    this.nameByPath = new Map(files.map(({ name, path }) => [path, name]));
    // A recorded result may call a header by the name that it has in its folder.
    const local = unit.files.map(({ name, localName, path }) => ({ name: localName ?? name, path }));
    this.pathByName = new Map([...local, ...files].map(({ name, path }) => [name, path]));
  }

  pathOf(name: string): string | undefined {
    return this.pathByName.get(name) ?? this.folders.map((folder) => join(folder, name)).find(existsSync);
  }

  private nameOf(path: string): string | undefined {
    return this.nameByPath.get(path) ?? this.folders.map((folder) => pathWithin(folder, path)).find(Boolean);
  }

  /** Line ends and encodings do not count, since a checkout may change them. Absent when there is no such file. */
  digestOf(name: string): string | undefined {
    if (!this.digests.has(name)) {
      const path = this.pathOf(name);
      this.digests.set(name, path && existsSync(path) ? digestOf(decodeText(readFileSync(path))) : undefined);
    }
    return this.digests.get(name);
  }

  /** The digests of the project's own headers among those that `-H` made a compiler list. */
  includedBy(stderr: string): Record<string, string> {
    const { root, inputs, comments } = this.options;
    const own = [root, ...inputs, ...comments.examplePaths].filter((folder) => resolve(folder, '..') !== folder);
    const names = new Set<string>();
    for (const printed of new Set(stderr.match(/(?<=^\.+ ).+/gm))) {
      const path = resolve(printed);
      const isOwn = this.nameByPath.has(path) || own.some((folder) => pathWithin(folder, path));
      const name = isOwn && this.nameOf(path);
      if (name) names.add(name);
    }
    return Object.fromEntries([...names].sort().map((name) => [name, this.digestOf(name) ?? '']));
  }

  /** For a program's output, in which a path may be the very thing that it means to print. */
  withoutProjectPaths(text: string): string {
    const folders = this.folders.filter((folder) => folder.length > 1).sort((a, b) => b.length - a.length);
    return folders.reduce((rest, folder) => rest.replaceAll(folder + sep, ''), text);
  }

  /** For what a compiler printed. A system header is named as it is included. */
  withoutLocalPaths(text: string): string {
    return this.withoutProjectPaths(text).replace(/(?<![\w./>)*])(?:\/[\w.+@~-]+){2,}(?=:\d)/g, (path) =>
      path.replace(/^.*\/include\/(c\+\+\/\w+\/)?|^.*\//, ''),
    );
  }
}
