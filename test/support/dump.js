/* A whole IndexedDB database as JSON. Both functions stand alone, so that they can run in a page. */

export async function dumpDatabase() {
  const result = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  async function encode(value) {
    if (value === undefined) return { $undefined: true };
    if (value instanceof Map) return { $map: await encode([...value]) };
    if (value instanceof Blob)
      return { $blob: btoa(String.fromCharCode(...new Uint8Array(await value.arrayBuffer()))) };
    if (Array.isArray(value)) return Promise.all(value.map(encode));
    if (typeof value !== 'object' || value === null) return value;
    if (value.constructor !== Object)
      throw new Error(`A dump cannot hold a ${value.constructor.name}.`);
    return Object.fromEntries(await encode(Object.entries(value)));
  }
  const database = await result(indexedDB.open('tenon'));
  const transaction = database.transaction(database.objectStoreNames);
  const stores = [...database.objectStoreNames].map(async (name) => {
    const store = transaction.objectStore(name);
    const { keyPath, autoIncrement } = store;
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(result));
    return {
      name,
      keyPath,
      autoIncrement,
      rows: await encode(keys.map((key, at) => ({ key, value: values[at] }))),
    };
  });
  const dump = { version: database.version, stores: await Promise.all(stores) };
  database.close();
  return JSON.stringify(dump, null, 2);
}

/** Takes the place of the database, with the dump's own version and stores. */
export function restoreDatabase(text) {
  function decode(value) {
    if (Array.isArray(value)) return value.map(decode);
    if (typeof value !== 'object' || value === null) return value;
    if ('$undefined' in value) return undefined;
    if ('$map' in value) return new Map(decode(value.$map));
    if ('$blob' in value)
      return new Blob([Uint8Array.from(atob(value.$blob), (each) => each.charCodeAt(0))]);
    return Object.fromEntries(decode(Object.entries(value)));
  }
  const { version, stores } = decode(JSON.parse(text));
  indexedDB.deleteDatabase('tenon');
  const request = indexedDB.open('tenon', version);
  request.onupgradeneeded = () => {
    for (const { name, keyPath, autoIncrement, rows } of stores) {
      const store = request.result.createObjectStore(name, { keyPath, autoIncrement });
      for (const { key, value } of rows) store.put(value, keyPath ? undefined : key);
    }
  };
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}
