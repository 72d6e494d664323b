import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

// A relative path is never tried, since it could lead to a program that came with the workspace.
function candidates(setting) {
  const named = setting.replace(/^~(?=[/\\])/, () => os.homedir());
  const isBare = path.basename(named) === named;
  const places = isBare ? (process.env.PATH ?? '').split(path.delimiter).map(folder => path.join(folder, named)) : [named];
  return places.filter(place => path.isAbsolute(place)).flatMap(place => (process.platform === 'win32' ? [`${place}.exe`, place] : [place]));
}

// Returns the absolute path of fool, or throws what to tell the user. The manifest lets no workspace set fool.path.
export function findBinary() {
  const setting = vscode.workspace.getConfiguration('fool').get('path') || 'fool';
  const found = candidates(setting).find(isProgram);
  if (!found) throw new Error(`Cannot find the program "${setting}". Put fool on your PATH, or give its full path in the setting fool.path.`);
  return found;
}
