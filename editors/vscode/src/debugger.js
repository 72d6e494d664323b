import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { findBinary } from './binary.js';

// Tells a folder that is one program from a folder of separate ones.
function isOneProgram(folder, language, std) {
  const names = fs.readdirSync(folder, { withFileTypes: true }).filter(entry => entry.isFile()).map(entry => entry.name);
  const hasMain = name => /\.(java|mj)$/i.test(name) && /\bvoid\s+main\s*\(/.test(fs.readFileSync(path.join(folder, name), 'utf8'));
  if (language === 'minijava') return std !== 'classic' && names.filter(hasMain).length === 1;
  return language === 'jack' || (language === 'vm' && (names.includes('Main.vm') || names.includes('Sys.vm')));
}

function launchOfActiveFile(languages, std) {
  const document = vscode.window.activeTextEditor?.document;
  if (!languages.includes(document?.languageId)) {
    throw new Error('Open a program in one of fool\'s languages. For a .java file, first run "fool: Treat .java Files as MiniJava".');
  }
  if (document.isUntitled) throw new Error('Save the program before you debug it.');
  const lang = document.languageId.replace('fool-', '');
  const folder = path.dirname(document.fileName);
  const program = isOneProgram(folder, lang, std) ? folder : document.fileName;
  return { type: 'fool', request: 'launch', name: path.basename(program), program, lang, internalConsoleOptions: 'openOnSessionStart' };
}

export function registerDebugger(languages) {
  return [
    vscode.debug.registerDebugConfigurationProvider('fool', {
      // With no launch.json, F5 brings a configuration that names no program.
      resolveDebugConfiguration(folder, configuration) {
        const std = configuration.std ?? vscode.workspace.getConfiguration('fool').get('std');
        return { cwd: folder?.uri.fsPath, std, ...(configuration.program ? {} : launchOfActiveFile(languages, std)), ...configuration };
      },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory('fool', {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(findBinary(), ['dap']),
    }),
  ];
}
