/** What a design, substrate, fab or capacitor file may hold. */
export const FILE_LIMITS = { bytes: 128 * 1024, depth: 12, aliases: 50, values: 20_000 } as const;

/** The newest `format` of those files that this version reads. */
export const FORMAT = 1;

export const MAX_SECTIONS = 3;
export const MAX_CELLS = 8;
export const MAX_FOLDS = 12;
export const MAX_NAME_CHARACTERS = 120;
export const MAX_CAPACITOR_VALUES = 2000;

/** What can be designed. */
export const DESIGN_LIMITS = {
  frequencyHz: [10e6, 40e9],
  portOhms: [25, 100],
  splitDb: [-6, 6],
} as const;
