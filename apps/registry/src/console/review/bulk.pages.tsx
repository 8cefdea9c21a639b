import { Get } from '@nestjs/common';
import type { Actor } from '@tenkyo/model';
import { NumberParam, parseInput } from '@tenkyo/platform';
import { type Approval, type Participant, ParticipantRepository } from '@tenkyo/store';
import {
  attempt,
  Button,
  count,
  Entered,
  fieldName,
  Figures,
  Form,
  Pages,
  Posted,
  Progress,
  RecordList,
  Section,
  SeeOther,
  Submitted,
  t,
  TextField,
} from '@tenkyo/ui';
import { Needs, SignedIn } from '../../access/access.guard';
import { type BulkApprovalRequest, bulkApprovalSchema, BulkApprovalService } from '../../review/bulk-approval.service';
import { ParticipantSelect } from '../participant-select';
import { TypeFilter } from '../records/list.views';
import { ReviewFrame } from './review-frame';

type Preview = Awaited<ReturnType<BulkApprovalService['preview']>> & { request: BulkApprovalRequest };

function Counts({ approved, passedOver }: Pick<Approval, 'approved' | 'passedOver'>) {
  return (
    <Figures
      figures={[
        [t('承認', 'Approved'), count(approved)],
        [t('重複の疑いで見送り', 'Passed over as likely duplicates'), count(passedOver)],
      ]}
    />
  );
}

/** The second form carries what was previewed, so that nothing else can be approved by mistake. */
function BulkPage({ participants, preview }: { participants: Participant[]; preview?: Preview }) {
  return (
    <ReviewFrame desk="bulk">
      <Form action="/registry/review/bulk" inline>
        <ParticipantSelect participants={participants} any={t('すべて', 'All')} />
        <TypeFilter />
        <Button name="dryRun">{t('対象を確認', 'Preview')}</Button>
      </Form>
      <p>
        {t(
          '一括承認は取り消せません。先に件数と見本を確認します。',
          'A bulk approval cannot be undone, so you see its counts and a sample first.',
        )}
      </p>
      {preview && (
        <Section title={t('実行した場合', 'What would happen')}>
          <Counts {...preview} />
          <RecordList records={preview.sample} />
          <Form
            action="/registry/review/bulk"
            values={{ participant: preview.request.participant, type: preview.request.type }}
            inline
          >
            <TextField name="reason" label={fieldName('reason')} required />
            <Button tone="primary">
              {t(`${count(preview.approved)} 件を承認する`, `Approve ${count(preview.approved)}`)}
            </Button>
          </Form>
        </Section>
      )}
    </ReviewFrame>
  );
}

function ApprovalPage({ approval }: { approval: Approval }) {
  return (
    <ReviewFrame desk="bulk">
      <Progress finished={approval.done}>
        {approval.done && <p class="notice done">{t('一括承認が終わりました。', 'The bulk approval has finished.')}</p>}
        <Counts approved={approval.approved} passedOver={approval.passedOver} />
      </Progress>
    </ReviewFrame>
  );
}

@Pages('registry/review/bulk')
export class BulkPages {
  constructor(
    private readonly bulk: BulkApprovalService,
    private readonly participants: ParticipantRepository,
  ) {}

  @Get()
  @Needs('review')
  async form() {
    return <BulkPage participants={await this.participants.list()} />;
  }

  @Posted()
  @Needs('review')
  approve(@SignedIn() actor: Actor, @Submitted() form: Entered) {
    return attempt(
      async () => {
        const request = parseInput(bulkApprovalSchema, form.texts('participant', 'type', 'reason'));
        if (!form.has('dryRun'))
          return new SeeOther(`/registry/review/bulk/${(await this.bulk.request(actor.login, request)).id}`);
        return (
          <BulkPage
            participants={await this.participants.list()}
            preview={{ ...(await this.bulk.preview(request)), request }}
          />
        );
      },
      () => this.form(),
    );
  }

  @Get(':id')
  @Needs('review')
  async approval(@NumberParam('id') id: number) {
    return <ApprovalPage approval={await this.bulk.get(id)} />;
  }
}
