// Installs the packages, unless those of the present lock file are there already.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  execSync('npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund', { stdio: 'inherit' });
}
