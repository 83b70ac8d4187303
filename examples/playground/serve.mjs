// Serves the playground on this machine only. Usage: node examples/playground/serve.mjs [PORT]
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { buildPlayground } from "./build.mjs";

const DEFAULT_PORT = 8437;
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".csv": "text/csv; charset=utf-8",
};
// The browser itself then keeps the page and its workers from reaching any other host.
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; form-action 'none'";

const here = import.meta.dirname;
const root = join(here, "..", "..");

function stop(message) {
  console.error(message);
  process.exit(1);
}

function routesOf(folder, prefix) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => extname(name) in TYPES)
    .map((name) => [prefix + name.replaceAll("\\", "/"), join(folder, name)]);
}

await buildPlayground();

// Requests are looked up in this list and never joined to a path, so nothing else can be read.
const files = new Map([
  ["/", join(here, "index.html")],
  ...routesOf(here, "/"),
  ...routesOf(join(root, "datasets"), "/datasets/"),
]);

const server = createServer(async (request, response) => {
  const file = files.get(request.url.split("?")[0]);
  const body = file && (await readFile(file).catch(() => undefined));
  if (!body) return response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  const headers = { "content-type": TYPES[extname(file)], "content-security-policy": POLICY };
  response.writeHead(200, { ...headers, "cache-control": "no-cache" }).end(body);
});

const [wanted] = process.argv.slice(2);
if (wanted !== undefined && !(/^\d+$/.test(wanted) && Number(wanted) < 65536)) stop("PORT must be from 0 to 65535.");

server.on("error", (error) => {
  if (error.code === "EADDRINUSE" && wanted === undefined) server.listen(0, "127.0.0.1");
  else stop(`Cannot serve the playground: ${error.message}`);
});
server.on("listening", () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/ (Ctrl-C stops it)`);
});
server.listen(Number(wanted ?? DEFAULT_PORT), "127.0.0.1");
