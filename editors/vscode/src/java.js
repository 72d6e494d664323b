import * as vscode from 'vscode';

// A .java file is Java's until the user asks. To ask is to associate such files with MiniJava in this workspace.
async function associate(language) {
  const files = vscode.workspace.getConfiguration('files');
  const associations = { ...files.inspect('associations').workspaceValue, '*.java': language };
  await files.update('associations', associations, vscode.ConfigurationTarget.Workspace);
}

function useMiniJava() {
  if (vscode.workspace.workspaceFolders) return associate('fool-minijava');
  return setLanguageOfOpenFiles('java', 'fool-minijava');
}

function useJava() {
  if (vscode.workspace.workspaceFolders) return associate(undefined);
  return setLanguageOfOpenFiles('fool-minijava', 'java');
}

// With no folder open there is nowhere to keep a setting.
function setLanguageOfOpenFiles(from, to) {
  const documents = vscode.workspace.textDocuments.filter(document => document.languageId === from && document.fileName.endsWith('.java'));
  return Promise.all(documents.map(document => vscode.languages.setTextDocumentLanguage(document, to)));
}

export function registerJava() {
  return [vscode.commands.registerCommand('fool.useMiniJava', useMiniJava), vscode.commands.registerCommand('fool.useJava', useJava)];
}
