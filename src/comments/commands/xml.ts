import { element } from '../../model/prose.ts';
import type { SectionTarget } from '../scanned-part.ts';
import type { Scan } from '../scan.ts';
import { pendingLink, unlinked } from '../types.ts';
import type { Attributes } from './tags.ts';

interface XmlCommand {
  open(scan: Scan, attributes: Attributes, empty: boolean): void;
  close(scan: Scan): void;
}

function section(targetOf: (attributes: Attributes) => SectionTarget): XmlCommand {
  return {
    open(scan, attributes, empty) {
      scan.startSection(targetOf(attributes));
      scan.section.held = true;
      if (empty) scan.endSection();
    },
    close: (scan) => scan.endSection(),
  };
}

function titled(title: string): XmlCommand {
  return section(() => ({ field: 'callout', callout: { type: 'callout', kind: 'par', title, children: [] } }));
}

function nameOf({ name, cref }: Attributes): string {
  return name ?? cref?.replace(/^[A-Z]:(?!:)/, '') ?? '';
}

const see: XmlCommand = {
  open(scan, attributes, empty) {
    if (attributes.langword) return scan.add(element('code', [attributes.langword]));
    scan.open(pendingLink('ref', nameOf(attributes), scan.cursor.place()), 'see');
    if (empty) scan.close('see');
  },
  close: (scan) => scan.close('see'),
};

const parameterName: XmlCommand = {
  open: (scan, attributes) => scan.add(unlinked([element('code', [nameOf(attributes)])])),
  close: () => undefined,
};

const paragraph: XmlCommand = { open: (scan) => scan.close('p'), close: (scan) => scan.close('p') };

/** The C# style of comment, which Doxygen takes in C++ too. */
export const XML_COMMANDS = new Map<string, XmlCommand>(
  Object.entries({
    summary: section(() => ({ field: 'brief' })),
    param: section((attributes) => ({ field: 'parameters', entry: { name: nameOf(attributes) } })),
    typeparam: section((attributes) => ({ field: 'templateParameters', entry: { name: nameOf(attributes) } })),
    exception: section((attributes) => ({ field: 'throws', entry: { name: nameOf(attributes) } })),
    returns: section(() => ({ field: 'returns' })),
    value: titled('Value'),
    example: titled('Example'),
    permission: titled('Permission'),
    remarks: paragraph,
    para: paragraph,
    paramref: parameterName,
    typeparamref: parameterName,
    see,
    seealso: {
      open(scan, attributes, empty) {
        scan.startSection({ field: 'see' });
        see.open(scan, attributes, empty);
        if (empty) scan.endSection();
      },
      close: (scan) => scan.endSection(),
    },
    list: {
      open: (scan, { type }) => scan.open(element(type === 'number' ? 'ol' : 'ul'), 'list'),
      close: (scan) => scan.close('list'),
    },
    inheritdoc: { open: () => undefined, close: () => undefined },
  } satisfies Record<string, XmlCommand>),
);
