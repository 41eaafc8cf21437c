import { formatPlace } from '../../base/geometry/vectors.js';
import { FORMAT } from '../../design/limits.js';
import type { BoardChanges } from '../../formats/board-file/read.js';
import type { BoardFile } from '../../formats/board-file/schema.js';
import { findPorts, GROUND_VIAS } from './find-ports.js';
import { surveyHoles, type SurveyedHoles } from './holes.js';
import { islandFinder } from './islands.js';
import { siteOf, surveyBoard } from './survey.js';
import type { Drawing, Hole, Survey } from './types.js';

/** It only sets how much room a port is given behind it, until the laminate is known. */
const TRIAL_HEIGHT_MM = 0.8;
const USUAL_PORT_OHMS = 50;
/** These two move a result little, so with the permittivity and the height known they are assumed, with a warning. */
const ASSUMED = { tanD: 0, copperMm: 0.035 };

export interface Draft {
  /** Of board.json. What the files cannot tell, and `known` does not, is null. */
  text: string;
  /** The keys that are null or empty. */
  missing: string[];
  survey: Survey;
  /** What was guessed. */
  doubts: string[];
}

/** A guess may put a lone hole in a feed's end, and so hide that port. Those that it puts on a pour do no harm. */
function trustedVias({ copper, faults, vias, proposedHoles, isGuess }: SurveyedHoles): Hole[] {
  if (faults.length === 0) return vias;
  if (!isGuess) return proposedHoles;
  const islandAt = islandFinder(copper);
  const under = proposedHoles.map(({ at }) => islandAt(at));
  return proposedHoles.filter((_, index) => under.filter((island) => island === under[index]).length >= GROUND_VIAS);
}

/** Describes a board from its files alone. */
export function draftBoard(drawing: Drawing, files: BoardFile['files'], known: BoardChanges): Draft {
  const heightMm = known.substrate?.heightMm ?? TRIAL_HEIGHT_MM;
  const holes = surveyHoles(drawing, { holes: known.holes, ports: [] });
  const site = siteOf(holes.copper, trustedVias(holes), heightMm);
  const atEdge = findPorts(site, drawing.outline);
  const isInland = atEdge.ports.length === 0 && drawing.outline !== undefined;
  const { ports, others, mayBeGround } = isInland ? findPorts(site) : atEdge;
  const { survey } = surveyBoard(holes, { ports, partPads: [], heightMm, wavelengthMm: Infinity });

  const isLaminateKnown = known.substrate?.er !== undefined && known.substrate.heightMm !== undefined;
  const assumed = Object.entries(isLaminateKnown ? ASSUMED : {}).filter(
    ([key]) => known.substrate?.[key] === undefined,
  );
  const description = {
    format: FORMAT,
    frequencyHz: known.frequencyHz ?? null,
    portOhms: known.portOhms ?? USUAL_PORT_OHMS,
    substrate: {
      er: null,
      heightMm: null,
      tanD: null,
      copperMm: null,
      ...Object.fromEntries(assumed),
      ...known.substrate,
    },
    files,
    holes: known.holes,
    ports,
    parts: [],
  };
  const unknown = Object.entries(description.substrate).filter(([, value]) => value === null);
  const missing = [
    ...(description.frequencyHz === null ? ['frequencyHz'] : []),
    ...unknown.map(([key]) => `substrate.${key}`),
    ...(ports.length === 0 ? ['ports'] : []),
  ];
  const places = others.map(({ xMm, yMm }) => formatPlace({ x: xMm, y: yMm }));
  return {
    text: `${JSON.stringify(description, null, 2)}\n`,
    missing,
    survey: { ...survey, outline: drawing.outline, parts: [], proposedPorts: [...survey.proposedPorts, ...others] },
    doubts: [
      drawing.holes.length === 0 && 'No plated holes were found, so the board has no vias.',
      isInland &&
        ports.length > 0 &&
        "No feed reaches the board's edge, so the outermost ends of tracks are taken as the ports. Check the picture.",
      mayBeGround &&
        'The ports that were found are on copper with several vias, which may be ground. Check the picture.',
      places.length > 0 &&
        `Tracks also end near the edge at ${places.join(', ')}. They are taken as open stubs, not as ports.`,
      assumed.length > 0 &&
        `The substrate is given ${assumed.map((pair) => pair.join(' ')).join(' and ')}. Correct that in board.json, or with --tan-d and --copper.`,
    ].filter((doubt) => typeof doubt === 'string'),
  };
}
