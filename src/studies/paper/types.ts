/** One printed number beside ours, both in the units printed. */
export interface PaperCheck {
  /** Such as `Table V` or `Section IV-A`. */
  source: string;
  quantity: string;
  unit: string;
  published: number;
  computed: number;
  /** The decimals that the paper prints. */
  decimals: number;
  /** The greatest difference allowed; for an `upper-limit`, the greatest excess. */
  tolerance: number;
  kind: 'equal' | 'upper-limit';
  /** Where the tolerance comes from. */
  reason: string;
  ok: boolean;
  /** It is measured on an untuned board, and not worked out from the equations. */
  untuned?: boolean;
}

/** Numbers that no calculation can confirm, beside our predictions. They have no verdict. */
export interface PaperComparison {
  title: string;
  note: string;
  columns: string[];
  rows: string[][];
}

export interface CurveSeries {
  label: string;
  x: number[];
  y: number[];
  /** A conventional circuit, drawn for comparison. */
  baseline?: boolean;
}

/** One of the paper's plots, recomputed. On a `smith` chart, x and y are a reflection's real and imaginary parts. */
export interface PaperCurve {
  /** Such as `Fig. 9(a)`. */
  figure: string;
  title: string;
  kind: 'line' | 'smith';
  xLabel: string;
  yLabel: string;
  /** What to show of y; nulls run below it. */
  yRange?: [from: number, to: number];
  series: CurveSeries[];
  /** What the text gives, and what had to be inferred. */
  note: string;
}

export interface PaperResults {
  checks: PaperCheck[];
  comparisons: PaperComparison[];
  curves: PaperCurve[];
}
