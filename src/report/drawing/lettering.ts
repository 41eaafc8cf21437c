/** What the PDF standard fonts hold: the printable characters of Windows-1252. */
const IN_FONT = /^[\x20-\x7E\xA1-\xAC\xAE-\xFF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;

const SPELLINGS: Record<string, string> = { '\u03A9': 'ohm', '\u03BC': 'µ', '−': '–', '≤': '<=', '≥': '>=' };

/** `text` as the standard fonts can set it: other accents are dropped, and other scripts become question marks. */
export function printable(text: string): string {
  const characters = [...text.normalize('NFC').replace(/\s+/g, ' ')].map((character) => {
    if (IN_FONT.test(character)) return character;
    const plain = character.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
    return SPELLINGS[character] ?? (IN_FONT.test(plain) ? plain : '?');
  });
  return characters.join('');
}
