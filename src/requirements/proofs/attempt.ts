import type { Choice } from '../witnesses/choice.ts';
import { withOnly, witnessOf, type Setting, type Witness } from '../witnesses/witness.ts';
import type { Trials, Verdict } from './trials.ts';

export interface Accepted {
  setting: Setting;
  witness: Witness;
  verdict: Verdict;
}

/** Compiles the witness for those choices, with all the abilities of its probes. */
export async function attempt(trials: Trials, setting: Setting, choices: readonly Choice[]): Promise<Accepted> {
  const witness = witnessOf(setting, choices);
  const { section, abilities, headers } = witness;
  const verdict = await trials.run(withOnly(section, new Set(abilities)), { headers, verifies: true });
  return { setting, witness, verdict };
}
