/** In single quotes, unless a POSIX shell would take it as it is. */
function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replace(/\p{Cc}/gu, ' ').replaceAll("'", "'\\''")}'`;
}

/** Words of a command line, as they would be typed. */
export function shellWords(words: string[]): string {
  return words.map(shellWord).join(' ');
}
