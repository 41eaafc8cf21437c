import type { Element, Network, NodeName } from '../../circuit/elements.js';
import { feedElements } from '../../layout/feed-network.js';
import { armsModel, trimsOf, type Trim } from '../../layout/network.js';
import { placeFeeds } from './feeds.js';
import { seatsOf, type Frame } from './frame.js';
import type { Site } from './pattern.js';

/** The nodes on which a corner's feed and two arms end. Wide lines meet in a tee, whose main line is the ring where
 * that runs on into a loop; narrow ones meet at a point.
 */
function cornerOf(
  site: Site,
  frame: Frame,
  port: number,
): { feed: NodeName; along: NodeName; cross: NodeName; tee: Element[] } {
  if (!site.pattern.straightFeeds) return { feed: `${port}`, along: `${port}`, cross: `${port}`, tee: [] };
  const [feed, along, cross] = ['feed', 'along', 'cross'].map((line) => `${port} ${line}`);
  const tee: Element =
    (port > 2 ? frame.back : frame.through).spine.v0 > 0
      ? {
          kind: 'tee',
          nodes: [along, cross, feed],
          stackup: site.substrate,
          mainMm: frame.cross.endWidthMm,
          branchMm: site.feedWidthMm,
        }
      : {
          kind: 'tee',
          nodes: [feed, along, cross],
          stackup: site.substrate,
          mainMm: frame.through.endWidthMm,
          branchMm: frame.cross.endWidthMm,
        };
  return { feed, along, cross, tee: [tee] };
}

/** The circuit model of a placed hybrid, out to its ports. A sketch's arms stand nowhere, and so do not couple. */
export function networkOf(site: Site, frame: Frame, isSketch = false): (trim: Trim) => Network {
  const { portOhms } = site;
  const feeds = placeFeeds(site, frame);
  const corners = [1, 2, 3, 4].map((port) => cornerOf(site, frame, port));
  const [one, two, three, four] = corners;
  const ports = corners.map((_, index) => `port ${index + 1}`);
  const [top, bottom] = ['top', site.pattern.back.isCopy ? 'top' : 'bottom'];
  const seats = seatsOf(frame);
  const arms = armsModel(
    site,
    [
      { arm: frame.through, seat: seats.top, nodes: [one.along, two.along], name: top },
      { arm: frame.back, seat: seats.bottom, nodes: [four.along, three.along], name: bottom },
      { arm: frame.cross, seat: seats.left, nodes: [one.cross, four.cross], name: 'cross' },
      { arm: frame.right, seat: seats.right, nodes: [two.cross, three.cross], name: 'cross' },
    ],
    isSketch,
  );
  return (trim) => {
    const junctions = corners.flatMap((corner, index) => [
      ...corner.tee,
      ...feedElements(
        site,
        portOhms,
        feeds[index < 2 ? 0 : 1],
        ports[index],
        corner.feed,
        trimsOf(trim, `${index < 2 ? top : bottom} feed`),
      ),
    ]);
    return { elements: [...junctions, ...arms(trim)], ports, referenceOhms: portOhms };
  };
}
