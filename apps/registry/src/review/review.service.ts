import { Injectable } from '@nestjs/common';
import {
  accept,
  type Actor,
  type Identity,
  labelled,
  liveMembers,
  may,
  pin,
  Refusal,
  staffView,
  statusAfter,
} from '@tenkyo/model';
import { addMessage, clearFlags, markPending } from '@tenkyo/store';
import { Acting, sourceIdsOf } from '../authorities/acting';
import { belongsTo } from '../authorities/editing.service';

/** Approval takes the record as the reviewer sees it: made of all its sources as they stand. */
export function approve(identity: Identity): void {
  identity.status = statusAfter('approve', labelled(identity));
  accept(identity.members);
}

export type Decision = 'approve' | 'return' | 'resubmit' | 'reject' | 'withdraw';

@Injectable()
export class ReviewService {
  constructor(private readonly acting: Acting) {}

  /** Moves a record to another status. A rejected or withdrawn record keeps its sources, which excludes them for good. */
  decide(actor: Actor, action: Decision, id: string, reason?: string) {
    return this.acting.on({ actor, action, id, reason }, async (identity, { session }) => {
      const { serial, status: was } = identity;
      if (!may(actor, 'review') && !belongsTo(identity, actor)) {
        throw new Refusal('forbidden', `${id} is not a record of ${actor.participant}.`);
      }
      if (action === 'approve') approve(identity);
      else identity.status = statusAfter(action, labelled(identity));
      if (action === 'approve') await clearFlags(session, sourceIdsOf(identity), ['source-changed', 'source-deleted']);
      if (action === 'reject' || action === 'withdraw') identity.reason = reason;
      if (action === 'return') pin(identity);
      if (reason && (action === 'return' || action === 'resubmit')) {
        await addMessage(session, {
          serial,
          kind: action === 'return' ? 'question' : 'answer',
          author: actor.login,
          text: reason,
        });
      }
      return {
        undo: { kind: 'status', serial, was, now: identity.status, sources: sourceIdsOf(identity) },
        report: () => staffView(identity),
      };
    });
  }

  /** Answers a record's flags: its links stand, and it either takes what its sources say now or stays as it is. */
  reconfirm(actor: Actor, id: string, { reason, follow }: { reason: string; follow: boolean }) {
    return this.acting.on({ actor, action: 'reconfirm', id, reason }, async (identity, { session }) => {
      if (identity.status !== 'approved')
        throw new Refusal('conflict', `Cannot reconfirm ${id}: it is ${identity.status}.`);
      if (follow && liveMembers(identity).length === 0) {
        throw new Refusal(
          'conflict',
          `All sources of ${id} are deleted; withdraw it, or keep it with "follow": false.`,
        );
      }
      if (follow) accept(identity.members);
      pin(identity);
      await clearFlags(session, sourceIdsOf(identity));
      await markPending(session, sourceIdsOf(identity));
      return { report: () => staffView(identity) };
    });
  }
}
