import { commentOf, partsBeside, withParameterComments } from '../comments/attach/own-comments.ts';
import { copyComments } from '../comments/copy.ts';
import { linkComments } from '../comments/link/link-comments.ts';
import { readTagFiles } from '../comments/link/tag-files.ts';
import { CommentReader } from '../comments/reader.ts';
import type { RawComment } from '../cpp/unit.ts';
import type { Comment } from '../model/comment.ts';
import type { Entity } from '../sema/library.ts';
import { SILENT } from '../support/reporter.ts';
import { Pipeline } from './pipeline.ts';
import type { Extraction } from './stages.ts';

/** Runs the comment stages again, for the owners of the edited comments alone. Tells whether there are any. */
export function updateComments({ library, model, unit, options }: Extraction, edited: Set<RawComment>): boolean {
  const reader = new CommentReader({ unit, options, reporter: SILENT });
  const changed = new Set<{ comment?: Comment }>();

  const entities = library.entities.filter(({ declarations }) =>
    declarations.some(({ comments }) => comments.some((raw) => edited.has(raw))),
  );
  for (const entity of entities) {
    const beside = [...new Set([entity.declaration, ...entity.declarations])].flatMap((one) =>
      partsBeside(one, reader),
    );
    const comment = withParameterComments(entity, commentOf(beside), reader);
    if (comment && !entity.hidden) changed.add(Object.assign(entity.symbol, { comment }));
  }
  for (const raw of edited) {
    for (const { subject, comment } of reader.partsOf(raw)) {
      const file = unit.files[raw.file]?.name;
      const owner =
        subject?.kind === 'file'
          ? model.headers.find((header) => header.file === file)
          : model.groups.find(({ id }) => subject?.kind === 'defgroup' && id === subject.name);
      if (owner && comment) changed.add(Object.assign(owner, { comment }));
    }
  }

  new Pipeline({
    library,
    options,
    reporter: SILENT,
    reader,
    symbols: model.symbols.filter((symbol) => changed.has(symbol)),
    groups: model.groups.map((group) => (changed.has(group) ? group : { ...group, comment: undefined })),
    headers: model.headers.map((header) => (changed.has(header) ? header : { ...header, comment: undefined })),
    guides: model.guides.map((guide) => ({ ...guide, body: [] })),
    topicScopes: new Map(),
    guideLabels: new Map(),
    overloads: new Set<Entity>(),
    hasSignatures: true,
    hasOtherNames: true,
  } as const)
    .run('copy comments', (takes) => copyComments({ ...takes, library: { ...library, entities } }))
    .run('read tag files', readTagFiles)
    .run('link comments', linkComments);
  return changed.size > 0;
}
