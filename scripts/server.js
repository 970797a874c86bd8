// A plain static server for dist/, like a university's: gzip, and no special headers.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const DIST = process.env.GARBELL_SITE ?? fileURLToPath(new URL("../dist", import.meta.url));
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * Serves `directory` under `folder` on loopback, until `close` is called. Port 0 takes any that is free.
 * With `maxAge`, browsers may keep each file for that many seconds.
 */
export async function serve({ port = 0, folder = "/", directory = DIST, gzip = true, maxAge } = {}) {
  const packed = new Map();
  const gzipped = (path, body) => {
    if (!packed.get(path)?.body.equals(body)) packed.set(path, { body, gzip: gzipSync(body) });
    return packed.get(path).gzip;
  };
  const server = createServer(async (request, response) => {
    const address = posix.normalize(request.url.split("?")[0]);
    const path = join(directory, address.slice(folder.length), address.endsWith("/") ? "index.html" : "");
    const isInside = address.startsWith(folder) && path.startsWith(directory);
    const body = isInside && (await readFile(path).catch(() => null));
    if (!body) return response.writeHead(404).end("Not found");
    response.setHeader("Content-Type", TYPES[extname(path)] ?? "application/octet-stream");
    if (maxAge) response.setHeader("Cache-Control", `max-age=${maxAge}`);
    if (!gzip || !request.headers["accept-encoding"]?.includes("gzip")) return response.end(body);
    const sent = gzipped(path, body);
    response.writeHead(200, { "Content-Encoding": "gzip", "Content-Length": sent.length }).end(sent);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${folder}`, close };
}

/** The bytes that this server sends for a file. */
export const gzippedSize = async (url) => Number((await fetch(url)).headers.get("content-length"));
