// Signed messages that tell other systems of proposals, decisions, objections and rates.
export { WebhooksModule } from './webhooks.module.js';
