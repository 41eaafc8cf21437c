import { subtract, union } from '../../base/geometry/boolean.js';
import { boundsOf, boxNear, boxOver, growBox } from '../../base/geometry/boxes.js';
import { contains, rectangle } from '../../base/geometry/shapes.js';
import { toNm, type Point } from '../../base/geometry/types.js';
import { GROUND_NET, type Callout, type Drawn, type Part } from '../../board/board.js';
import { borderMm } from '../../board/finish/room.js';
import { REF_PREFIXES } from '../../board/parts.js';
import type { Port } from '../../field/types.js';
import { moveSketch } from '../../layout/draw/sketch.js';
import { coreMarginMm, loadRoomMm } from '../../layout/place/feed.js';
import type { Loaded } from '../../layout/sizing/termination.js';
import { drawLoad } from './draw-load.js';
import type { Load } from './load.js';
import { inReadingOrder, movedBoard } from './move.js';
import { renumberedText, type Numbering } from './numbering.js';

/** A feed is cleared from its load on for this far beyond its edges and its end. */
const CLEARED_MM = 0.01;

/** The device's copper with one feed cut short and ended in the load. */
function withLoadDrawn(site: Loaded, drawn: Drawn, numbering: Numbering, load: Load): Drawn {
  const { loaded, kept } = numbering;
  const [port, terminal] = [drawn.ports[loaded], drawn.terminals[loaded]];
  const outward = port.inward === '+x' ? -1 : 1;
  const origin = { x: terminal.at.x - outward * toNm(loadRoomMm(site)), y: port.at.y };
  const halfNm = toNm(port.widthMm / 2 + CLEARED_MM);
  const end = { x: port.at.x + outward * toNm(CLEARED_MM), y: port.at.y + halfNm };
  const cleared = rectangle(boxNear({ ...origin, y: origin.y - halfNm }, end, 0));
  const isCleared = (point: Point): boolean => contains(cleared, point);

  const { net } = drawn.conductors.find(({ points }) => points.some(isCleared))!;
  const sketch = moveSketch({ turned: false, signs: [outward, 1], origin }, drawLoad(site, load, net));
  const ref = `${REF_PREFIXES.resistor}${drawn.parts.filter(({ kind }) => kind === 'resistor').length + 1}`;
  const resistor = { ref, ...sketch.parts[0] } as Part;

  const renumbered = (ports: Port[]): Port[] => kept.map((own, index) => ({ ...ports[own], number: index + 1 }));
  const terminals = renumbered(drawn.terminals);
  const toInput = ({ x, y }: Point): Point => ({
    x: x - terminal.at.x + terminals[0].at.x,
    y: y - terminal.at.y + terminals[0].at.y,
  });
  const calloutOf = ({ label, from, to, critical }: Callout): Callout => ({
    ...{ label: renumberedText(label, numbering), critical },
    ...(isCleared(from) ? { from: toInput(from), to: toInput(to) } : { from, to }),
  });
  const { top, bottom } = boxOver([drawn.core, growBox(boundsOf(sketch.loads), coreMarginMm(site))]);
  return {
    ...drawn,
    core: { ...drawn.core, top, bottom },
    terminals,
    ports: renumbered(drawn.ports),
    topCopper: union([...subtract(drawn.topCopper, [cleared]), ...sketch.loads]),
    vias: [...drawn.vias, ...sketch.vias],
    parts: [...drawn.parts, resistor],
    conductors: [
      ...drawn.conductors.map((conductor) => ({
        ...conductor,
        points: conductor.points.flatMap((point) => (isCleared(point) ? sketch.live : point)),
      })),
      { name: `${ref} ground`, net: GROUND_NET, points: [resistor.pads[1].at], vias: sketch.vias.length, loops: 0 },
    ],
    callouts: drawn.callouts.map(calloutOf),
  };
}

/** The terminated board. It is made taller if the load is wider than its feed's room, and its input is on the left. */
export function drawTerminated(site: Loaded, whole: Drawn, numbering: Numbering, load: Load): Drawn {
  const drawn = withLoadDrawn(site, whole, numbering, load);
  const { outline, core, ports } = drawn;
  const border = borderMm(site, site.fab);
  const halfMillimetres = (lackingNm: number): number => toNm(Math.ceil(Math.max(0, lackingNm) / toNm(0.5)) / 2);
  const aboveNm = core.top > whole.core.top ? halfMillimetres(core.top + toNm(border.top) - outline.top) : 0;
  const belowNm =
    core.bottom < whole.core.bottom ? halfMillimetres(outline.bottom + toNm(border.bottom) - core.bottom) : 0;
  const taller = { ...outline, top: outline.top + aboveNm, bottom: outline.bottom - belowNm };
  return inReadingOrder(movedBoard({ ...drawn, outline: taller }, ports[0].inward !== '+x', belowNm));
}
