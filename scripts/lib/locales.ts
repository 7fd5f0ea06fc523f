import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'src/locale';

/** A language's messages, from its files of one topic each. */
export function messagesOf(language: string): [key: string, entry: unknown][] {
  return readdirSync(join(FOLDER, language)).flatMap((file) =>
    Object.entries(JSON.parse(readFileSync(join(FOLDER, language, file), 'utf8')) as object),
  );
}

export function writeLocales(outdir: string): void {
  for (const entry of readdirSync(FOLDER, { withFileTypes: true })) {
    if (!entry.isDirectory()) continue;
    const folder = join(outdir, '_locales', entry.name);
    mkdirSync(folder, { recursive: true });
    const messages = Object.fromEntries(messagesOf(entry.name));
    writeFileSync(join(folder, 'messages.json'), JSON.stringify(messages));
  }
}
