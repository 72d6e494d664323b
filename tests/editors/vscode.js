// A stand-in for the modules `vscode` and `vscode-languageclient`, which records what the extension asks of them.

export const editor = {};

export function reset(settings) {
  Object.assign(editor, { settings, commands: {}, errors: [], clients: [] });
  Object.assign(workspace, { textDocuments: [], workspaceFolders: [{}] });
  window.activeTextEditor = undefined;
}

export const workspace = {
  getConfiguration: section => ({
    get: name => editor.settings[`${section}.${name}`],
    inspect: name => ({ workspaceValue: editor.settings[`${section}.${name}`] }),
    update: async (name, value) => (editor.settings[`${section}.${name}`] = JSON.parse(JSON.stringify(value))),
  }),
  onDidOpenTextDocument: listener => (editor.opened = listener),
  onDidChangeConfiguration: listener => (editor.configured = listener),
};
export const window = { showErrorMessage: async message => void editor.errors.push(message) };
export const commands = { registerCommand: (name, action) => (editor.commands[name] = action) };
export const languages = { setTextDocumentLanguage: async (document, language) => (document.languageId = language) };
export const debug = {
  registerDebugConfigurationProvider: (_type, provider) => (editor.provider = provider),
  registerDebugAdapterDescriptorFactory: (_type, factory) => (editor.factory = factory),
};
export const ConfigurationTarget = { Workspace: 2 };
export const TransportKind = { stdio: 0 };

export class DebugAdapterExecutable {
  constructor(command, args) {
    Object.assign(this, { command, args });
  }
}

export class LanguageClient {
  constructor(_id, _name, server, options) {
    editor.clients.push(Object.assign(this, { server, options }));
  }

  async start() {
    this.isRunning = true;
  }

  async dispose() {
    this.isRunning = false;
  }
}

// This is a hook of Node's, which leads imports of both modules to this file.
export function resolve(specifier, context, next) {
  return next(specifier.startsWith('vscode') ? import.meta.url : specifier, context);
}
