// These look at dist/fool.vsix, which `make vsix` writes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { fool, root } from './project.js';

const require = createRequire(import.meta.url);
const archive = unzipSync(fs.readFileSync(path.join(root, 'dist/fool.vsix')));
const packed = name => strFromU8(archive[path.posix.join('extension', name)] ?? assert.fail(`${name} is not in the package`));
const { main, contributes } = JSON.parse(packed('package.json'));

await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')).buffer);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async scope => JSON.parse(packed(contributes.grammars.find(grammar => grammar.scopeName === scope).path)),
});

// Returns each piece of a text with its innermost scope, and whether a comment or a string is left open.
async function colour(language, text) {
  const grammar = await registry.loadGrammar(contributes.grammars.find(g => g.language === language).scopeName);
  const pieces = [];
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    pieces.push(...tokens.map(token => ({ text: line.slice(token.startIndex, token.endIndex), scope: token.scopes.at(-1) })));
    state = ruleStack;
  }
  return { pieces, isOpen: state.depth > 1 };
}

test('the package holds what its manifest names, and the licences of what it bundles', () => {
  for (const { configuration } of contributes.languages) assert.ok(JSON.parse(packed(configuration)).comments.lineComment);
  assert.deepEqual(contributes.grammars.map(grammar => grammar.language), contributes.languages.map(language => language.id));
  for (const grammar of contributes.grammars) assert.equal(JSON.parse(packed(grammar.path)).scopeName, grammar.scopeName);
  assert.match(packed('out/third-party-licences.txt'), /== vscode-languageclient/);
});

test('the bundle loads with nothing but vscode and the modules of Node', () => {
  const classes = new Proxy({}, { get: () => class {} });
  const module = { exports: {} };
  const allowed = name => (name === 'vscode' ? classes : require(`node:${name.replace('node:', '')}`));
  new Function('module', 'exports', 'require', packed(main))(module, module.exports, allowed);
  assert.deepEqual(Object.keys(module.exports).sort(), ['activate', 'deactivate']);
});

test('the languages are those of fool', () => {
  const names = execFileSync(fool, ['help', 'run'], { encoding: 'utf8' }).match(/whatever the extension: (.*)/)[1].split(', ');
  assert.deepEqual(contributes.languages.map(language => language.id), names.map(name => `fool-${name}`));
});

const samples = {
  minijava: ['if (c == \'"\') return f("a\\n//", 12); /* int */', { if: 'keyword', return: 'keyword', f: 'entity', '\\n': 'constant', '//': 'string', 12: 'constant', ' int ': 'comment' }],
  fool: ['let fun iffy:int() 1; in null // x', { let: 'keyword', iffy: 'entity', int: 'storage', null: 'constant', '// x': 'comment' }],
  dj: ['main { nat n1; printNat(2); }', { main: 'keyword', nat: 'storage', 2: 'constant', ' n1; ': 'source' }],
  mitscript: ['f = fun() { return "a\nb" + None; };', { fun: 'keyword', b: 'string', None: 'constant' }],
  jack: ['/** a\nlet */ do Output.println();', { 'let ': 'comment', do: 'keyword', Output: 'entity' }],
  svm: ['.entry A.main\ntop: push 1 add ; x', { '.entry': 'keyword', ' A.main': 'source', top: 'entity', push: 'keyword', add: 'keyword', '; x': 'comment' }],
  piglet: ['L1 MOVE TEMP 20 0', { L1: 'entity', MOVE: 'keyword', TEMP: 'storage', 20: 'constant' }],
  dism: ['#1a: jmp 0 #1a ; x', { '#1a': 'entity', jmp: 'keyword', '; x': 'comment' }],
  vm: ['if-goto END\npush local 0\ncall Math.add 2', { 'if-goto': 'keyword', local: 'storage', 'Math.add': 'entity' }],
  mitbc: ['constants = [None] load_const 0', { constants: 'storage', None: 'constant', load_const: 'keyword' }],
  tst: ['output-list RAM[0]%D1.6.1;', { 'output-list': 'keyword', '%D1.6.1': 'constant' }],
};
const programs = ['examples', 'tests/programs/tst/calls'].flatMap(folder =>
  fs.readdirSync(path.join(root, folder), { recursive: true }).map(name => path.join(root, folder, name)));

for (const { id, extensions } of contributes.languages) {
  test(`${id} is coloured`, async () => {
    const [sample, kinds] = samples[id.replace('fool-', '')];
    const { pieces } = await colour(id, sample);
    for (const [text, kind] of Object.entries(kinds)) assert.equal(pieces.find(piece => piece.text === text)?.scope.split('.')[0], kind, text);

    const taken = [...extensions, { 'fool-minijava': '.java', 'fool-svm': '.asm' }[id]];
    const files = programs.filter(file => taken.includes(path.extname(file)));
    assert.ok(files.length > 0);
    for (const file of files) {
      const { pieces, isOpen } = await colour(id, fs.readFileSync(file, 'utf8'));
      assert.ok(!isOpen && pieces.some(piece => piece.scope.startsWith('keyword')), file);
      for (const { text, scope } of pieces) if (text.includes('expect: ')) assert.match(scope, /^comment/, file);
    }
  });
}
