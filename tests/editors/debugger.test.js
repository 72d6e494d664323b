import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Debugger } from './debugger.js';
import { fool } from './project.js';

function assertStop(stop, wanted) {
  assert.deepEqual(Object.fromEntries(Object.keys(wanted).map(key => [key, stop[key]])), wanted);
}

const machines = [
  ['minijava/Shapes.java'], ['minijava/Shapes.java', 'piglet'], ['minijava/bank'], ['fool/lists.fool'], ['fool/lists.fool', 'classic'],
  ['dj/stack.dj'], ['dj/stack.dj', 'dism'], ['mitscript/counters.mit'], ['mitscript/counters.mit', 'mitbc'], ['answer'],
  ['classic/double.asm'], ['dism/factorial.dism'], ['piglet/factorial.pg'], ['mitbc/counter.mitbc'], ['sum.svm'], ['Main.vm'],
];
for (const [name, target] of machines) {
  test(`${name} on ${target ?? 'its own machine'} steps both ways, and prints what fool run does`, async t => {
    const input = '5 3 0\n';
    const d = await Debugger.open(t);
    if (name === 'sum.svm') execFileSync(fool, ['compile', d.path('fool/lists.fool'), '-o', d.path(name)]);
    if (name === 'Main.vm') execFileSync(fool, ['compile', d.path('answer/Main.jack'), '-o', d.path(name)]);
    await d.load(name, { target, input, stopOnEntry: true });
    const entry = await d.begin();
    assert.equal(entry.reason, 'entry');
    assert.ok(entry.source.path.startsWith(d.path(name)));
    const second = await d.go('stepIn');
    assert.notEqual(second.instructionPointerReference, entry.instructionPointerReference);
    for (const scope of (await d.ask('scopes', { frameId: 1 })).scopes) {
      for (const variable of Object.values(await d.open(scope))) {
        if (variable.evaluateName) assert.equal(await d.value(variable.evaluateName), variable.value);
      }
    }
    assertStop(await d.go('stepBack'), { line: entry.line });
    assertStop(await d.go('continue'), { reason: 'terminated' });
    assert.equal(d.shown.stdout, execFileSync(fool, ['run', d.path(name)], { input, encoding: 'utf8' }));
    assert.equal(d.exitCode, 0);
  });
}

test('a breakpoint moves to a line with code, and stops only if its condition holds', async t => {
  const d = await Debugger.load(t, 'Sums.java');
  const [moved, beyond, unreadable] = await d.breakAt('Sums.java', { line: 5, condition: 'i % 100 == 7' }, { line: 99 }, { line: 3, condition: '1 +' });
  assertStop(moved, { verified: true, line: 6 });
  assertStop(beyond, { verified: false, message: 'there is no code on this line or after it' });
  assert.match(unreadable.message, /condition cannot be read/);
  assertStop((await d.breakAt('echo.mit', { line: 1 }))[0], { verified: false, message: 'this file is not a part of the program' });
  assertStop(await d.begin(), { reason: 'breakpoint', line: 6, hitBreakpointIds: [moved.id] });
  await d.go('continue');
  assert.equal(await d.value('i'), '107');
  assertStop(await d.go('reverseContinue'), { reason: 'breakpoint' });
  assert.equal(await d.value('i', 1, 'hover'), '7');
  assertStop(await d.go('reverseContinue'), { reason: 'entry', line: 3 });
});

test('a condition that cannot be tested stops, and says why', async t => {
  const d = await Debugger.load(t, 'Sums.java');
  await d.breakAt('Sums.java', { line: 6, condition: 'squars[0] == 1' });
  assertStop(await d.begin(), { reason: 'breakpoint', line: 6 });
  assert.match(d.shown.console, /cannot be tested.*squares/);
});

test('a breakpoint on the first instruction stops', async t => {
  const d = await Debugger.load(t, 'echo.mit');
  await d.breakAt('echo.mit', { line: 1 });
  assertStop(await d.begin(), { reason: 'breakpoint', line: 1 });
});

for (const program of ['minijava/bank', ['minijava/bank/Main.java', 'minijava/bank']]) {
  test(`each file of ${program} keeps its own breakpoints`, async t => {
    const d = await Debugger.load(t, program);
    await d.breakAt('minijava/bank/Account.java', { line: 3 });
    await d.breakAt('minijava/bank/Main.java', { line: 5 });
    assert.equal((await d.begin()).source.path, d.path('minijava/bank/Account.java'));
    await d.breakAt('minijava/bank/Account.java');
    assertStop(await d.go('continue'), { name: 'Main.main', line: 5 });
  });
}

test('function breakpoints, the stack, and stepping in, out and over', async t => {
  const d = await Debugger.load(t, 'Sums.java');
  const { breakpoints } = await d.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'square', condition: 'n == 3' }, { name: 'cube' }] });
  assert.deepEqual(breakpoints.map(b => b.verified), [true, false]);
  assertStop(await d.begin(), { reason: 'function breakpoint', name: 'Sums.square', line: 16 });
  const { stackFrames, totalFrames } = await d.ask('stackTrace', { startFrame: 1 });
  assert.deepEqual([totalFrames, stackFrames.map(frame => frame.line)], [2, [6]]);
  assert.equal(await d.value('squares[i - 1]', stackFrames[0].id, 'repl'), '4');
  await assert.rejects(d.value('squares'), /there is no "squares" here/);
  assertStop(await d.go('stepOut'), { reason: 'step', name: 'Sums.main', line: 6 });
  assertStop(await d.go('next'), { line: 4 });
  assertStop(await d.go('next'), { line: 6 });
  assertStop(await d.go('stepIn'), { line: 16 });
});

test('disassembly, instruction breakpoints and steps by instruction', async t => {
  const d = await Debugger.load(t, 'dj/stack.dj', { target: 'dism', stopOnEntry: true });
  const entry = await d.begin();
  const { instructions } = await d.ask('disassemble', { memoryReference: entry.instructionPointerReference, instructionOffset: -2, instructionCount: 6 });
  assert.deepEqual(instructions.map(i => i.address), ['-1', '-1', '0x0', '0x1', '0x2', '0x3']);
  assert.match(instructions[2].instruction, /mov/);
  assert.equal(instructions[2].line, entry.line);
  assertStop(await d.go('next', { granularity: 'instruction' }), { instructionPointerReference: '0x1' });
  assertStop(await d.go('stepBack', { granularity: 'instruction' }), { instructionPointerReference: '0x0' });
  const { breakpoints } = await d.ask('setInstructionBreakpoints', { breakpoints: [{ instructionReference: '0x1', offset: 1 }, { instructionReference: '-1' }] });
  assert.deepEqual(breakpoints.map(b => b.verified), [true, false]);
  assertStop(await d.go('continue'), { reason: 'instruction breakpoint', instructionPointerReference: '0x2' });
});

test('objects open, and arrays come in pages', async t => {
  const d = await Debugger.load(t, 'Sums.java');
  await d.breakAt('Sums.java', { line: 10 });
  await d.begin();
  const { size, squares } = await d.open((await d.scope('Locals')).pair);
  assertStop(size, { value: '2', variablesReference: 0, evaluateName: 'pair.size' });
  assert.equal(squares.indexedVariables, 500);
  assert.deepEqual(await d.open(squares, { filter: 'named' }), {});
  const page = Object.values(await d.open(squares, { filter: 'indexed', start: 498, count: 100 }));
  assert.deepEqual(page.map(v => [v.evaluateName, v.value]), [['pair.squares[498]', '248004'], ['pair.squares[499]', '249001']]);
  assert.equal((await d.open(await d.ask('evaluate', { expression: 'pair', frameId: 1 }))).size.value, '2');
});

test('a run-time error stops, and going back from it repeats no output', async t => {
  const d = await Debugger.load(t, 'Sums.java');
  assertStop(await d.begin(), { reason: 'exception', line: 12 });
  assert.match((await d.ask('exceptionInfo')).description, /500/);
  assert.match(d.shown.stderr, /Sums.java:12: runtime error/);
  await d.breakAt('Sums.java', { line: 10 });
  assertStop(await d.go('reverseContinue'), { line: 10 });
  assertStop(await d.go('continue'), { reason: 'exception' });
  assertStop(await d.go('continue'), { reason: 'terminated' });
  assert.deepEqual([d.shown.stdout, d.exitCode], ['first\nsecond\n', 3]);
});

test('the filters choose which ends stop', async t => {
  const failing = await Debugger.load(t, 'Sums.java');
  await failing.ask('setExceptionBreakpoints', { filters: [] });
  assertStop(await failing.begin(), { reason: 'terminated' });
  const d = await Debugger.load(t, 'echo.mit', { input: 'Ada' });
  await d.ask('setExceptionBreakpoints', { filters: ['end'] });
  assertStop(await d.begin(), { description: 'Paused at the end of the program' });
  assert.equal(await d.value('name'), '"Ada"');
  assertStop(await d.go('continue'), { reason: 'terminated' });
});

test('a launch reports what is wrong', async t => {
  const d = await Debugger.open(t);
  fs.writeFileSync(d.path('wrong.dj'), 'main {\n  printNat(x);\n}\n');
  await assert.rejects(d.load('wrong.dj'), /does not compile: wrong.dj:2: /);
  assert.match(d.shown.stderr, /wrong.dj:2:12: error\[E0201\]/);
  await assert.rejects(d.load('Sums.java', { std: 'classic' }), /does not compile/);
  await assert.rejects(d.load('Sums.java', { target: 'dism' }), /dism/);
  await assert.rejects(d.load('echo.mit', { inputFile: 'minijava' }), /not an ordinary file/);
});

for (const noDebug of [false, true]) {
  test(`input comes from a file, with noDebug ${noDebug}`, async t => {
    const d = await Debugger.open(t);
    fs.writeFileSync(d.path('in.txt'), 'Zoë\nlast\n');
    await d.load('echo.mit', { inputFile: 'in.txt', noDebug });
    await d.begin();
    assert.equal(d.shown.stdout, 'name?\nhello Zoë\n[last]\n');
  });

  test(`input is typed in the console, with noDebug ${noDebug}`, async t => {
    const d = await Debugger.load(t, 'echo.mit', { noDebug });
    await d.ask('configurationDone');
    await d.untilAskedForInput();
    assert.equal(d.shown.stdout, 'name?\n');
    await d.ask('evaluate', { expression: 'Ada', context: 'repl' });
    await d.untilAskedForInput();
    await d.go('evaluate', { expression: '^D', context: 'repl' });
    assert.equal(d.shown.stdout, 'name?\nhello Ada\n[]\n');
  });

  test(`maxSteps ends an endless loop, with noDebug ${noDebug}`, async t => {
    const d = await Debugger.load(t, 'endless.mit', { maxSteps: 5000, noDebug });
    await d.ask('setExceptionBreakpoints', { filters: [] });
    await d.begin();
    assert.match(d.shown.stderr, /limit/);
    assert.equal(d.exitCode, 4);
  });

  test(`an endless loop can be restarted, terminated and left, with noDebug ${noDebug}`, async t => {
    const d = await Debugger.load(t, 'endless.mit', { noDebug });
    await d.ask('configurationDone');
    await d.untilShown('stdout', /started/);
    await d.ask('restart');
    await d.untilShown('stdout', /started\nstarted/);
    assertStop(await d.go('terminate'), { reason: 'terminated' });
    const [[status]] = await Promise.all([once(d._adapterProcess, 'exit'), d.disconnectRequest()]);
    assert.equal(status, 0);
  });
}

test('noDebug passes breakpoints and errors by', async t => {
  const d = await Debugger.load(t, 'Sums.java', { noDebug: true });
  await d.breakAt('Sums.java', { line: 6 });
  assertStop(await d.begin(), { reason: 'terminated' });
  assert.match(d.shown.stderr, /Sums.java:12/);
  assert.equal(d.exitCode, 3);
});

test('a wait for input can be paused, and what was typed is kept', async t => {
  const d = await Debugger.load(t, 'echo.mit');
  await d.ask('configurationDone');
  await d.untilAskedForInput();
  await d.ask('evaluate', { expression: 'Ada', context: 'repl' });
  await d.untilAskedForInput();
  assertStop(await d.go('pause'), { reason: 'pause' });
  assert.equal(await d.value('name', 1, 'repl'), '"Ada"');
  await d.go('reverseContinue');
  await d.ask('continue');
  await d.untilAskedForInput();
  await d.go('evaluate', { expression: 'more', context: 'repl' });
  assert.equal(d.shown.stdout, 'name?\nhello Ada\n[more]\n');
});

test('an endless loop can be paused, and given a breakpoint while it runs', async t => {
  const d = await Debugger.load(t, 'endless.mit');
  await d.ask('configurationDone');
  await d.untilShown('stdout', /started/);
  await assert.rejects(d.ask('stackTrace'), /is running/);
  assertStop(await d.go('pause'), { reason: 'pause' });
  assert.ok(Number(await d.value('n')) > 0);
  await d.ask('continue');
  assertStop(await d.go('setBreakpoints', { source: { path: d.path('endless.mit') }, breakpoints: [{ line: 4 }] }), { reason: 'breakpoint', line: 4 });
});

test('a restart compiles the edited file, and moves the breakpoints', async t => {
  const d = await Debugger.load(t, 'endless.mit');
  await d.breakAt('endless.mit', { line: 2 });
  await d.begin();
  fs.writeFileSync(d.path('endless.mit'), 'n = 7;\n\nprint(n);\n');
  const [[{ body }], stop] = await Promise.all([once(d, 'breakpoint'), d.go('restart')]);
  assert.deepEqual([body.breakpoint.line, stop.line, await d.value('n')], [3, 3, '7']);
});

test('an editor may count from 0, and write URIs', async t => {
  const d = await Debugger.open(t, { linesStartAt1: false, columnsStartAt1: false, pathFormat: 'uri' });
  const uri = pathToFileURL(d.path('echo.mit')).href;
  await d.load(uri);
  const { breakpoints } = await d.ask('setBreakpoints', { source: { path: uri }, breakpoints: [{ line: 0 }] });
  assertStop(breakpoints[0], { verified: true, line: 0 });
  assertStop(await d.begin(), { line: 0, column: 0, source: { name: 'echo.mit', path: uri } });
  assertStop(await d.go('next'), { line: 1 });
});
