import type { Diagram } from '../../graphs/diagrams/diagram.ts';
import type { Code } from '../../model/code.ts';

/** What the page lends to an example. */
export interface ExampleTools {
  /** Coloured and linked C++, with no element around it. */
  codeHtml(code: Code): string;
  /** The address of a symbol, from the site's root. */
  urlOf(symbolId: string): string | undefined;
  diagramHtml(diagram: Diagram): string;
}
