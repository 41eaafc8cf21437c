// What the fabs sell. Expected values are the fabs' own words and the measurement that their files cite.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FAB_NAMES, SUBSTRATE_NAMES } from '../../src/design/catalog.js';
import { orderOf, termsText } from '../../src/design/order.js';
import { resolveDesign, templateDesign } from '../../src/design/resolve.js';
import { stackupOf } from '../../src/design/substrate.js';
import { FINISHES } from '../../src/design/types.js';

const design = (input) => resolveDesign({ topology: 'branch-line', frequency: '2.4GHz', substrate: 'fr4', ...input });

describe('naming a fab selects its stack-up', () => {
  test('JLCPCB’s FR-4 covers both its stated 4.5 and the measured 4.75, and is ordered in its own terms', () => {
    const { substrate, fab } = design({ fab: 'jlcpcb' });
    for (const er of [4.5, 4.75]) expect(Math.abs(er - substrate.er)).toBeLessThan(substrate.erTolerance);
    expect(substrate.er).toBeGreaterThan((4.5 + 4.75) / 2);
    const order = orderOf({ substrate, fab });
    expect([order.standing, termsText(order)]).toEqual(['sold', 'FR-4, 1.6 mm, 1 oz, ENIG']);
  });

  test('the order form’s thickness is not the dielectric’s', () => {
    const thin = design({ fab: 'jlcpcb', substrate: 'ro4350b', height: '20mil' });
    expect(termsText(orderOf(thin))).toBe('Rogers RO4350B, 0.65 mm, 1 oz, ENIG');
    expect(termsText(orderOf(design({ fab: 'jlcpcb', height: '0.91mm' })))).toBe('FR-4, 1.0 mm, 1 oz, ENIG');
  });

  test.each([
    [{ fab: 'jlcpcb', height: '0.71mm' }, 0.1],
    [{ fab: 'jlcpcb' }, 0.16],
    [{ substrate: 'ro4003c', height: '0.203mm' }, 0.125 * 0.203],
    [{ substrate: 'ro4003c', fab: 'pcbway', height: '0.508mm' }, 0.075 * 0.508],
    [{ fab: 'jlcpcb', substrate: { base: 'fr4', heightTolerance: '2%' }, height: '0.71mm' }, 0.02 * 0.71],
  ])('%j has a height tolerance of %f mm', (input, mm) => {
    expect(design(input).substrate.heightToleranceMm).toBeCloseTo(mm, 6);
  });

  test('what the user states wins, by key or in a laminate of their own, and the fab fills in the rest', () => {
    const stated = { er: 4.1, tanD: 0.011, copperMm: 0.07, finish: 'osp' };
    const fields = { er: 4.1, tanD: 0.011, copper: '2oz', finish: 'osp' };
    expect(design({ fab: 'jlcpcb', ...fields }).substrate).toMatchObject(stated);
    expect(design({ fab: 'jlcpcb', substrate: { base: 'fr4', ...fields } }).substrate).toMatchObject(stated);
    const measured = design({ fab: 'jlcpcb', substrate: { base: 'fr4', name: 'mine', er: 4.8 } });
    expect([measured.substrate.finish, orderOf(measured).standing]).toEqual(['enig', 'sold']);
  });

  test('a fab file of the user’s lists its own laminates', () => {
    const boards = [{ thickness: '1mm', height: '0.9mm ±5%' }];
    const fab = {
      title: 'Local',
      laminates: [{ substrate: 'fr4', er: 4.2, copper: ['2oz'], finishes: ['osp'], boards }],
    };
    const own = design({ fab });
    expect(own.substrate).toMatchObject({ er: 4.2, heightMm: 0.9, heightToleranceMm: 0.045, copperMm: 0.07 });
    expect(termsText(orderOf(own))).toBe('fr4, 1.0 mm, 2 oz, OSP');
    expect(() => design({ fab: { laminates: [{ substrate: 'fr4', boards }] } })).toThrow(/"copper" and "finishes"/);
    const inverted = { ...fab.laminates[0], boards: [{ thickness: '0.8mm', height: '1.5mm' }] };
    expect(() => design({ fab: { laminates: [inverted] } })).toThrow(/no greater/);
  });
});

describe('what is not sold', () => {
  test('the paper’s laminate at JLCPCB gets plated copper, and names the nearest PTFE', () => {
    const paper = templateDesign('ring', { fab: 'jlcpcb' });
    expect(paper.substrate).toMatchObject({ er: 2.2, copperMm: 0.035, finish: 'enig' });
    expect(orderOf(paper)).toMatchObject({
      standing: 'unsold',
      nearest: { terms: 'PTFE ZYF255DA, 0.9 mm, 1 oz, ENIG' },
    });
  });

  test.each([
    [{ fab: 'jlcpcb', copper: '18um' }, '--copper 35um'],
    [{ fab: 'jlcpcb', height: '1.6mm' }, '--height 1.51mm'],
    [{ fab: 'jlcpcb', substrate: 'ro4350b', finish: 'immersion silver' }, '--finish enig'],
    [{ fab: 'jlcpcb', substrate: 'ro4003c' }, '--substrate ro4350b --height 0.762mm'],
    [{ fab: 'oshpark', height: '0.71mm' }, '--height 1.51mm'],
  ])('%j needs %s', (input, flags) => {
    const { standing, nearest } = orderOf(design(input));
    expect([standing, nearest.flags.join(' ')]).toEqual(['unsold', flags]);
  });

  test('with no fab, the paper’s boards keep the paper’s laminate', () => {
    const paper = templateDesign('branch-line');
    expect(stackupOf(paper.substrate)).toEqual({ er: 2.2, tanD: 0.0009, heightMm: 0.787, copperMm: 0.035 });
    expect(orderOf(paper).standing).toBe('unknown');
  });

  test.each([
    [{}, 0.035],
    [{ connectors: 'none' }, 0.035],
    [{ substrate: { base: 'rt5880', er: 2.21 } }, 0.035],
    [{ topology: 'ring', connectors: 'none', solderedParts: false }, 0.035],
    [{ topology: 'conventional-branch-line', connectors: 'none', terminate: 'isolated' }, 0.035],
    [{ topology: 'conventional-branch-line', connectors: 'none' }, 0.018],
    [{ copper: '18um' }, 0.018],
    [{ substrate: { base: 'rt5880', copper: '18um' } }, 0.018],
  ])('half-ounce foil under %j is designed as %f mm of copper', (change, copperMm) => {
    expect(resolveDesign({ topology: 'branch-line', frequency: '1GHz', ...change }).substrate.copperMm).toBe(copperMm);
  });

  test('following the flags that are named always gives a stack-up that is sold', () => {
    const inputs = fc.record(
      {
        substrate: fc.constantFrom(...SUBSTRATE_NAMES),
        fab: fc.constantFrom(...FAB_NAMES),
        height: fc.integer({ min: 100, max: 3200 }).map((microns) => `${microns}um`),
        copper: fc.constantFrom('18um', '1oz', '2oz'),
        finish: fc.constantFrom(...FINISHES),
      },
      { requiredKeys: ['substrate', 'fab'] },
    );
    fc.assert(
      fc.property(inputs, (input) => {
        const flags = orderOf(design(input)).nearest?.flags ?? [];
        const changes = flags.flatMap((flag, index) => (index % 2 === 0 ? [[flag.slice(2), flags[index + 1]]] : []));
        expect(orderOf(design({ ...input, ...Object.fromEntries(changes) })).standing).toBe('sold');
      }),
      { seed: 11, numRuns: 150 },
    );
  });
});
