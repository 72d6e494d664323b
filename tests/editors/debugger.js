import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { fool, root, temporaryFolder } from './project.js';

const thread = { threadId: 1 };

// Debugger is an editor with `fool dap` behind it, and a copy of the programs.
export class Debugger extends DebugClient {
  shown = { stdout: '', stderr: '', console: '' };

  static async open(t, dialect = {}) {
    const d = new Debugger(fool, 'dap', 'fool');
    d.folder = temporaryFolder(t);
    for (const programs of ['examples', 'tests/editors/programs']) fs.cpSync(path.join(root, programs), d.folder, { recursive: true });
    d.on('output', ({ body }) => (d.shown[body.category] += body.output));
    d.on('exited', ({ body }) => (d.exitCode = body.exitCode));
    await d.start();
    t.after(() => d.stopAdapter());
    await d.initializeRequest({ adapterID: 'fool', ...dialect });
    return d;
  }

  // Launches a program, and leaves the breakpoints to be set.
  static async load(t, program, options = {}) {
    const d = await Debugger.open(t);
    await d.load(program, options);
    return d;
  }

  load(program, options = {}) {
    return Promise.all([once(this, 'initialized'), this.launchRequest({ program, cwd: this.folder, ...options })]);
  }

  path(name) {
    return path.join(this.folder, name);
  }

  async ask(command, args = {}) {
    return (await this.send(command, { ...thread, ...args })).body;
  }

  async breakAt(name, ...breakpoints) {
    return (await this.ask('setBreakpoints', { source: { path: this.path(name) }, breakpoints })).breakpoints;
  }

  // Sends a request, and returns the next stop with its innermost frame, or else the reason "terminated".
  async go(command, args) {
    const done = new AbortController();
    const outcome = Promise.race(['stopped', 'terminated'].map(event => once(this, event, done)));
    const [[{ event, body }]] = await Promise.all([outcome, this.ask(command, args)]);
    done.abort();
    if (event === 'terminated') return { reason: event };
    const { stackFrames } = await this.ask('stackTrace', { levels: 1 });
    return { ...stackFrames[0], ...body };
  }

  begin() {
    return this.go('configurationDone');
  }

  async value(expression, frameId = 1, context = 'watch') {
    return (await this.ask('evaluate', { expression, frameId, context })).result;
  }

  async open({ variablesReference }, page = {}) {
    const { variables } = await this.ask('variables', { variablesReference, ...page });
    return Object.fromEntries(variables.map(variable => [variable.name, variable]));
  }

  async scope(name, frameId = 1) {
    return this.open((await this.ask('scopes', { frameId })).scopes.find(scope => scope.name === name));
  }

  async untilShown(category, pattern) {
    while (!pattern.test(this.shown[category])) await once(this, 'output');
  }

  async untilAskedForInput() {
    await this.untilShown('console', /waits for input/);
    this.shown.console = '';
  }
}
