// Runs the compiled command line, and judges the files that it wrote rather than the tuner's own figures.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { readTouchstone } from '../../src/circuit/touchstone/read.js';
import { figuresOfMerit } from '../../src/released.js';
import { scratch, stripsmith } from '../support/cli.js';

export function build(args, progress = 'Field solve 1') {
  const folder = scratch();
  const run = stripsmith(['build', ...args, '--out', folder, '--json', '--formats', 'touchstone', '--no-alternatives']);
  expect([run.status, run.stderr]).toEqual([0, expect.stringContaining(progress)]);
  return {
    folder,
    result: JSON.parse(run.stdout),
    board: JSON.parse(readFileSync(join(folder, 'board.json'), 'utf8')),
  };
}

function figuresIn(file, board) {
  const s = readTouchstone(readFileSync(file, 'utf8'), `board.s${board.ports.length}p`);
  return figuresOfMerit({ ...s, referenceOhms: board.portOhms }, board);
}

/** The figures of the Gerber files as written, which the build's own Touchstone file must share. */
export function simulated({ folder, board }) {
  const file = join(folder, `simulated.s${board.ports.length}p`);
  expect(stripsmith(['simulate', join(folder, 'board.json'), '--out', file]).status).toBe(0);
  const figures = figuresIn(file, board);
  expect(figuresIn(join(folder, board.files.touchstone), board).splitDb).toBeCloseTo(figures.splitDb, 1);
  return figures;
}

export function expectWithin(figures, dB, imbalanceDb, phaseDeg) {
  expect(figures.matchDb).toBeGreaterThanOrEqual(dB);
  expect(figures.isolationDb).toBeGreaterThanOrEqual(dB);
  expect(figures.imbalanceDb).toBeLessThanOrEqual(imbalanceDb);
  expect(figures.phaseErrorDeg).toBeLessThanOrEqual(phaseDeg);
}
