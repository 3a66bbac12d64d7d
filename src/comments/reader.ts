import type { ParseCache } from './parse-cache.ts';
import { isForStandardese } from './dialects/standardese.ts';
import { parseComment } from './parse.ts';
import { type CommentHost, type CommentPart, isPending } from './types.ts';
import type { RawComment, TranslationUnit } from '../cpp/unit.ts';
import type { Place } from '../model/place.ts';
import { proseOf, walkProse } from '../model/prose.ts';
import { counted } from '../support/diagnostic-text.ts';
import { ProjectFiles, type Project } from './project-files.ts';

/** Parses each comment of a library once, however often it is asked for or repeated. */
export class CommentReader {
  readonly host: CommentHost;
  readonly files: ProjectFiles;
  private readonly byComment = new Map<RawComment, CommentPart[]>();
  /** Keyed by a comment's text; when the result depends on where it stands, by its place too. */
  private readonly byText = new Map<string, CommentPart[]>();
  private readonly unknown = new Map<string, { place: Place; count: number }>();
  /** It goes up whenever the parser does something that depends on a comment's place. */
  private effects = 0;
  private usesStandardese?: boolean;

  private readonly parseAt: (text: string, place: Place) => CommentPart[];

  constructor(
    private readonly project: Project,
    cache?: ParseCache,
  ) {
    const { options, reporter } = project;
    this.files = new ProjectFiles(project);
    const counting =
      <Arguments extends unknown[], Result>(act: (...values: Arguments) => Result) =>
      (...values: Arguments) => {
        this.effects++;
        return act(...values);
      };
    this.host = {
      aliases: options.comments.aliases,
      enabledSections: options.comments.enabledSections,
      internal: options.internal,
      report: counting(reporter.report.bind(reporter)),
      mkdocs: (file) => this.files.mkdocsOf(file),
      usesStandardese: () =>
        (this.usesStandardese ??= isForStandardese(project.unit.comments, options.comments.aliases)),
      unknownCommand: counting(this.countUnknown.bind(this)),
      readFile: counting(this.files.read.bind(this.files)),
      imageAddress: counting(this.files.imageAddress.bind(this.files)),
      downloadAddress: counting(this.files.downloadAddress.bind(this.files)),
      rstSettings: (file) => this.files.sphinx.of(file)?.rstSettings(file) ?? { language: 'cpp' },
    };
    this.parseAt = cache?.parserFor(this.host) ?? ((text, place) => parseComment(text, place, this.host));
  }

  partsOf(raw: RawComment): CommentPart[] {
    let parts = this.byComment.get(raw);
    if (!parts) {
      parts = this.parse(raw);
      this.byComment.set(raw, parts);
    }
    return parts;
  }

  /** Reports what is told once, with a count. */
  reportTotals(): void {
    const { reporter } = this.project;
    for (const [name, { place, count }] of this.unknown) {
      const uses = counted(count, 'use');
      const message = name.endsWith(':')
        ? `unknown ${name.startsWith(':') ? 'role' : 'directive'} ${name} (${uses}); its text is kept`
        : name.startsWith('{')
          ? `unknown shortcode ${name.slice(1, -1)} (${uses}); the text inside it is kept`
          : `unknown command \\${name} (${uses}); define it in comments.aliases`;
      reporter.report('unknown-command', place, message);
    }
    const [first, ...others] = this.files.unfound;
    if (!first) return;
    const more = others.length > 0 ? `, nor ${counted(others.length, 'more included file')}` : '';
    reporter.report('missing-file', first.place, `found no ${first.name}${more}; set comments.examplePaths`);
  }

  private parse(raw: RawComment): CommentPart[] {
    const { text } = raw;
    const place = placeOfComment(this.project.unit, raw);
    const [same] = this.byText.get(text) ?? [];
    if (same) return [{ ...same, place, comment: same.comment && { ...same.comment, place } }];
    const placedKey = `${place.file}:${place.line}:${text}`;
    const known = this.byText.get(placedKey);
    if (known) return known;
    const { effects } = this;
    const parts = this.parseAt(text, place);
    this.byText.set(effects === this.effects && isPlaceless(parts) ? text : placedKey, parts);
    return parts;
  }

  private countUnknown(command: string, place: Place): void {
    const name = command.replace(/^[\\@]/, '');
    const known = this.unknown.get(name);
    if (known) known.count++;
    else this.unknown.set(name, { place, count: 1 });
  }
}

export function placeOfComment({ files }: Pick<TranslationUnit, 'files'>, { file, line }: RawComment): Place {
  return { file: files[file]?.name ?? '', line };
}

function isPlaceless([part, another]: CommentPart[]): boolean {
  let placeless = !another && !part?.subject;
  walkProse(proseOf(part?.comment), (node) => {
    placeless &&= typeof node === 'string' || (node.type !== 'code' && !isPending(node));
  });
  return placeless;
}
