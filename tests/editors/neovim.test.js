import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { fileURLToPath } from 'node:url';
import { fool, root, temporaryFolder } from './project.js';

const java = {
  'Box.java': 'class Box { int size; void grow() { } }\n',
  'Main.java': ['class Main {', 'public static void main(String[] a) {', 'Box box = new Box();', 'System.out.println("😀é" + box.sise);', '}', '}', ''].join('\r\n'),
};

// For each other language: a file, its text, a word in it, and what hovering over that must say.
const others = [
  ['a.fool', 'let var n:int = 1; in print(n + 1);', 'n + 1', /n:int/],
  ['a.dj', 'class A extends Object { nat f() { 1; } } main { (new A()).f(); }', 'f();', /slot 0/],
  ['a.mit', 'twice = fun(x) { return x + x; }; print(twice(1));', 'twice(1)', /twice = fun\(x\)/],
  ['game/Main.jack', 'class Main { function void main() { var int n; let n = 1; return; } }', 'n = 1', /local 0/],
  ['a.svm', '.format 1\n.entry main\n.function main() void\nnull\npop\nret', 'pop', /Drop the top value/],
  ['classic.svm', 'push 1\nprint\nhalt', 'halt', /Ends the run/],
  ['a.pg', 'MAIN PRINT 1 END', 'PRINT', /Prints a number/],
  ['a.dism', 'hlt 0', 'hlt', /Ends the run/],
  ['machine/Main.vm', 'function Main.main 0\npush constant 0\nreturn', 'push', /Pushes a word/],
  ['a.mitbc', fs.readFileSync(path.join(root, 'examples/mitbc/counter.mitbc'), 'utf8'), 'alloc_closure', /pushes a closure/],
  ['machine/a.tst', 'load Main.vm, vmstep;', 'vmstep', /Runs one command/],
];

test('Neovim, set up as the manual says, gets every service of the server', (t) => {
  const folder = temporaryFolder(t);
  for (const [name, text] of [...Object.entries(java), ...others]) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  const env = {
    ...process.env, FOOL: fool, XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder, WORDS: JSON.stringify(Object.fromEntries(others.map(([name, , word]) => [name, word]))),
    SETUP: path.join(root, 'editors/neovim/fool.lua'), SCRIPT: fileURLToPath(new URL('neovim.lua', import.meta.url)),
  };
  const commands = ['lua vim.g.fool_path, vim.g.fool_java = vim.env.FOOL, true', 'lua dofile(vim.env.SETUP)', 'lua dofile(vim.env.SCRIPT)', 'cquit'];
  execFileSync('nvim', ['--headless', '--clean', '-n', ...commands.flatMap((command) => ['-c', command])], { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });

  const seen = JSON.parse(fs.readFileSync(path.join(folder, 'seen.json'), 'utf8'));
  assert.equal(seen.failure, undefined);
  assert.deepEqual(seen.mistake, [{ code: 'E0203', text: 'sise' }]);
  assert.equal(seen.hover, '```\nint Box.size\n```\nIt is at offset 1 in the object.');
  assert.equal(fileURLToPath(seen.definition), path.join(fs.realpathSync(folder), 'Box.java'));
  assert.equal(seen.references, 2);
  assert.deepEqual(seen.renamed, ['System.out.println("😀é" + box.größe);', 'class Box { int größe; void grow() { } }']);
  assert.deepEqual(seen.members.slice(0, 2), ['größe', 'grow']);
  assert.deepEqual(seen.outline, ['Main']);
  assert.deepEqual(seen.colours.slice(0, 10), [0, 0, 5, 0, 0, 0, 6, 4, 4, 1]);
  for (const [name, , , wanted] of others) assert.match(seen.hovers[name], wanted);
});
