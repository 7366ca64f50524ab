// The trail of events, and what each one changed.
export { GetAudit } from './audit-report.query.js';
export { AuditModule } from './audit.module.js';
export { eventsQuery } from './list-events.query.js';
export { ListEvents } from './list-events.query.js';
