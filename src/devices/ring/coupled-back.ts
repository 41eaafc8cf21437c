import { armLengthMm } from '../../layout/place/ladder.js';
import { leadMmToSpan } from '../../layout/place/pair.js';
import type { ArmOption } from '../../layout/plan/arm-options.js';
import type { BackArm } from '../four-arm/pattern.js';

/** Arm 4–3 is an SCΠ. Its pair and leads fix its span, and arm 1–2 takes that. */
export const COUPLED_BACK: BackArm = {
  isCopy: false,
  options(requests, list) {
    const backs = list(requests.back);
    const throughs = backs.length > 0 ? list(requests.through, backs[0].placed.spanMm) : [];
    return backs.flatMap((back) => throughs.map((through): [ArmOption, ArmOption] => [through, back]));
  },
  place({ plan, skew }, place) {
    const back = place('back', { ...plan.back, shiftMm: skew?.pairMm });
    return { through: place('through', { ...plan.through, spanMm: back.spanMm }), back };
  },
  // Under a straight arm 1–2, the leads take whatever length closes the ring.
  close(dimensions, plan) {
    const { through, back } = dimensions;
    if (!back.lead || plan.through.folds > 0 || back.pairFolds) return dimensions;
    const lead = { ...back.lead, lengthMm: leadMmToSpan(back, armLengthMm(through)) };
    return { ...dimensions, back: { ...back, lead } };
  },
};
