import { Injectable } from '@nestjs/common';
import { Refusal } from '@tenkyo/model';
import { type Feed, probeFeed } from '@tenkyo/oai-pmh';
import { Lifetime, Settings } from '@tenkyo/platform';
import { type Participant, type ParticipantFields, ParticipantRepository, type Run } from '@tenkyo/store';
import type { NewParticipant, ParticipantChange } from './participant-input';

/** A trusted file supplies the heading before any other, unless priorities say otherwise. */
const INDEPENDENT_PRIORITY = 10;

const changed = <Value>(given: Value | null | undefined, present: Value | null | undefined) =>
  (given === undefined ? present : given) ?? undefined;

/** A participant as the API and the command line show it. Credentials are never shown. */
export function participantView(participant: Participant) {
  const { id, state, feed, reading, checkpoint, harvestAt, size, ...settings } = participant;
  const { url, credentials, ...list } = feed ?? {};
  const authentication = credentials && Object.keys(credentials)[0];
  return {
    ...settings,
    ...reading,
    paused: state === 'paused',
    oai: url ?? null,
    ...list,
    authentication,
    records: size,
  };
}

/** Moves a password out of an address, since addresses are shown and logged. */
function partCredentials(address: string): Pick<Feed, 'url' | 'credentials'> {
  const url = new URL(address);
  if (!url.username) return { url: address };
  const basic = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
  Object.assign(url, { username: '', password: '' });
  return { url: url.href, credentials: { basic } };
}

@Injectable()
export class ParticipantsService {
  constructor(
    private readonly participants: ParticipantRepository,
    private readonly settings: Settings,
    private readonly lifetime: Lifetime,
  ) {}

  async add({ code, ...input }: NewParticipant): Promise<Participant> {
    const blank: ParticipantFields = {
      code,
      name: code,
      priority: input.independent ? INDEPENDENT_PRIORITY : 0,
      independent: false,
      showsForms: true,
      terms: null,
      reading: {},
      feed: null,
      schedule: null,
      state: 'active',
      checkpoint: {},
      harvestAt: null,
    };
    return this.participants.add({ ...blank, ...(await this.fieldsAfter(blank, input)) });
  }

  async change(code: string, input: ParticipantChange): Promise<Participant> {
    const participant = await this.participants.get(code);
    return this.participants.change(participant, await this.fieldsAfter(participant, input));
  }

  async remove(code: string): Promise<Run> {
    return this.participants.remove(await this.participants.get(code));
  }

  private async fieldsAfter(present: ParticipantFields, input: ParticipantChange): Promise<Partial<ParticipantFields>> {
    const { name, priority, independent, showsForms, terms, paused } = { ...present, ...input };
    const feed = await this.feedAfter(present.feed, input);
    if (!feed && input.schedule) throw new Refusal('usage', 'A schedule needs a feed; give its address with --oai.');
    const reading = {
      format: changed(input.format, present.reading.format),
      encoding: changed(input.encoding, present.reading.encoding),
      columns: changed(input.columns, present.reading.columns),
      works: input.works ?? present.reading.works,
    };
    const schedule = (feed && changed(input.schedule, present.schedule)) ?? null;
    const state = paused === undefined ? present.state : paused ? 'paused' : 'active';
    return { name, priority, independent, showsForms, terms, reading, feed, schedule, state };
  }

  /** A feed that is new or changed is checked with its server at once. */
  private async feedAfter(present: Feed | null, input: ParticipantChange): Promise<Feed | null> {
    const { oai, prefix, set, credentials, allowedHosts } = input;
    if ([oai, prefix, set, credentials, allowedHosts].every((value) => value === undefined)) return present;
    if (oai === null) return null;
    const address = oai ?? present?.url;
    if (!address) throw new Refusal('usage', 'A prefix, set or credentials need a feed; give its address with --oai.');
    const parted = partCredentials(address);
    // Credentials were given for one server, and do not follow the feed to another.
    const kept = present && new URL(present.url).origin === new URL(address).origin ? present.credentials : undefined;
    const feed = {
      url: parted.url,
      prefix: prefix ?? present?.prefix,
      set: changed(set, present?.set),
      credentials: changed(credentials, parted.credentials ?? kept),
      allowedHosts: allowedHosts ?? present?.allowedHosts,
    };
    if (input.verify === false) return { ...feed, prefix: feed.prefix ?? 'marcxml' };
    const profile = await probeFeed(feed, { patience: this.settings.patience, signal: this.lifetime.signal });
    return { ...feed, prefix: profile.prefix };
  }
}
