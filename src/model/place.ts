/** A line of a header or a guide. `file` is spelled as a user would `#include` it, never as a local path. */
export interface Place {
  file: string;
  line: number;
  column?: number;
}
