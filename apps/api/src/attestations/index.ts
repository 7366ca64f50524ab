// Witnesses and time-stamp authorities that vouch for the ledger's checkpoints.
export { Attestations, attestationShape } from './attestations.js';
export { AttestationsModule } from './attestations.module.js';
export { Attester } from './attester.js';
