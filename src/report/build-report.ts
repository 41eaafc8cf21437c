import type { Build } from '../board/build.js';
import { deviceOnLaminateText } from './describe.js';
import { page } from './page.js';
import { alternativesSection } from './sections/alternatives.js';
import { armsSection } from './sections/arms.js';
import { boardSection } from './sections/board.js';
import { choicesSection } from './sections/choices.js';
import { currentsSection } from './sections/currents.js';
import { dimensionsSection } from './sections/dimensions.js';
import { paperSection } from './sections/paper.js';
import { powerSection } from './sections/power.js';
import { responseSection } from './sections/response.js';
import { rulesSection } from './sections/rules.js';
import { banner, summaryFigures } from './sections/summary.js';

/** report.html: one page that needs no other file. */
export function buildReport(build: Build): string {
  const { board } = build;
  return page({
    title: board.name,
    subtitle: deviceOnLaminateText(board),
    body: [
      banner(build),
      summaryFigures(build),
      boardSection(board),
      armsSection(build.arms),
      responseSection(build),
      currentsSection(build),
      dimensionsSection(build),
      paperSection(build.paper?.rows),
      powerSection(build),
      alternativesSection(build),
      choicesSection(build),
      rulesSection(build),
    ],
    footer:
      'Every response here is simulated. The circuits are those of Ahn and Nam (2013), doi 10.1109/TMTT.2013.2241783.',
  });
}
