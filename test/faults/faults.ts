import type { Dice } from '../support/dice';
import type { Deployment } from './deployment';
import { Gate } from './gate';

type Fault = (hub: Deployment, gate: Gate, worker: string) => Promise<void>;

/** Each ends with everything running again, as a supervisor would see to. Nothing else is done to help. */
export const faults = {
  async 'kill the worker'(hub, gate, worker) {
    await hub.apps.get(worker).process.stop('SIGKILL');
    await gate.letOnePass();
    await hub.startApp(worker);
  },
  'empty Redis': (hub) => hub.emptyRedis(),
  async 'kill Redis'(hub) {
    await hub.killRedis();
    await hub.startRedis();
  },
  async 'kill PostgreSQL'(hub) {
    await hub.postgres.kill();
    await hub.postgres.start();
  },
} satisfies Record<string, Fault>;

export interface Stage {
  /** A table that each of its transactions writes. */
  writes: string;
  /** The most transactions that commit before the first fault. The work must take more than that. */
  headStart: number;
  begin(): Promise<unknown>;
  hasEnded(): Promise<boolean>;
}

/** Strikes a stage of work with every fault, and gives those that found it under way. */
export async function disturb(hub: Deployment, dice: Dice, stage: Stage): Promise<string[]> {
  const order: (keyof typeof faults)[] = [];
  for (const name of ['kill the worker', 'empty Redis', 'kill Redis'] as const) {
    order.splice(dice.roll(order.length + 1), 0, name);
  }
  const gate = await Gate.shut(hub, stage.writes);
  const struck = [];
  try {
    await stage.begin();
    for (let passes = 1 + dice.roll(stage.headStart); passes > 0 && stage.headStart > 0; passes--) {
      await gate.halted(stage.hasEnded);
      await gate.letOnePass();
    }
    // The gate goes down with PostgreSQL, so that comes last.
    for (const name of [...order, 'kill PostgreSQL'] as const) {
      const worker = await gate.halted(stage.hasEnded);
      if (!worker) break;
      await faults[name](hub, gate, worker);
      struck.push(name);
    }
  } finally {
    await gate.open();
  }
  return struck;
}
