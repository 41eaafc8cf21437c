import { markup, type Content, type Html } from './html.js';

export type Tone = 'pass' | 'fail' | 'caution';

/** So that a verdict does not rest on colour alone. */
const SIGNS: Record<Tone, string> = { pass: '✓', fail: '✗', caution: '!' };

/** The banner at the head of a page. Each of `details` is a paragraph. */
export function verdict(tone: Tone, headline: string, ...details: Content[]): Html {
  const paragraphs = details.filter(Boolean).map((detail) => paragraph(detail));
  return markup`<div class="verdict ${tone}"><strong>${headline}</strong>${paragraphs}</div>\n`;
}

/** A verdict in a word, for a table cell. */
export function mark(tone: Tone, text: string = tone): Html {
  return markup`<span class="mark ${tone}">${SIGNS[tone]} ${text}</span>`;
}

export interface KeyFigure {
  label: string;
  value: string;
  note?: string;
  tone?: Tone;
}

export function keyFigures(figures: KeyFigure[]): Html {
  const rows = Math.ceil(figures.length / 5);
  const cards = figures.map(({ label, value, note, tone }) => {
    const small = note && markup`<small>${note}</small>`;
    return markup`<div class="${tone}"><dt>${label}</dt><dd>${value}${small}</dd></div>`;
  });
  return markup`<dl class="key-figures" style="--across: ${Math.ceil(figures.length / rows) || 1}">${cards}</dl>\n`;
}

/**
 * The first `textColumns` are set to the left, and the rest, being numbers, to the right. A wide table scrolls.
 * A string in place of a row heads the rows that follow it.
 */
export function table(headings: Content[], rows: (Content[] | string)[], textColumns = 1): Html {
  const kind = (column: number): Content => column >= textColumns && markup` class="number"`;
  const head = headings.map((heading, column) => markup`<th scope="col"${kind(column)}>${heading}</th>`);
  const body = rows.map((row) =>
    typeof row === 'string'
      ? markup`<tr class="group"><th colspan="${headings.length}">${row}</th></tr>\n`
      : markup`<tr>${row.map((cell, column) => markup`<td${kind(column)}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>\n`;
}

export function paragraph(...content: Content[]): Html {
  return markup`<p>${content}</p>`;
}

/** Small print. */
export function note(...content: Content[]): Html {
  return markup`<p class="note">${content}</p>`;
}

export function subheading(text: string): Html {
  return markup`<h3>${text}</h3>`;
}

export function code(text: string): Html {
  return markup`<code>${text}</code>`;
}

export function list(items: Content[]): Html {
  return markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

export function figure(caption: string, content: Content, smallPrint?: Content): Html {
  return markup`<figure><figcaption>${caption}</figcaption>${content}${smallPrint && note(smallPrint)}</figure>\n`;
}

/** Figures two abreast, or one above the other on a phone. */
export function grid(...figures: Content[]): Html {
  return markup`<div class="grid">${figures}</div>\n`;
}
