import assert from 'node:assert/strict';
import { register } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { Debugger } from './debugger.js';
import { fool, manifest } from './project.js';
import { editor, reset, window, workspace } from './vscode.js';

register('./vscode.js', import.meta.url);
const { activate, deactivate } = await import('../../editors/vscode/src/extension.js');

function start(settings = {}) {
  reset({ 'fool.path': fool, 'fool.std': 'default', ...settings });
  return activate({ subscriptions: [], extension: { packageJSON: manifest } });
}

async function open(fileName, languageId) {
  const document = { fileName, languageId };
  workspace.textDocuments.push(document);
  window.activeTextEditor = { document };
  await editor.opened(document);
  return document;
}

test('every command of the manifest is registered', async () => {
  await start();
  assert.deepEqual(Object.keys(editor.commands).sort(), manifest.contributes.commands.map(c => c.command).sort());
});

test('one server starts for the first file of ours, and again when a setting changes', async () => {
  await start();
  await open('A.java', 'java');
  assert.equal(editor.clients.length, 0);
  await Promise.all([open('a.dj', 'fool-dj'), open('a.mit', 'fool-mitscript')]);
  editor.settings['fool.std'] = 'classic';
  await editor.configured({ affectsConfiguration: section => section === 'fool' });
  assert.deepEqual(editor.clients.map(c => [c.options.initializationOptions.std, c.isRunning]), [['default', false], ['classic', true]]);
  const { server, options } = editor.clients[1];
  assert.deepEqual([server.command, server.args], [fool, ['lsp']]);
  assert.ok(options.documentSelector.every(({ language }) => language.startsWith('fool-')));
  await deactivate();
  assert.equal(editor.clients[1].isRunning, false);
});

test('a missing binary is reported once, with the setting to change', async () => {
  await start({ 'fool.path': path.join(fool, 'absent') });
  await open('a.dj', 'fool-dj');
  await open('b.dj', 'fool-dj');
  assert.equal(editor.errors.length, 1);
  assert.match(editor.errors[0], /Cannot find the program .*absent.*fool\.path/);
  assert.throws(() => editor.factory.createDebugAdapterDescriptor(), /fool\.path/);
});

test('a workspace cannot choose the binary', async t => {
  assert.equal(manifest.contributes.configuration.properties['fool.path'].scope, 'machine');
  const { PATH } = process.env;
  t.after(() => (process.env.PATH = PATH));
  const relative = path.relative('.', fool);
  for (const [setting, folder] of [[`./${relative}`, PATH], [path.basename(fool), path.dirname(relative)]]) {
    process.env.PATH = folder;
    await start({ 'fool.path': setting });
    assert.throws(() => editor.factory.createDebugAdapterDescriptor(), /Cannot find/);
  }
  process.env.PATH = path.dirname(fool);
  assert.deepEqual({ ...editor.factory.createDebugAdapterDescriptor() }, { command: fool, args: ['dap'] });
});

test('.java files are left alone until they are asked for', async () => {
  const claimed = manifest.contributes.languages.flatMap(language => language.extensions);
  assert.deepEqual(['.java', '.asm', '.mj'].filter(extension => claimed.includes(extension)), ['.mj']);
  await start({ 'files.associations': { '*.h': 'c' } });
  const document = await open('A.java', 'java');
  assert.throws(() => editor.provider.resolveDebugConfiguration(undefined, {}), /Treat .java Files as MiniJava/);
  await editor.commands['fool.useMiniJava']();
  assert.deepEqual(editor.settings['files.associations'], { '*.h': 'c', '*.java': 'fool-minijava' });
  await editor.commands['fool.useJava']();
  assert.deepEqual(editor.settings['files.associations'], { '*.h': 'c' });
  workspace.workspaceFolders = undefined;
  await editor.commands['fool.useMiniJava']();
  assert.equal(document.languageId, 'fool-minijava');
});

const launches = [
  ['fool/lists.fool', 'fool', 'fool/lists.fool'], ['answer/Main.jack', 'jack', 'answer'],
  ['minijava/Shapes.java', 'minijava', 'minijava/Shapes.java'], ['minijava/bank/Account.java', 'minijava', 'minijava/bank'],
];
for (const [file, language, program] of launches) {
  test(`F5 on ${file} launches ${program}`, async t => {
    const d = await Debugger.open(t);
    await start();
    await open(d.path(file), `fool-${language}`);
    const configuration = editor.provider.resolveDebugConfiguration(undefined, { noDebug: true });
    assert.deepEqual([configuration.type, configuration.program, configuration.noDebug], ['fool', d.path(program), true]);
    await d.launchRequest(configuration);
    await d.begin();
    assert.equal(d.exitCode, 0);
  });
}

test('a launch.json keeps what it says', async () => {
  await start();
  const configuration = editor.provider.resolveDebugConfiguration({ uri: { fsPath: '/course' } }, { program: 'bank', std: 'classic' });
  assert.deepEqual(configuration, { cwd: '/course', program: 'bank', std: 'classic' });
});
