import { placeOf } from '../../../cpp/places.ts';
import type { Place } from '../../../model/place.ts';
import type { InferenceGap } from '../../../model/requirements.ts';
import type { StudiedParameter, Study } from '../study.ts';

/** The first few tell a reader where to look; later ones mostly follow from those. */
const MOST_GAPS = 3;

export function lineOf({ frame }: Study, token: number): Place {
  const { file, line } = placeOf(frame.unit, token);
  return { file, line };
}

export class Gaps {
  private readonly byParameter = new Map<StudiedParameter, InferenceGap[]>();

  constructor(private readonly study: Study) {
    for (const parameter of study.parameters) if (parameter.of === study.entity) this.byParameter.set(parameter, []);
  }

  add(mask: number, reason: string, at: number, always = false): void {
    for (const [{ term, name }, gaps] of this.byParameter) {
      if (!(term.mask & mask) || (gaps.length >= MOST_GAPS && !always)) continue;
      const place = lineOf(this.study, at);
      const repeats = (gap: InferenceGap): boolean =>
        gap.reason === reason || (!always && gap.line === place.line && gap.file === place.file);
      if (!gaps.some(repeats)) gaps.push({ parameter: name, reason, ...place });
    }
  }

  list(): InferenceGap[] {
    return [...this.byParameter.values()].flat();
  }
}
