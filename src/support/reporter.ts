import type { LintName } from '../model/diagnostic.ts';
import type { Place } from '../model/place.ts';

/** Where the engine sends all that is not a result. */
export interface Reporter {
  /** A fault in the input. The lint's configured level decides whether and how it shows. */
  report(name: LintName, place: Place, message: string): void;
  /** A choice that was made for the user, such as a documentation macro that was defined. */
  note(message: string): void;
  /** Starts a stage, and ends the one before. */
  stage(name: string): void;
  progress(done: number, total: number): void;
}

/** For reading what the user has already been told about. */
export const SILENT: Reporter = { report() {}, note() {}, stage() {}, progress() {} };
