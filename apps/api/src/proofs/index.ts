// Checkpoints, proofs, evidence packs and verification.
export { LedgerAffairs } from './ledger-affairs.js';
export { ledgerSource } from './ledger-source.js';
export { Opening } from './opening.js';
export { ProofsModule } from './proofs.module.js';
export { Tree } from './tree.js';
export { GetEvidence } from './evidence.query.js';
export { checkShape, LastChecks } from './last-checks.js';
