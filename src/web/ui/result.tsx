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
  /** Buttons, such as the downloads. */
  actions: ComponentChildren;
  /** What comes after the other boards. */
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
      {tuned && (
        <>
          <Markup of={tuned.banner} />
          <Markup of={view.summary} />
          <div class="actions">{actions}</div>
        </>
      )}
      <BoardSection view={view} client={client} />
      <section>
        <h2>Response</h2>
        {!tuned && (
          <>
            <p class="note">
              From a circuit model. Tuning solves the copper itself, and gives the verdict and the yield.
            </p>
            <Markup of={view.summary} />
          </>
        )}
        <Plots charts={view.charts}>{tuned && <Markup of={tuned.smith} />}</Plots>
        {tuned && <Markup of={tuned.figures} />}
      </section>
      {tuned && <Markup of={tuned.alternatives} onClick={choose} />}
      {!tuned && <div class="actions">{actions}</div>}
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
