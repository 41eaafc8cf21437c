import type { ComponentChildren, JSX, TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';
import { leastBy } from '../../base/collections.js';
import { fixed, formatNumber, withUnit } from '../../base/format.js';
import { clamp } from '../../base/number.js';
import { PLOT_HEIGHT, PLOT_MARGINS, PLOT_WIDTH } from '../../report/plots/size.js';
import type { Chart } from '../engine/view.js';
import { Markup } from './markup.js';

const { marginLeft, marginRight, marginTop, marginBottom } = PLOT_MARGINS;
const FRAME_WIDTH = PLOT_WIDTH - marginLeft - marginRight;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10 };

interface Props {
  chart: Chart;
  /** The place of the marker in the sweep. */
  marked?: number;
  onMark(index?: number): void;
}

function ReadOut({ chart: { x, y, series }, index }: { chart: Chart; index: number }): JSX.Element {
  const unit = y.label === 'dB' ? 'dB' : '°';
  // Where several curves share a label, the one that is furthest out stands for them.
  const rows = [...new Set(series.map(({ label }) => label))].map((label) => {
    const values = series.flatMap((each) => (each.label === label ? each.y[index] : []));
    const middle = (y.domain![0] + y.domain![1]) / 2;
    return { label, value: leastBy(values, (value) => -Math.abs(value - middle)) };
  });
  return (
    <>
      <b>
        {formatNumber(series[0].x[index], 5)} {x.label.split(', ')[1]}
      </b>
      {rows.map(({ label, value }) => (
        <span key={label}>
          {label} <b>{Number.isFinite(value) ? withUnit(fixed(value, 2), unit) : '–'}</b>
        </span>
      ))}
    </>
  );
}

function Plot({ chart, marked, onMark }: Props): JSX.Element {
  const [isActive, setActive] = useState(false);
  const last = chart.series[0].x.length - 1;
  const follow = ({ currentTarget, clientX }: TargetedPointerEvent<SVGSVGElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    setActive(true);
    onMark(Math.round(last * clamp((((clientX - left) * PLOT_WIDTH) / width - marginLeft) / FRAME_WIDTH, 0, 1)));
  };
  const leave = (): void => {
    setActive(false);
    onMark(undefined);
  };
  const x = marked === undefined ? undefined : marginLeft + (FRAME_WIDTH * marked) / last;
  return (
    <div class="chart">
      <Markup of={chart.figure} />
      <svg
        class="marker"
        viewBox={`0 0 ${PLOT_WIDTH} ${PLOT_HEIGHT}`}
        role="slider"
        tabindex={0}
        aria-label={`Marker on ${chart.title}`}
        aria-valuemin={chart.series[0].x[0]}
        aria-valuemax={chart.series[0].x[last]}
        aria-valuenow={chart.series[0].x[marked ?? last / 2]}
        onPointerMove={follow}
        onPointerDown={follow}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && leave()}
        onFocus={() => {
          setActive(true);
          onMark(marked ?? last / 2);
        }}
        onBlur={leave}
        onKeyDown={(event) => {
          if (!Object.hasOwn(KEY_STEPS, event.key)) return;
          event.preventDefault();
          setActive(true);
          onMark(clamp((marked ?? last / 2) + KEY_STEPS[event.key], 0, last));
        }}
      >
        {x !== undefined && <path d={`M${x} ${marginTop}V${PLOT_HEIGHT - marginBottom}`} />}
      </svg>
      {marked !== undefined && isActive && (
        <div class={`read-out ${marked > last / 2 ? 'left' : 'right'}`} role="status">
          <ReadOut chart={chart} index={marked} />
        </div>
      )}
    </div>
  );
}

/** The report's plots, with one marker across them all. */
export function Plots({ charts, children }: { charts: Chart[]; children?: ComponentChildren }): JSX.Element {
  const [marked, setMarked] = useState<number>();
  return (
    <div class="grid">
      {charts.map((chart, index) => (
        <Plot key={index} chart={chart} marked={marked} onMark={setMarked} />
      ))}
      {children}
    </div>
  );
}
