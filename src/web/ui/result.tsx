import type { ComponentChildren, JSX } from 'preact';
import type { Client } from '../engine/client.js';
import type { View } from '../engine/view.js';
import type { Settings } from '../settings.js';
import { BoardSection } from './board-section.js';
import { Markup } from './markup.js';
import { Plots } from './plots.js';

interface Props {
  view: View;
  /** The worker that holds the board, if it is tuned. */
  client?: Client;
  /** The downloads, and what comes before the details. */
  actions: ComponentChildren;
  children?: ComponentChildren;
  onBuild(changes: Settings): void;
}

export function Result({ view, client, actions, children, onBuild }: Props): JSX.Element {
  const { tuned } = view;
  const choose = ({ target }: MouseEvent): void => {
    const way = (target as Element).closest<HTMLElement>('[data-way]')?.dataset.way;
    if (tuned && way) onBuild(tuned.ways[Number(way)]);
  };
  return (
    <>
      <p class="subtitle">
        <bdi>{view.board.name}</bdi>: {view.subtitle}
      </p>
      {tuned && <Markup of={tuned.banner} />}
      <div class={tuned ? undefined : 'brief'}>
        <Markup of={view.summary} />
      </div>
      <div class="actions">
        {actions}
        {!tuned && (
          <p class="note">
            These figures are from a circuit model. Tuning solves the copper, and gives the verdict and the yield.
          </p>
        )}
      </div>
      <BoardSection view={view} client={client} />
      <section>
        <h2>Response</h2>
        <Plots charts={view.charts}>{tuned && <Markup of={tuned.smith} />}</Plots>
        {tuned && <Markup of={tuned.figures} />}
      </section>
      {tuned && <Markup of={tuned.alternatives} onClick={choose} />}
      {children}
      {tuned && (
        <details class="more">
          <summary>Circuits, dimensions, choices and rule checks</summary>
          <Markup of={tuned.details} />
        </details>
      )}
    </>
  );
}
