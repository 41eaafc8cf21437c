/** A swept N-port. S(row, column) at frequency k, counted from 0, is at `(k * ports + row) * ports + column`. */
export interface SParameters {
  ports: number;
  referenceOhms: number;
  frequenciesHz: number[];
  re: Float64Array;
  im: Float64Array;
}

export interface Band {
  fromHz: number;
  toHz: number;
  /** Of the design frequency. */
  percent: number;
  /** The band reaches an end of the sweep, so it is at least this wide. */
  clipped: boolean;
}

/** A hybrid's figures of merit. All but `centreHz` and `bands` are at the design frequency. */
export interface Figures {
  /** Where port 1 is best matched. */
  centreHz: number;
  /** Return loss of the worst port, and the lesser isolation of the two isolated pairs. Positive. */
  matchDb: number;
  isolationDb: number;
  /** How much more of port 1's power reaches port 2 than the other output. */
  splitDb: number;
  /** Size of the split's error against the one asked for. */
  imbalanceDb: number;
  /** Size of the outputs' phase error: for a ring, the worse of driving port 1 and port 3. */
  phaseErrorDeg: number;
  /** Power from port 1 that reaches neither output. */
  lossDb: number;
  /** Round the design frequency, driving port 1; absent where the limit is not met there. */
  bands: { match?: Band; isolation?: Band; split?: Band; phase?: Band };
}
