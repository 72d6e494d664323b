// A program as text for the fragment of a URL: JSON, deflated, in base 64. Anyone can write one, so it is checked when read.

const maxBytes = 1 << 20;
const maxFiles = 100;
const maxNameLength = 200;
const tooLarge = `a link holds at most ${maxBytes >> 20} MB`;

export async function pack(program) {
  const json = new Blob([JSON.stringify(program)]);
  if (json.size > maxBytes) throw new Error(tooLarge);
  const bytes = new Uint8Array(await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

// inflate returns null as soon as there is too much.
async function inflate(text) {
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
  const reader = inPieces(bytes).pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    if ((size += piece.value.length) > maxBytes) return null;
    chunks.push(piece.value);
  }
  return new Blob(chunks).text();
}

// The browser inflates all of a piece at once, and one byte can become a thousand.
function inPieces(bytes) {
  const pieceBytes = 1024;
  let at = 0;
  return new ReadableStream({ pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, at += pieceBytes)) : stream.close()) });
}

const isText = (value) => typeof value === "string";
const isName = (value) => isText(value) && value.length > 0 && value.length <= maxNameLength;

function isProgram({ language, names, sources, input, target, optimise, gcStress }) {
  return [language, input, target].every(isText) && [optimise, gcStress].every((option) => typeof option === "boolean") &&
    Array.isArray(names) && names.length > 0 && names.length <= maxFiles && names.every(isName) &&
    Array.isArray(sources) && sources.length === names.length && sources.every(isText);
}

export async function unpack(text) {
  const damaged = new Error("it is damaged, and may have been cut short when it was copied");
  const json = await inflate(text).catch(() => { throw damaged; });
  if (json === null) throw new Error(tooLarge);
  try {
    const program = JSON.parse(json);
    if (isProgram(program)) return program;
  } catch {
    // It is not JSON, or not an object.
  }
  throw damaged;
}
