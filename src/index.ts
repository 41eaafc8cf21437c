// The library. It needs no file system, so it runs in a browser too; "stripsmith/node" adds files and threads.

export { DesignError, InputError } from './base/errors.js';

// From a design to a board and its files.
export { resolveDesign, templateDesign, type DesignInput } from './design/resolve.js';
export { TEMPLATE_NAMES } from './design/templates.js';
export {
  builtInSubstrate,
  CAPACITOR_NAMES,
  FAB_NAMES,
  JACK_NAMES,
  RESISTOR_NAMES,
  SUBSTRATE_NAMES,
} from './design/catalog.js';
export type { Design, Spec, Stackup, Substrate, Topology } from './design/types.js';
export { buildHybrid, type HybridBoard as Board, type HybridBuild as Build } from './released.js';
export type { Alternative, Verdict } from './board/build.js';
export type { PowerCheck } from './board/power.js';
export type { BuildOptions } from './optimise/build.js';
export { exportFiles } from './formats/package.js';
export type { OutputFile } from './formats/file.js';
export { FORMATS, type Format } from './formats/formats.js';

// The calculators.
export { analyseLine, mmPerDeg, widthForOhms } from './microstrip/single.js';
export { analysePair, pairForOhms, pairMmPerDeg } from './microstrip/coupled.js';
export {
  cvt,
  cvtForRatio,
  faradsForStalk,
  patchDegForStalk,
  scpi,
  siemensOfCapacitor,
  siemensOfStub,
  sitl,
  sitlRange,
  smpi,
  smt,
  stalkDegForCapacitor,
  stalkDegForPatch,
  totalDeg,
} from './synthesis/index.js';
export { armLines, conventionalHybrid } from './devices/hybrids.js';
export type { Equivalent, Hybrid, Line } from './synthesis/types.js';
export { paperResults } from './studies/paper/results.js';

// Responses.
export { sweep } from './circuit/network.js';
export { GROUND, type Element, type Network } from './circuit/elements.js';
export { idealLoad, idealNetwork, idealTwoPort } from './circuit/ideal.js';
export { betweenOhms } from './circuit/transforms.js';
export { entry, linearSweep } from './circuit/s-parameters.js';
export { figuresOfMerit } from './released.js';
export { checkSpec } from './circuit/spec.js';
export { writeTouchstone } from './circuit/touchstone/write.js';
export type { Figures } from './circuit/figures.js';
export type { SParameters } from './circuit/s-parameters.js';
export { solveField } from './field/solve.js';
export type { Artwork, FieldModel, FieldSolver } from './field/types.js';
export { artworkOf } from './board/artwork.js';

// Before and after the order.
export { studyOf } from './studies/tolerance/study.js';
export { analyseTolerance, readCaptures } from './released.js';
export { subjectOf } from './studies/compare/subject.js';
export { compare } from './studies/compare/compare.js';
