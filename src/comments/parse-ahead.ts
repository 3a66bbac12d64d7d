import { parseComment } from './parse.ts';
import type { CommentHost, CommentPart } from './types.ts';
import type { Place } from '../model/place.ts';
import { SILENT } from '../support/reporter.ts';
import { ProjectFiles, type Project } from './project-files.ts';

type Request =
  | { of: 'report'; values: Parameters<CommentHost['report']> }
  | { of: 'unknownCommand' | 'readFile'; values: [name: string, place: Place] };

/** A comment that another thread has parsed, with what the parser asked of its host. */
export interface ParsedAhead {
  parts: CommentPart[];
  requests: Request[];
}

/** A parser with no effects. It leaves out a comment with an image, whose address depends on the images before it. */
export function aheadParser(project: Pick<Project, 'options' | 'unit'>) {
  const files = new ProjectFiles({ ...project, reporter: SILENT, assetPaths: new Map(), model: { assets: [] } });
  const { aliases, enabledSections } = project.options.comments;
  return (text: string, place: Place): ParsedAhead | undefined => {
    const requests: Request[] = [];
    let images = 0;
    const parts = parseComment(text, place, {
      aliases,
      enabledSections,
      internal: project.options.internal,
      report: (...values) => void requests.push({ of: 'report', values }),
      unknownCommand: (...values) => void requests.push({ of: 'unknownCommand', values }),
      readFile: (...values) => {
        requests.push({ of: 'readFile', values });
        return files.read(...values);
      },
      imageAddress: () => void images++,
    });
    return images > 0 ? undefined : { parts, requests };
  };
}

/** Has the same effects as parsing the comment here. */
export function adopt({ parts, requests }: ParsedAhead, host: CommentHost): CommentPart[] {
  for (const request of requests) {
    if (request.of === 'report') host.report(...request.values);
    else host[request.of](...request.values);
  }
  return parts;
}
