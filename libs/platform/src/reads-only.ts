import { SetMetadata, type Type } from '@nestjs/common';

const KEY = 'tenkyo:reads-only';

/** Marks an app that writes nothing and uses no queue, and so can run on a read replica. */
export const ReadsOnly = () => SetMetadata(KEY, true);

export const readsOnly = (app: Type) => Reflect.hasMetadata(KEY, app);
