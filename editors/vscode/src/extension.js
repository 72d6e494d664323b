import * as vscode from 'vscode';
import { registerDebugger } from './debugger.js';
import { registerJava } from './java.js';
import { Server } from './server.js';

let server;

export async function activate(context) {
  const languages = context.extension.packageJSON.contributes.languages.map(language => language.id);
  server = new Server(languages);
  context.subscriptions.push(
    ...registerDebugger(languages),
    ...registerJava(),
    vscode.commands.registerCommand('fool.restartServer', () => server.restart()),
    vscode.workspace.onDidOpenTextDocument(() => server.startIfNeeded()),
    vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('fool') && server.restart()),
  );
  await server.startIfNeeded();
}

export function deactivate() {
  return server?.stop();
}
