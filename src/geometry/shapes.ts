import { area, pointInPolygon, PointInPolygonResult } from 'clipper2-ts';
import { contoursOf } from './boolean.js';
import { NM_PER_MM, toMm, toNm, type Box, type Contour, type Point, type Polygon } from './types.js';

/** A hole-free polygon from a contour that runs either way round. */
export function polygonOf(contour: Contour): Polygon {
  return { outer: area(contour) < 0 ? contour.toReversed() : contour, holes: [] };
}

export function rectangle({ left, bottom, right, top }: Box): Polygon {
  return polygonOf([
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ]);
}

export function boxAround(centre: Point, widthMm: number, heightMm: number): Box {
  const [dx, dy] = [toNm(widthMm / 2), toNm(heightMm / 2)];
  return { left: centre.x - dx, bottom: centre.y - dy, right: centre.x + dx, top: centre.y + dy };
}

/** A regular polygon inscribed in the circle, with a vertex on each axis. */
export function disc(centre: Point, diameterMm: number, sides = 48): Polygon {
  const outer = Array.from({ length: sides }, (_, index) => {
    const angle = (2 * Math.PI * index) / sides;
    return {
      x: centre.x + toNm((diameterMm / 2) * Math.cos(angle)),
      y: centre.y + toNm((diameterMm / 2) * Math.sin(angle)),
    };
  });
  return { outer, holes: [] };
}

export function boundsOf(polygons: Polygon[]): Box {
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const { outer } of polygons) {
    for (const { x, y } of outer) {
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.bottom = Math.min(box.bottom, y);
      box.top = Math.max(box.top, y);
    }
  }
  return box;
}

export function growBox({ left, bottom, right, top }: Box, byMm: number): Box {
  const by = toNm(byMm);
  return { left: left - by, bottom: bottom - by, right: right + by, top: top + by };
}

export function boxesOverlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

export function sizeMmOf({ left, bottom, right, top }: Box): [width: number, height: number] {
  return [toMm(right - left), toMm(top - bottom)];
}

export function areaMm2(polygons: Polygon[]): number {
  return contoursOf(polygons).reduce((sum, contour) => sum + area(contour), 0) / NM_PER_MM ** 2;
}

/** Points on the boundary count as inside. */
export function contains({ outer, holes }: Polygon, point: Point): boolean {
  return (
    pointInPolygon(point, outer) !== PointInPolygonResult.IsOutside &&
    holes.every((hole) => pointInPolygon(point, hole) !== PointInPolygonResult.IsInside)
  );
}
