import { z } from 'zod';
import { descriptionSchema, nameFormSchema } from './description';

export const statuses = ['provisional', 'returned', 'approved', 'rejected', 'withdrawn', 'merged', 'split'] as const;
export type Status = (typeof statuses)[number];

const sourceSchema = z.strictObject({
  participant: z.string(),
  localId: z.string(),
  heading: nameFormSchema.optional().describe("The participant's own form, unless it keeps that from the public"),
});

/** One identity in the national file, as the APIs and exports show it. */
export const nationalRecordSchema = z.strictObject({
  id: z.string(),
  status: z.enum(statuses),
  version: z.int(),
  ...descriptionSchema.shape,
  sources: z.array(sourceSchema),
});

export type Source = z.infer<typeof sourceSchema>;
export type NationalRecord = z.infer<typeof nationalRecordSchema>;
