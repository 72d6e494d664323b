// Fetches what the builder has made: the catalogue, and the engine as a WebAssembly module.

async function fetchFile(name) {
  const response = await fetch(name).catch(() => { throw new Error(`${name} did not arrive`); });
  if (!response.ok) throw new Error(`the host answered ${response.status} for ${name}`);
  return response;
}

export const downloadCatalogue = async () => (await fetchFile("catalogue.json")).json();

// A host may declare the gzip as an encoding, and then the browser has undone it already. Only the bytes can tell.
const isGzipped = (chunks) => chunks[0][0] === 0x1f;

// downloadModule tells onProgress what fraction has arrived.
export async function downloadModule({ plain, gzipped }, onProgress) {
  if (!globalThis.WebAssembly || !globalThis.DecompressionStream) throw new Error("this browser lacks WebAssembly or DecompressionStream");
  const reader = (await fetchFile("fool.wasm.gz")).body.getReader();
  const chunks = [];
  let received = 0;
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      chunks.push(piece.value);
      received += piece.value.length;
      onProgress(Math.min(received / (isGzipped(chunks) ? gzipped : plain), 1));
    }
    const stream = new Blob(chunks).stream();
    const bytes = await new Response(isGzipped(chunks) ? stream.pipeThrough(new DecompressionStream("gzip")) : stream).arrayBuffer();
    return await WebAssembly.compile(bytes);
  } catch (error) {
    throw new Error(`fool.wasm.gz is incomplete or damaged (${error.message})`);
  }
}
