import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { findBinary } from './binary.js';

// Server is `fool lsp`. It is started only once a file in one of the languages is open.
export class Server {
  #languages;
  #client;
  #hasTried = false; // so that a missing binary is reported once, and not for each file
  #lastChange = Promise.resolve();

  constructor(languages) {
    this.#languages = languages;
  }

  startIfNeeded() {
    return this.#inTurn(async () => {
      if (this.#hasTried || !vscode.workspace.textDocuments.some(document => this.#languages.includes(document.languageId))) return;
      this.#hasTried = true;
      const client = this.#newClient(findBinary());
      await client.start();
      this.#client = client;
    });
  }

  stop() {
    return this.#inTurn(async () => {
      const client = this.#client;
      this.#client = undefined;
      this.#hasTried = false;
      await client?.dispose();
    });
  }

  restart() {
    this.stop();
    return this.startIfNeeded();
  }

  #newClient(command) {
    return new LanguageClient('fool', 'fool', { command, args: ['lsp'], transport: TransportKind.stdio }, {
      documentSelector: this.#languages.flatMap(language => ['file', 'untitled'].map(scheme => ({ language, scheme }))),
      initializationOptions: { std: vscode.workspace.getConfiguration('fool').get('std') },
    });
  }

  // A client cannot be stopped while it starts, so each change waits for the one before.
  #inTurn(change) {
    this.#lastChange = this.#lastChange.then(change).catch(error => void report(error));
    return this.#lastChange;
  }
}

async function report(error) {
  if (await vscode.window.showErrorMessage(error.message, 'Open Settings')) {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'fool.path');
  }
}
