import { t, visit } from '../visit';
import { Page } from './page';

export function RefusalPage() {
  const { refusal, staff } = visit();
  const title =
    refusal?.kind === 'unknown' ? t('見つかりません', 'Not found') : t('実行できません', 'That cannot be done');
  return (
    <Page title={title}>
      <p>
        <a href={staff ? '/registry' : '/'}>{t('トップページへ', 'Go to the first page')}</a>
      </p>
    </Page>
  );
}
