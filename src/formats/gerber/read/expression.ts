import { Fault, quoted } from './faults.js';

const TOKEN = /\$\d+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[^]/gi;
const MAX_DEPTH = 100;

/**
 * The value of a macro's arithmetic, in which a variable that was never set is 0. Eagle writes `X` for `x`.
 *
 *   sum = product {(+|-) product}    product = factor {(x|/) factor}    factor = (+|-) factor | (sum) | $n | number
 */
export function evaluate(expression: string, variables: Map<number, number>): number {
  const tokens = expression.toLowerCase().match(TOKEN) ?? [];
  let next = 0;
  const take = (token: string): boolean => tokens[next] === token && ++next > 0;

  function sum(depth: number): number {
    let value = product(depth);
    for (;;) {
      if (take('+')) value += product(depth);
      else if (take('-')) value -= product(depth);
      else return value;
    }
  }

  function product(depth: number): number {
    let value = factor(depth);
    for (;;) {
      if (take('x')) value *= factor(depth);
      else if (take('/')) value /= factor(depth);
      else return value;
    }
  }

  function factor(depth: number): number {
    if (depth > MAX_DEPTH) throw unreadable();
    if (take('+')) return factor(depth + 1);
    if (take('-')) return -factor(depth + 1);
    if (take('(')) {
      const value = sum(depth + 1);
      if (take(')')) return value;
      throw unreadable();
    }
    const token = tokens[next++] ?? '';
    if (/^\$\d/.test(token)) return variables.get(Number(token.slice(1))) ?? 0;
    if (/^\.?\d/.test(token)) return Number(token);
    throw unreadable();
  }

  function unreadable(): Fault {
    return new Fault(`a macro's ${quoted(expression)} does not give a number. Export it again without macros.`);
  }

  const value = sum(0);
  if (next < tokens.length || !Number.isFinite(value)) throw unreadable();
  return value;
}
