import { once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback site for the file's tests. Each page's title is its path. */
export function useSite() {
  const server = createServer((request, response) => {
    response.setHeader('content-type', 'text/html');
    response.end(
      `<!doctype html><link rel="icon" href="data:,"><title>${request.url.slice(1)}</title>`,
    );
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return (path = '') => `http://127.0.0.1:${server.address().port}/${path}`;
}
