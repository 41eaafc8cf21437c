import type { Point } from '../../../base/geometry/types.js';
import type { Aperture } from './apertures.js';
import { Fault } from './faults.js';
import type { Budget } from './limits.js';
import { composed, IDENTITY, placing, type Transform } from './transform.js';

/** An aperture that is moved along `path`, or flashed at its only point. With no aperture, the region inside `path`. */
export interface Graphic {
  line: number;
  dark: boolean;
  path: Point[];
  aperture?: Aperture;
  transform: Transform;
}

interface Repeat {
  columns: number;
  rows: number;
  step: Point;
}

/** Collects graphics, and makes the copies that block apertures (AB) and step and repeat (SR) ask for. */
export class Graphics {
  /** The finished block apertures. */
  readonly blocks = new Map<number, Graphic[]>();
  private readonly open: { graphics: Graphic[]; code?: number; repeat?: Repeat }[] = [{ graphics: [] }];

  constructor(private readonly budget: Budget) {}

  add(graphic: Graphic): void {
    this.open.at(-1)!.graphics.push(graphic);
  }

  /** A clear copy swaps the block's dark and clear. */
  addCopy(block: Graphic[], at: Point, transform: Transform, dark: boolean): void {
    const place = placing(transform, at);
    for (const each of block) {
      this.budget.addVertices('described', each.path.length);
      const path = each.path.map(place);
      this.add({ ...each, path, dark: each.dark === dark, transform: composed(transform, each.transform) });
    }
  }

  openBlock(code: number): void {
    this.open.push({ graphics: [], code });
  }

  closeBlock(): void {
    const { graphics, code } = this.open.at(-1)!;
    if (code === undefined) throw new Fault('%AB closes a block that is not open. Export it again.');
    this.open.pop();
    this.blocks.set(code, graphics);
  }

  openRepeat(repeat: Repeat): void {
    this.open.push({ graphics: [], repeat });
  }

  closeRepeat(): void {
    const { graphics, repeat } = this.open.at(-1)!;
    if (!repeat) return;
    this.open.pop();
    if (graphics.length === 0) return;
    for (let column = 0; column < repeat.columns; column++) {
      for (let row = 0; row < repeat.rows; row++) {
        this.addCopy(graphics, { x: column * repeat.step.x, y: row * repeat.step.y }, IDENTITY, true);
      }
    }
  }

  finish(): Graphic[] {
    this.closeRepeat();
    if (this.open.length > 1) throw new Fault('the file ends inside a block (%AB). Export it again.');
    return this.open[0].graphics;
  }
}
