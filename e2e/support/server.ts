import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** An HTTP server on loopback. What `answer` returns is sent as JSON, unless it has answered itself. */
export async function serve(answer): Promise<string> {
  const server = createServer(async (request, response) => {
    const result = await answer(await json(request), request, response);
    if (!response.writableEnded) {
      response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
}
