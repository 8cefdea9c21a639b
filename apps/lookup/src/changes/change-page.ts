import { nameFormSchema } from '@tenkyo/model';
import { changeKinds } from '@tenkyo/store';
import { z } from 'zod';

const changeSchema = z.object({
  cursor: z.string(),
  at: z.iso.datetime(),
  type: z.enum(changeKinds),
  id: z.string(),
  heading: nameFormSchema.optional().describe('The heading that the record has today, if it is still approved'),
  successors: z.array(z.string()).optional(),
});

export const changePageSchema = z.object({
  items: z.array(changeSchema),
  next: z.string().nullable().describe('Null once a page is empty'),
  cursor: z.string().describe('Where to go on from, now or later'),
});

export type ChangePage = z.infer<typeof changePageSchema>;
