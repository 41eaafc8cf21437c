/** Why Node `version` will not do, if it is outside `range`: `^20.19.0` and `>=23.0.0` forms, joined by `||`. */
export function unsupportedNode(version: string, range: string): string | undefined {
  const [major, minor] = version.split('.').map(Number);
  const lines = range.split('||').map((part) => {
    const [from, fromMinor] = part.match(/\d+/g)!.map(Number);
    return { from, fromMinor, isOpen: part.includes('>=') };
  });
  if (lines.some(({ from, fromMinor, isOpen }) => (major === from ? minor >= fromMinor : isOpen && major > from))) {
    return undefined;
  }
  const choices = lines.map(({ from, fromMinor, isOpen }) =>
    isOpen ? `${from}.${fromMinor} or later` : `${from}.${fromMinor} or a later ${from}`,
  );
  return `stripsmith cannot run on Node ${version}. Install one of these from https://nodejs.org: ${choices.join('; ')}.`;
}
