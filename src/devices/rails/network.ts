import { exp } from '../../base/math.js';
import { padPitchMm } from '../../board/parts.js';
import { resistorNear } from '../../board/resistors.js';
import { GROUND, type Element, type Network, type NodeName } from '../../circuit/elements.js';
import { resistorsOf } from '../../design/catalog.js';
import { feedElements } from '../../layout/feed-network.js';
import { armsModel, strip, trimsOf, type SeatedArm, type Trim } from '../../layout/network.js';
import { strapHenries } from '../../microstrip/strap.js';
import { cornersOf, hasStraightFeeds, neckOf } from './feeds.js';
import { seatOf, type Frame } from './frame.js';
import { isJoined, membersOf, nodeAt, portPlaces, RAILS, type Rail } from './grid.js';
import type { Site } from './pattern.js';

const JOINT = 'joint';

/** Wide lines meet in a tee, which has a node for each way. A diagonal feed meets its arms at a point. */
function hasTee(site: Site, frame: Frame, column: number): boolean {
  const isEnd = column % frame.grid.top.length === 0;
  return frame.grid.posts[column].kind === 'arm' && (!isEnd || hasStraightFeeds(site, frame));
}

function nodeFor(site: Site, frame: Frame, rail: Rail, column: number, way: 'left' | 'right' | 'post'): NodeName {
  return hasTee(site, frame, column) ? `${nodeAt(rail, column)} ${way}` : nodeAt(rail, column);
}

function seatedArms(site: Site, frame: Frame): SeatedArm[] {
  return membersOf(frame.grid).map((member) => {
    const { role, column, rail } = member;
    const nodes: SeatedArm['nodes'] = rail
      ? [nodeFor(site, frame, rail, column, 'right'), nodeFor(site, frame, rail, column + 1, 'left')]
      : [nodeFor(site, frame, 'top', column, 'post'), nodeFor(site, frame, 'bottom', column, 'post')];
    return { arm: frame.arms[role], seat: seatOf(frame, member), nodes, name: `role ${role}` };
  });
}

/** What stands at a column, but for an arm across. */
function postElements(site: Site, frame: Frame, column: number, trim: Trim): Element[] {
  const { grid, arms, railMm } = frame;
  const post = grid.posts[column];
  const railWidthMm = (rail: Rail): number => arms[grid[rail][Math.min(column, grid.top.length - 1)]].endWidthMm;
  if (post.kind === 'joint') {
    const lengthMm = Math.max(0.01, railMm - neckOf(site, frame).widthMm / 2);
    return RAILS.map((rail) => strip(site, { widthMm: railWidthMm(rail), lengthMm }, JOINT, nodeAt(rail, 0)));
  }
  if (post.kind === 'resistor') {
    const series = resistorsOf(site);
    const henries =
      Math.max(series.eslHenries, strapHenries(site.substrate, padPitchMm(series))) * exp(2 * trim('mount'));
    const { ohms } = resistorNear(series, post.ohms).value;
    return [{ kind: 'inductor', nodes: [nodeAt('top', column), nodeAt('bottom', column)], henries, ohms }];
  }
  if (post.kind !== 'arm' || !hasTee(site, frame, column)) return [];
  return RAILS.map((rail) => ({
    ...{ kind: 'tee', stackup: site.substrate, mainMm: railWidthMm(rail), branchMm: arms[post.role].endWidthMm },
    nodes: [
      nodeFor(site, frame, rail, column, 'left'),
      nodeFor(site, frame, rail, column, 'right'),
      nodeFor(site, frame, rail, column, 'post'),
    ],
  }));
}

/** The stray capacitance of a junction that has no feed, which the fit to the field solver finds. */
function strayElements(site: Site, frame: Frame, column: number, trim: Trim): Element[] {
  if (column % frame.grid.top.length === 0) return [];
  const farads = trim('susceptance') / site.portOhms / (2 * Math.PI * site.frequencyHz);
  if (farads === 0) return [];
  return RAILS.map((rail) => ({
    kind: 'capacitor',
    nodes: [nodeFor(site, frame, rail, column, 'post'), GROUND],
    farads,
  }));
}

/** The circuit model of a placed device, out to its ports. A sketch's arms stand nowhere, and so do not couple. */
export function networkOf(site: Site, frame: Frame, isSketch = false): (trim: Trim) => Network {
  const { grid } = frame;
  const [corners, arms] = [cornersOf(site, frame), armsModel(site, seatedArms(site, frame), isSketch)];
  const ports = corners.map((_, index) => `port ${index + 1}`);
  const neck = isJoined(grid) ? neckOf(site, frame) : undefined;
  // The two halves of a branch-line mirror each other, and share their trims.
  const postName = (column: number): string => `post ${neck ? column : Math.min(column, grid.top.length - column)}`;
  return (trim) => {
    const feeds = portPlaces(grid).flatMap(({ rail, column }, index) => {
      const own = neck && column === 0 ? { neck: neck.lengthMm > 0 ? neck : undefined } : undefined;
      const node = own ? JOINT : nodeFor(site, frame, rail, column, column === 0 ? 'left' : 'right');
      return feedElements(
        site,
        site.portOhms,
        { ...corners[index].feed, ...own },
        ports[index],
        node,
        trimsOf(trim, `${postName(column)} feed`),
      );
    });
    const posts = grid.posts.flatMap((_, column) =>
      [postElements, strayElements].flatMap((elementsOf) =>
        elementsOf(site, frame, column, trimsOf(trim, postName(column))),
      ),
    );
    return { elements: [...feeds, ...posts, ...arms(trim)], ports, referenceOhms: site.portOhms };
  };
}
