const MINUS = '−';

/** With a true minus sign, never as −0, and as a dash if there is no number. */
export function fixed(value: number | undefined, digits: number): string {
  if (value === undefined || !Number.isFinite(value)) return '–';
  const size = Math.abs(value).toFixed(digits);
  return value < 0 && Number(size) !== 0 ? MINUS + size : size;
}

export function signed(value: number, digits: number): string {
  const text = fixed(value, digits);
  return value > 0 && Number(text) > 0 ? `+${text}` : text;
}

/** To at most `digits` significant digits, without trailing zeros. */
export function brief(value: number, digits = 4): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(digits))).replace(/^-/, MINUS) : '–';
}

export function frequencyUnit(hz: number): { name: string; hz: number } {
  return hz >= 1e9 ? { name: 'GHz', hz: 1e9 } : { name: 'MHz', hz: 1e6 };
}

export function frequencyText(hz: number, digits = 6): string {
  const unit = frequencyUnit(hz);
  return `${brief(hz / unit.hz, digits)} ${unit.name}`;
}

export function picofaradsText(farads: number): string {
  return `${brief(farads * 1e12, 3)} pF`;
}

export function sizeText([widthMm, heightMm]: readonly [number, number], digits = 2): string {
  return `${fixed(widthMm, digits)} × ${fixed(heightMm, digits)} mm`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A drawing coordinate, kept short. */
export function rounded(value: number, digits = 2): number {
  return Number(value.toFixed(digits));
}
