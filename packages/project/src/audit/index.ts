export { auditFiles } from './files.ts';
export type { AuditFinding, AuditReport, ShippedFile } from './files.ts';
export { findFilesToAudit, listFiles } from './list.ts';
