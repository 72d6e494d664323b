// Serves site/ from a sub-folder, as the plainest host would: with no compression, and no type for the module.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after } from "node:test";
import { root } from "./page.js";

const folder = "/courses/compilers/";
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

// A host outlives its test, whose page may be fetching until it is closed.
const servers = [];
after(() => servers.forEach((server) => server.close().closeAllConnections()));

// special may hold, by a file's name, a function that answers with its content in some other way.
export async function host(special = {}) {
  const served = { bytes: 0, missing: [] };
  const server = createServer(async (request, response) => {
    const name = request.url.slice(folder.length) || "index.html";
    const content = request.url.startsWith(folder) && await readFile(join(root, "site", name)).catch(() => null);
    if (!content) {
      served.missing.push(request.url);
      return response.writeHead(404).end();
    }
    served.bytes += content.length;
    response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream");
    return special[name] ? special[name](response, content) : response.end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  servers.push(server);
  return Object.assign(served, { url: `http://127.0.0.1:${server.address().port}${folder}` });
}
