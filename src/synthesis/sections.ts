import { requireLine } from './limits.js';
import type { Equivalent, Line, Section } from './types.js';

export function lineSection(role: 'lead' | 'series' | 'uniform', { ohms, deg }: Line): Section {
  return { kind: 'line', role, ohms, deg };
}

/** `middle` between two leads, where there are any. */
export function betweenLeads(lead: Line | undefined, middle: Section[]): Section[] {
  return lead && lead.deg > 0 ? [lineSection('lead', lead), ...middle, lineSection('lead', lead)] : middle;
}

/** A plain line, as an arm of a conventional hybrid. */
export function uniform(line: Line): Equivalent {
  requireLine('a line', line);
  return { circuit: 'line', standsFor: line, sections: line.deg > 0 ? [lineSection('uniform', line)] : [] };
}

/** The length of line from end to end, without stubs. A coupled pair counts once, as in the paper. */
export function lengthDeg({ sections }: Pick<Equivalent, 'sections'>): number {
  return sections.reduce((sum, section) => sum + (section.kind === 'shunt' ? 0 : section.deg), 0);
}

/** The same circuit, with every angle and susceptance `factor` times as large. It stands for a line that much longer, nearly. */
export function lengthened({ circuit, standsFor, sections }: Equivalent, factor: number): Equivalent {
  return {
    circuit,
    standsFor: { ohms: standsFor.ohms, deg: factor * standsFor.deg },
    sections: sections.map((section) =>
      section.kind === 'shunt'
        ? { ...section, siemens: factor * section.siemens }
        : { ...section, deg: factor * section.deg },
    ),
  };
}
