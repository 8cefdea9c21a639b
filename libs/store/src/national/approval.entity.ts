import type { EntityType } from '@tenkyo/model';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

export interface ApprovalFilter {
  participantId?: number;
  type?: EntityType;
  /** A record with a candidate at least this probable is passed over. */
  duplicateThreshold: number;
}

/** A bulk approval. It walks the serial numbers, and its position commits with each batch, so it can resume. */
@Entity('approval')
export class Approval {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') actor!: string;
  @Column('text') reason!: string;
  @Column('json') filter!: ApprovalFilter;
  /** Records that arrive after it was asked for are not its business. */
  @Column('int', { name: 'last_serial' }) lastSerial!: number;
  @Column('int') position!: number;
  @Column('int') approved!: number;
  @Column('int', { name: 'passed_over' }) passedOver!: number;
  @Column('bool') done!: boolean;
}
