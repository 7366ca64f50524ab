import { SOURCE_OF_IMPORT, SWC_OPTIONS } from './test/support/sources.js';

const sources = [...SOURCE_OF_IMPORT].map(([name, source]) => [`^${name}$`, source]);

/** These start, kill and restart processes and servers, which is slow. `npm run test:processes` runs them. */
export const PROCESS_SPECS = [
  'libs/embedded-postgres/test/embedded-postgres.spec.ts',
  'libs/ledger/test/kurrent-faults.spec.ts',
  'test/api/webhooks.spec.ts',
  'test/cli/instances.spec.ts',
  'test/cli/light-start.spec.ts',
  'test/cli/own-program.spec.ts',
  'test/cli/restores.spec.ts',
  'test/cli/service.spec.ts',
  'test/cli/storage.spec.ts',
  'test/cli/tutorial.spec.ts',
  'test/cli/witness.spec.ts',
].map((path) => `<rootDir>/${path}`);

export default {
  testMatch: ['<rootDir>/{apps,libs,test}/**/*.spec.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.rateledger'],
  testPathIgnorePatterns: ['<rootDir>/test/(office|browser|servers)/', ...PROCESS_SPECS],
  testTimeout: 120_000,
  maxWorkers: 3,
  // A worker saves V8's compiled code, or its coverage, as it exits. Jest allows half a second.
  workerGracefulExitTimeout: 10_000,
  testRunner: '<rootDir>/test/support/runner.js',
  testSequencer: '<rootDir>/test/support/longest-first.js',
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  setupFilesAfterEnv: ['<rootDir>/test/support/around-each-spec.ts'],

  // For Jest's own module loader, which the runner leaves in charge under --watch and --coverage.
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { ...Object.fromEntries(sources), '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', SWC_OPTIONS] },
};
