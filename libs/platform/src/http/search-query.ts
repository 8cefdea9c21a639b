import { entityTypes, text } from '@tenkyo/model';
import { z } from 'zod';
import { paging } from './paging';

/** A name search, the same for the public and for staff. */
export const searchQuerySchema = z.object({
  q: text(500).describe('A name in kanji, kana or romaji, or the start of one'),
  type: z.enum(entityTypes).optional(),
  ...paging(z.tuple([z.int32().min(0), z.string().regex(/^[^\0]*$/), z.int32()])),
});

export type SearchQuery = z.infer<typeof searchQuerySchema>;
