import { GROUND, type Element, type Network, type NodeName } from '../circuit/elements.js';
import type { Design } from '../design/types.js';
import { padFarads } from '../sizing/capacitor.js';
import { mountHenries } from '../sizing/mount.js';
import { patchModel } from '../sizing/stub.js';
import type { Load, Track } from '../sizing/types.js';
import { placeFeed, type Feed } from './place/feed.js';
import type { Frame, Site } from './place/frame.js';
import type { PlacedArm } from './place/types.js';

function strip({ substrate }: Site, { widthMm, lengthMm }: Track, from: NodeName, to: NodeName): Element {
  return { kind: 'microstrip', nodes: [from, to], stackup: substrate, widthMm, lengthMm };
}

function loadElements(site: Site, load: Load, from: NodeName, end: NodeName): Element[] {
  const stalk = strip(site, load.stalk, from, end);
  const nodes: [NodeName, NodeName] = [end, GROUND];
  if (load.kind === 'stub')
    return [stalk, { kind: 'capacitor', nodes, ...patchModel(site, load.stalk.widthMm, load.patch) }];
  return [
    stalk,
    { kind: 'capacitor', nodes, farads: padFarads(site) },
    { kind: 'capacitor', nodes, farads: load.value.farads, henries: mountHenries(site), ohms: site.capacitors.esrOhms },
  ];
}

function armElements(site: Site, { pieces }: PlacedArm, first: NodeName, last: NodeName): Element[] {
  const lastLine = pieces.findLastIndex(({ kind }) => kind !== 'load');
  let node = first;
  return pieces.flatMap((piece, index): Element[] => {
    const [from, own] = [node, `${first}-${last} ${index}`];
    if (piece.kind === 'load') return loadElements(site, piece.load, from, own);
    node = index === lastLine ? last : own;
    if (piece.kind === 'route')
      return [strip(site, { widthMm: piece.widthMm, lengthMm: piece.actsLikeMm }, from, node)];
    const { widthMm, gapMm, lengthMm } = piece;
    const shorts = [`${own} far`, `${own} near`];
    return [
      {
        kind: 'microstrip-pair',
        nodes: [from, shorts[0], shorts[1], node],
        stackup: site.substrate,
        widthMm,
        gapMm,
        lengthMm,
      },
      ...shorts.map((short): Element => ({
        kind: 'via',
        nodes: [short],
        stackup: site.substrate,
        drillMm: site.fab.drillMm,
      })),
    ];
  });
}

function feedElements(site: Site, { neck, lengthMm }: Feed, port: NodeName, corner: NodeName): Element[] {
  const line = { widthMm: site.feedWidthMm, lengthMm };
  return neck
    ? [strip(site, line, port, `${port} tip`), strip(site, neck, `${port} tip`, corner)]
    : [strip(site, line, port, corner)];
}

/** The nodes on which a corner's feed and two arms end. Wide lines meet in a tee; narrow ones at a point. */
function cornerOf(
  site: Site,
  frame: Frame,
  port: number,
): { feed: NodeName; along: NodeName; cross: NodeName; tee: Element[] } {
  if (!site.straightFeeds) return { feed: `${port}`, along: `${port}`, cross: `${port}`, tee: [] };
  const [feed, along, cross] = ['feed', 'along', 'cross'].map((line) => `${port} ${line}`);
  const tee: Element =
    site.isRing && port > 2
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

/** The circuit model of a placed hybrid, out to its ports. It does not see coupling between arms, loads and feeds. */
export function networkOf({ portOhms, connectors }: Design, site: Site, frame: Frame): Network {
  const feed = placeFeed(site, frame, connectors);
  const corners = [1, 2, 3, 4].map((port) => cornerOf(site, frame, port));
  const [one, two, three, four] = corners;
  const ports = corners.map((_, index) => `port ${index + 1}`);
  const elements = [
    ...corners.flatMap((corner, index) => [...corner.tee, ...feedElements(site, feed, ports[index], corner.feed)]),
    ...armElements(site, frame.through, one.along, two.along),
    ...armElements(site, frame.back, four.along, three.along),
    ...armElements(site, frame.cross, one.cross, four.cross),
    ...armElements(site, frame.cross, two.cross, three.cross),
  ];
  return { elements, ports, referenceOhms: portOhms };
}
