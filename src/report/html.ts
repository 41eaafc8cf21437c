/** Markup that is safe to put in a page as it stands. Anything else that goes through `markup` is text, and is escaped. */
export class Html {
  constructor(readonly source: string) {}
}

/** `false` and `undefined` leave nothing, so that `condition && markup`…`` reads naturally. */
export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Control characters are not valid in HTML, and bidirectional overrides would reverse the text that follows. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Html) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return String(content)
    .replace(UNPRINTABLE, ' ')
    .replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A template of HTML or SVG whose values are escaped. Attribute values must stand in quotes. */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Html {
  // The source's indentation would otherwise be a large part of a page.
  const parts = literals.map((literal, index) => literal.replace(/\n\s+/g, '\n') + sourceOf(values[index]));
  return new Html(parts.join(''));
}
