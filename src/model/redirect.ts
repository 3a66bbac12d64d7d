/** An address that has no page of its own, such as that of a page which was merged into another. */
export interface Redirect {
  /** A page's address, without an anchor. */
  from: string;
  /** Where it leads, which may have an anchor. */
  to: string;
}
