import { exp } from '../../base/math.js';
import { addedHenries } from '../../board/parts.js';
import { GROUND, type Element, type Network, type NodeName } from '../../circuit/elements.js';
import { resistorsOf } from '../../design/catalog.js';
import { loadNode } from '../../layout/feed-network.js';
import { strip, type Trim } from '../../layout/network.js';
import { loadSeatOf, type Loaded } from '../../layout/sizing/termination.js';
import { openEndFarads, viaHenries } from '../../microstrip/discontinuities.js';
import { strapHenries } from '../../microstrip/strap.js';
import type { Load } from './load.js';
import type { Numbering } from './numbering.js';

/**
 * The pads and the three vias have this share of the inductance of one strap to one via. It is fitted to field solves of
 * 0603 and 2512 loads on 0.25 to 1.5 mm of dielectric, and leaves an error of 0.05 nH RMS.
 */
const MOUNT_SHARE = 0.88;

/** From the plate, through the resistor and the vias, to the ground plane. */
function seriesHenries(site: Loaded): number {
  const { substrate, fab } = site;
  const series = resistorsOf(site);
  const { gapMm, padLengthMm } = series.land;
  const toViaMm = padLengthMm / 2 + loadSeatOf(site).viaBehindMm;
  return (
    strapHenries(substrate, gapMm) +
    addedHenries(substrate, series, series.eslHenries) +
    MOUNT_SHARE * (strapHenries(substrate, toViaMm) + viaHenries(substrate, fab.drillMm))
  );
}

/** The circuit model of a load, from the end of its feed. */
export function loadElements(site: Loaded, load: Load, from: NodeName, trim: Trim): Element[] {
  const { substrate: stackup, feedWidthMm } = site;
  const { neck, plateWidthMm, resistor } = load;
  const { padLengthMm } = resistorsOf(site).land;
  const [neckStart, neckEnd, plate, pad, edge] = ['neck', 'neck end', 'plate', 'pad', 'edge'].map(
    (name) => `${from} ${name}`,
  );
  const widthMm = plateWidthMm * exp(trim('load width'));
  const stepped = (nodes: [NodeName, NodeName], ...widthsMm: [number, number]): Element => ({
    ...{ kind: 'step', nodes, stackup, widthsMm },
  });
  const lead = neck
    ? [
        stepped([from, neckStart], feedWidthMm, neck.widthMm),
        strip(site, { ...neck, lengthMm: neck.lengthMm * exp(trim('load neck')) }, neckStart, neckEnd),
        stepped([neckEnd, plate], neck.widthMm, widthMm),
      ]
    : [stepped([from, plate], feedWidthMm, widthMm)];
  return [
    ...lead,
    strip(site, { widthMm, lengthMm: loadSeatOf(site).plateLengthMm - padLengthMm / 2 }, plate, pad),
    strip(site, { widthMm, lengthMm: padLengthMm / 2 }, pad, edge),
    { kind: 'capacitor', nodes: [edge, GROUND], farads: openEndFarads(stackup, widthMm) },
    {
      kind: 'inductor',
      nodes: [pad, GROUND],
      henries: seriesHenries(site) * exp(2 * trim('load mount')),
      ohms: resistor.value.ohms,
    },
  ];
}

/** An ideal circuit with a perfect load on the terminated port. */
export function withIdealLoad({ elements, ports, referenceOhms }: Network, { loaded, kept }: Numbering): Network {
  return {
    elements: [...elements, { kind: 'resistor', nodes: [ports[loaded], GROUND], ohms: referenceOhms }],
    ports: kept.map((port) => ports[port]),
    referenceOhms,
  };
}

/** A circuit model with the outer part of the terminated port's feed cut off, and the load in its place. */
export function withLoad(site: Loaded, network: Network, { loaded, kept }: Numbering, load: Load, trim: Trim): Network {
  const { elements, ports } = network;
  return {
    ...network,
    elements: [
      ...elements.filter(({ nodes }) => !nodes.includes(ports[loaded])),
      ...loadElements(site, load, loadNode(ports[loaded]), trim),
    ],
    ports: kept.map((port) => ports[port]),
  };
}
