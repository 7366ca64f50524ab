import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSourceFile } from '#review-folder';
import { parseLastRun, type LastRun, type LedgerCheck } from '#verification';
import { WrongCall } from '../output.js';
import { packageFile } from '../package-files.js';

const OWNER_ONLY = 0o600;

/** What a verification needs in order to go on from the state in a file, which may not exist yet. */
export function keepingIn(file: string): NonNullable<LedgerCheck['keeping']> {
  // Said now, and not after the work that it would have kept.
  if (!existsSync(dirname(file)))
    throw new WrongCall(`--state: there is no folder ${dirname(file)}.`);
  const verifier = verifierEdition();
  if (!existsSync(file)) return { verifier, last: undefined };
  const text = Buffer.from(readSourceFile(file).bytes).toString();
  return { verifier, last: parseLastRun(text, file) };
}

/** Replaces the file in one step, so that an interrupted run leaves the earlier state whole. */
export function saveState(file: string, state: LastRun): void {
  const draft = `${file}.${process.pid}.new`;
  writeFileSync(draft, `${JSON.stringify(state, null, 2)}\n`, { mode: OWNER_ONLY, flush: true });
  renameSync(draft, file);
}

/** The release, and a digest of its methods and rules: two builds of one release may differ. */
function verifierEdition(): string {
  const manifest = readFileSync(packageFile('package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  const folder = packageFile('dist/libs');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const hash = createHash('sha256');
  for (const name of names.filter((each) => each.endsWith('.js')).sort()) {
    hash.update(readFileSync(join(folder, name)));
  }
  return `${version} ${hash.digest('hex')}`;
}
