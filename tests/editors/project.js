import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const fool = path.resolve(process.env.FOOL ?? path.join(root, 'bin/fool'));
export const extension = path.join(root, 'editors/vscode');
export const manifest = JSON.parse(fs.readFileSync(path.join(extension, 'package.json'), 'utf8'));

// The name has characters that a URI must escape.
export function temporaryFolder(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fool é#'));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}
