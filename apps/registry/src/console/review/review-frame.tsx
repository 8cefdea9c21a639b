import { actionName, Links, Page, type Place, t } from '@tenkyo/ui';
import type { ComponentChildren } from 'preact';

const desks = () => ({
  pairs: t('同定候補', 'Doubtful pairs'),
  records: t('仮登録の審査', 'Provisional records'),
  bulk: actionName('bulk-approve'),
  inbox: t('受信箱', 'Inbox'),
  flags: t('要確認', 'Flags'),
  clashes: t('標目の衝突', 'Heading clashes'),
  privacy: t('個人情報の記録', 'Privacy log'),
});

/** What all of a reviewer's desks share. */
export function ReviewFrame({ desk, children }: { desk: keyof ReturnType<typeof desks>; children: ComponentChildren }) {
  const places = Object.entries(desks()).map(([path, label]): Place => [`/registry/review/${path}`, label]);
  return (
    <Page title={desks()[desk]}>
      <Links label={t('審査', 'Review')} places={places} />
      {children}
    </Page>
  );
}
