// The Go side in a worker. A worker that is lost is replaced at the next question.

function explainCrash(cause) {
  if (/call stack|too much recursion/i.test(cause)) return "The program is nested too deeply for the browser's stack";
  if (/out of memory|cannot allocate/i.test(cause)) return "The browser has run out of memory for the program";
  return `fool has crashed (${cause.split("\n")[0]})`;
}

export class Engine {
  #module;
  #onLoss;
  #worker = null;
  #unanswered = new Map(); // by id
  #asked = 0;

  // onLoss hears why a worker is gone, and which questions it has left unanswered.
  constructor(module, onLoss) {
    this.#module = module;
    this.#onLoss = onLoss;
  }

  ask(question, request) {
    const id = ++this.#asked;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, question, request: JSON.stringify(request) });
    return new Promise((resolve, reject) => this.#unanswered.set(id, { question, resolve, reject }));
  }

  // abandonAfter ends the worker if what it is doing now takes so much longer. A busy worker cannot be told to stop.
  abandonAfter(milliseconds, reason) {
    const ids = [...this.#unanswered.keys()];
    setTimeout(() => ids.some((id) => this.#unanswered.has(id)) && this.#lose(reason), milliseconds);
  }

  close(reason) {
    this.#worker?.terminate();
    this.#worker = null;
    for (const { reject } of this.#unanswered.values()) reject(new Error(reason));
    this.#unanswered.clear();
  }

  #lose(reason) {
    const questions = [...this.#unanswered.values()].map(({ question }) => question);
    this.close(reason);
    this.#onLoss(reason, questions);
  }

  #start() {
    const worker = new Worker("worker.js");
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = () => worker === this.#worker && this.#lose("The browser could not start fool's worker");
    worker.postMessage(this.#module);
    return worker;
  }

  #receive({ id, reply, error, crash }) {
    if (crash) return this.#lose(explainCrash(crash));
    const { resolve, reject } = this.#unanswered.get(id);
    this.#unanswered.delete(id);
    return reply ? resolve(JSON.parse(reply)) : reject(new Error(error));
  }
}
