// Lets `npm start` and `npm test` work on a fresh clone. Installing also builds, through the `prepare` script.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/esbuild')) execSync('npm ci --include=dev --no-audit --no-fund', { stdio: [0, 2, 2] });
