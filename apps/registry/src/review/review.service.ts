import { Injectable } from '@nestjs/common';
import { accept, type Actor, type Identity, nationalId, staffView, statusAfter } from '@tenkyo/model';
import { NationalFile } from '@tenkyo/store';
import { recordOf } from '../authorities/records.service';

/** Approval takes the record as the reviewer sees it: made of all its sources as they stand. */
export function approve(identity: Identity): void {
  identity.status = statusAfter('approve', { id: nationalId(identity.serial), status: identity.status });
  accept(identity.members);
}

@Injectable()
export class ReviewService {
  constructor(private readonly nationalFile: NationalFile) {}

  approve(actor: Actor, id: string, reason?: string) {
    return this.nationalFile.revise({ actor: actor.login, action: 'approve', reason }, async (revision) => {
      const identity = await recordOf(id, (serials) => revision.load(serials));
      approve(identity);
      await revision.flush();
      return { eventId: await revision.eventId(), ...staffView(identity) };
    });
  }
}
