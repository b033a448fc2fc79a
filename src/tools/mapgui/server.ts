import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";

const LOOPBACK = "127.0.0.1";

/** Serves one page to this machine alone, on a free port. Tile servers may refuse pages that are opened as files. */
export async function servePage(page: string): Promise<{ server: http.Server; address: string }> {
  const server = http.createServer();
  await once(server.listen(0, LOOPBACK), "listening");
  const { port } = server.address() as AddressInfo;
  server.on("request", ({ url, method, headers }, response) => {
    // Checking the host keeps other sites from reading the page through a name that they point at the loopback.
    const isOwn = [LOOPBACK, "localhost"].some((host) => headers.host === `${host}:${port}`);
    if (isOwn && method === "GET" && url === "/")
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
    else response.writeHead(404).end();
  });
  return { server, address: `http://${LOOPBACK}:${port}/` };
}
