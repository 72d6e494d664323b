// Runs the Go side. Its first message is the compiled module, and each later one is a question.
importScripts("third-party/go/wasm_exec.js");

// Go writes why it is dying to standard error, and then exits.
let lastWords = "";
fs.writeSync = (_, bytes) => {
  lastWords += new TextDecoder().decode(bytes);
  return bytes.length;
};

const reportCrash = (cause) => postMessage({ crash: lastWords || String(cause) });

// Go's calls use the browser's own stack. When that overflows, the error comes out of whatever has resumed Go.
onerror = (message) => (reportCrash(message), true);
onunhandledrejection = (event) => {
  event.preventDefault();
  reportCrash(event.reason);
};

async function start(module) {
  const go = new Go();
  go.exit = (status) => reportCrash("exit status " + status);
  go.run(await WebAssembly.instantiate(module, go.importObject));
}

onmessage = ({ data: module }) => {
  const started = start(module);
  onmessage = async ({ data: { id, question, request } }) => {
    await started;
    askGo(question, request, (reply) => postMessage({ id, reply }), (error) => postMessage({ id, error }));
  };
};
