import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';

/** The JAR as IndexedDB has it, by entry name, once `unzip -t` has passed it. */
export async function storedJar(lab) {
  const dataURL = await lab.asTenon(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('tenon'));
    const { bytes } = await result(database.transaction('jar').objectStore('jar').get('jar'));
    database.close();
    const reader = new FileReader();
    reader.readAsDataURL(bytes);
    return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
  });
  const bytes = Buffer.from(dataURL.split(',')[1], 'base64');
  const path = join(lab.folder, 'addons.jar');
  writeFileSync(path, bytes);
  execFileSync('unzip', ['-tq', path]);
  const entries = unzipSync(new Uint8Array(bytes), {
    filter({ compression }) {
      if (compression !== 0) throw new Error('An entry is compressed.');
      return true;
    },
  });
  return Object.fromEntries(
    Object.entries(entries).map(([name, content]) => [name, Buffer.from(content).toString()]),
  );
}

/** Makes the worker's 30-second wait for a server a short one. */
export function shortenStalls(lab) {
  return lab.inWorker((worker) => {
    const real = worker.setTimeout.bind(worker);
    worker.setTimeout = (callback, ms) => real(callback, ms === 30_000 ? 1500 : ms);
  });
}
