import { sql } from '../sql';

/** The statuses for which `isLive` holds, as a list for `IN`. */
export const live = sql`('provisional', 'returned', 'approved')`;
