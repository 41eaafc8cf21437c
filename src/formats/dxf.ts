import Drawing from 'dxf-writer';
import Handle from 'dxf-writer/src/Handle.js';
import { contoursOf } from '../base/geometry/boolean.js';
import { rectangle } from '../base/geometry/shapes.js';
import { toMm, type Contour, type Point } from '../base/geometry/types.js';
import type { Board, Hole } from '../board/board.js';
import { padBox } from '../board/lands.js';
import { conductorOutline } from './kicad/conductor.js';

const { RED, YELLOW, GREEN, CYAN, BLUE, MAGENTA, WHITE } = Drawing.ACI;

/** JavaScript prints an exponent only below 1e-6, which is one step of the grid. */
function inMm(path: Point[]): [number, number][] {
  return path.map(({ x, y }) => [toMm(x), toMm(y)]);
}

function addLayer(drawing: Drawing, name: string, colour: number, outlines: Contour[] = []): void {
  drawing.addLayer(name, colour, 'CONTINUOUS').setActiveLayer(name);
  for (const outline of outlines) drawing.drawPolyline(inMm(outline), true);
}

function addHoles(drawing: Drawing, name: string, holes: Hole[]): void {
  addLayer(drawing, name, CYAN);
  for (const { at, drillMm } of holes) drawing.drawCircle(toMm(at.x), toMm(at.y), drillMm / 2);
}

/** dxf-writer numbers entities from one counter for the whole process, which would make each file differ from the last. */
function writeDxf(draw: (drawing: Drawing) => void): string {
  const seed = Handle.seed;
  Handle.seed = 0;
  try {
    const drawing = new Drawing();
    drawing.setUnits('Millimeters');
    drawing.header('MEASUREMENT', [[70, 1]]);
    draw(drawing);
    return `${drawing.toDxfString()}\n`;
  } finally {
    Handle.seed = seed;
  }
}

/** Every layer, as its true edges: an outline inside another is a hole in it. */
export function layeredDxf(board: Board): string {
  const paste = board.paste.map((pad) => rectangle(padBox(pad)));
  return writeDxf((drawing) => {
    addLayer(drawing, 'OUTLINE', YELLOW, [rectangle(board.outline).outer]);
    addLayer(drawing, 'TOP_COPPER', RED, contoursOf(board.topCopper));
    addLayer(drawing, 'BOTTOM_COPPER', BLUE, contoursOf(board.bottomCopper));
    addLayer(drawing, 'TOP_MASK', GREEN, contoursOf(board.topMask));
    addLayer(drawing, 'BOTTOM_MASK', GREEN, contoursOf(board.bottomMask));
    addLayer(drawing, 'TOP_PASTE', MAGENTA, contoursOf(paste));
    addLayer(drawing, 'TOP_SILK', WHITE);
    for (const { path, widthMm } of board.silk) drawing.drawPolyline(inMm(path), false, widthMm, widthMm);
    addHoles(drawing, 'PLATED_HOLES', board.vias);
    addHoles(drawing, 'UNPLATED_HOLES', board.holes);
  });
}

/** The conductor alone, as the one polyline that KiCad's importer cannot damage. */
export function copperDxf(board: Board): string {
  return writeDxf((drawing) => addLayer(drawing, 'TOP_COPPER', RED, [conductorOutline(board)]));
}
