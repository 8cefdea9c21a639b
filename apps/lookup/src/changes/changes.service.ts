import { Injectable } from '@nestjs/common';
import { nationalId } from '@tenkyo/model';
import { Settings } from '@tenkyo/platform';
import { type Change, ChangeFeed } from '@tenkyo/store';
import { z } from 'zod';
import { writeAtom } from './atom';
import type { ChangePage } from './change-page';

export const changesQuerySchema = z.object({
  cursor: z
    .string()
    .regex(/^\d{1,15}$/, 'must be the cursor of a change, a page or a dump')
    .optional()
    .describe('Changes after this one. Without it JSON begins at the first change and Atom shows the latest'),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});
export type ChangesQuery = z.infer<typeof changesQuerySchema>;

function shown({ position, at, serial, kind, successors, heading }: Change): ChangePage['items'][number] {
  return {
    cursor: String(position),
    at: at.toISOString(),
    type: kind,
    id: nationalId(serial),
    ...(heading && { heading }),
    ...(successors.length > 0 && { successors: successors.map(nationalId) }),
  };
}

@Injectable()
export class ChangesService {
  constructor(
    private readonly feed: ChangeFeed,
    private readonly settings: Settings,
  ) {}

  async list({ cursor = '0', limit }: ChangesQuery): Promise<ChangePage> {
    const items = (await this.feed.read(Number(cursor), limit)).map(shown);
    const next = items.at(-1)?.cursor;
    return { items, next: next ?? null, cursor: next ?? cursor };
  }

  async atom({ cursor, limit }: ChangesQuery): Promise<string> {
    const changes = await this.feed.read(cursor === undefined ? 'latest' : Number(cursor), limit);
    const hub = { ...(await this.feed.hub()), baseUrl: this.settings.baseUrl };
    return writeAtom(hub, changes.map(shown), { cursor, limit });
  }
}
