export * from './access/access.service';
export * from './participants/participant-input';
export * from './participants/participants.service';
export * from './participants/runs.service';
export * from './participants/status.service';
export * from './registry.module';
export * from './review/bulk-approval.service';
export * from './review/queue.service';
