import type { SectionRow } from '../../board/build.js';
import type { Design } from '../../design/types.js';
import { feedRow, pairedRows } from '../../layout/rows.js';
import type { ArmName, Dimensions } from './arms.js';
import type { Layout, Site } from './pattern.js';
import { NO_SKEW, rightArm } from './skew.js';

/** Each distinct arm, and the ports that it joins. */
export function distinctArms({ pattern }: Site): [ArmName, string][] {
  const cross: [ArmName, string] = ['cross', '1–4, 2–3'];
  return pattern.back.isCopy ? [['through', '1–2, 4–3'], cross] : [['through', '1–2'], cross, ['back', '4–3']];
}

function skewRows(design: Design, nominal: Dimensions, { dimensions, skew = NO_SKEW }: Layout): SectionRow[] {
  const { splayMm, pairMm, widthMm, loadMm } = skew;
  const offset = (arms: string, section: string, lengthMm: number): SectionRow[] =>
    lengthMm === 0 ? [] : [{ arms, section, nominal: { lengthMm: 0 }, tuned: { lengthMm: Math.abs(lengthMm) } }];
  const right = rightArm(design, dimensions.cross, skew);
  return [
    ...(widthMm === 0 && loadMm === 0 ? [] : pairedRows(design, '2–3', nominal.cross, right)),
    ...offset('4–3', `pair’s shift to port ${pairMm > 0 ? 3 : 4}`, pairMm),
    ...offset(splayMm > 0 ? 'ports 1, 2' : 'ports 3, 4', 'extra feed', splayMm * (Math.SQRT2 - 1)),
  ];
}

/** The dimension table. */
export function sectionsOf(design: Site, nominal: Dimensions, tuned?: Layout): SectionRow[] {
  const skewed = tuned ? skewRows(design, nominal, tuned) : [];
  const hasOwnRight = skewed.some(({ arms }) => arms === '2–3');
  return [
    ...distinctArms(design).flatMap(([name, arms]) =>
      pairedRows(design, name === 'cross' && hasOwnRight ? '1–4' : arms, nominal[name], tuned?.dimensions[name]),
    ),
    ...skewed,
    feedRow(design, tuned !== undefined),
  ];
}
