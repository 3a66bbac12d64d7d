import { codeBlock, languageOf } from '../code-block.ts';
import { addEmbeddedRst, EMBED_RST } from '../rst/embedded.ts';
import { type Command, named, type Scan } from '../scan.ts';
import { diagramCaption } from './files.ts';

/** The text up to the command that ends a block, as it is written. */
function enclosed(scan: Scan, command: string, end: string): string {
  const place = scan.cursor.place();
  const pattern = `[\\\\@]${end.replace(/\W/g, '\\$&')}${/\w$/.test(end) ? '\\b' : ''}`;
  const { text, closed } = scan.cursor.until(new RegExp(pattern, 'g'));
  if (!closed) scan.report('malformed-comment', `\\${command} has no \\${end}`, place);
  return text;
}

function addBlock(scan: Scan, command: string, language: string, end = `end${command}`): void {
  const place = scan.cursor.place();
  const block = codeBlock(enclosed(scan, command, end), language, place);
  if (block.text) scan.add(block);
}

const DRAWN: Partial<Record<string, string>> = { mermaid: 'mermaid', dot: 'graphviz' };

function diagram(scan: Scan, command: string): void {
  scan.cursor.options();
  const title = diagramCaption(scan);
  const place = scan.cursor.place();
  const block = codeBlock(
    enclosed(scan, command, command === 'startuml' ? 'enduml' : `end${command}`),
    DRAWN[command] ?? 'text',
    place,
  );
  if (block.text) scan.add({ ...block, ...(title && { title }) });
}

function formula(end: string, display: boolean): Command {
  return (scan, command) => {
    const environment = command === 'f{' ? scan.cursor.take(/([\w*]+)\}(?:\{(?=\s))?/y)?.[1] : undefined;
    const written = enclosed(scan, command, end).trim();
    // KaTeX has no `eqnarray`, and `aligned` sets the same rows.
    const known = environment?.startsWith('eqnarray') ? 'aligned' : environment;
    const rows = known === environment ? written : written.replace(/&([^&\n]{1,12})&/g, '&$1');
    scan.add({ type: 'formula', tex: known ? `\\begin{${known}}${rows}\\end{${known}}` : written, display });
  };
}

export const VERBATIM_COMMANDS: Record<string, Command> = {
  code: (scan) => {
    const language = scan.cursor.take(/\{\.?[\w+#]+\}|[ \t]+\{\.[\w+#]+\}/y)?.[0] ?? '';
    const inSentence = scan.cursor.peek(/([^\n]{1,200}?)[\\@]endcode(?=[ \t]*[,;)a-z]|\.)/y);
    if (!inSentence) return addBlock(scan, 'code', languageOf(language) || 'cpp');
    scan.write(scan.holdCodeSpan(enclosed(scan, 'code', 'endcode').trim()));
  },
  verbatim: (scan) => {
    const place = scan.cursor.place();
    const embedding = scan.cursor.take(EMBED_RST);
    if (!embedding) return addBlock(scan, 'verbatim', 'text');
    addEmbeddedRst(scan, enclosed(scan, 'verbatim', 'endverbatim'), place, embedding[1] === 'inline');
  },
  // The aliases that Breathe's manual gives for that, which a project read without its Doxyfile lacks.
  ...named('rst rststar', (scan, command) => {
    const place = scan.cursor.place();
    addEmbeddedRst(scan, enclosed(scan, command, `end${command}`), place);
  }),
  ...named('dot msc mermaid startuml', diagram),
  f$: formula('f$', false),
  'f(': formula('f)', false),
  'f[': formula('f]', true),
  'f{': formula('f}', true),
  // The HTML between these goes through the allow-list like any other.
  htmlonly: (scan) => void scan.cursor.take(/\[block\]/y),
  endhtmlonly: () => undefined,
  ...named(
    'latexonly manonly rtfonly xmlonly docbookonly',
    (scan, command) => void enclosed(scan, command, `end${command}`),
  ),
  ...named('endcode endverbatim f] f} f)', (scan, command) =>
    scan.report('malformed-comment', `\\${command} ends nothing`),
  ),
};
