// Exits 0 if dist/ is newer than all that it is made from. An install from git runs `prepare` twice, and one build is enough.
import { readdirSync, statSync } from 'node:fs';

const FOLDERS = ['bin', 'grammar', 'scripts', 'src'];
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const below = (folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`);

// The build writes this last, and for one version of Node.
const builtAt = changedAt(`dist/cli-${process.version}-${process.platform}-${process.arch}.v8`);
const sources = ['package.json', ...FOLDERS, ...FOLDERS.flatMap(below)];
process.exitCode = sources.every((file) => changedAt(file) < builtAt) ? 0 : 1;
