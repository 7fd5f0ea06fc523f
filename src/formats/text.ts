/**
 * Text as editors really save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * Bytes that are neither are read as Windows-1252, which is what "ANSI" means on most machines.
 */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder('utf-8').decode(bytes);
  if (!text.includes('\ufffd')) return text;
  // One stray byte does not make a UTF-8 file something else.
  const wideCharacters = text.match(/[\u0080-\uffff]/g) ?? [];
  const damaged = wideCharacters.filter((character) => character === '\ufffd').length;
  if (damaged * 2 < wideCharacters.length) return text;
  // Without `stream`, Node 20 takes a shortcut through Latin-1, which lacks € and curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Every format here opens with an ASCII character, so a zero byte gives UTF-16 away. */
export function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
