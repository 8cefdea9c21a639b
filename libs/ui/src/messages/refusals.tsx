import type { Refusal, RefusalKind } from '@tenkyo/model';
import { z } from 'zod';
import { t, visit } from '../visit';
import { fieldName } from './vocabulary';

/** The services refuse in English. These are the refusals that people meet in daily work. */
const wordings: [english: RegExp, japanese: string][] = [
  [
    /^The heading "(.*)" is taken by (.*?);.*/s,
    '標目「$1」は $2 が使用しています。別の実体であれば、生没年や付記事項を加えてください。',
  ],
  [/^The login or the password is wrong.*/, 'ログイン名またはパスワードが違います。'],
  [/^The record has changed.*/, 'このレコードは他の人が更新しました。最新の内容を開き直してください。'],
  [
    /^The national file is busy.*/,
    '他の処理の完了を待っています。変更は行われていません。しばらくしてからお試しください。',
  ],
  [
    /^This waits until the first load.*/,
    '初回ロードの同定と索引の作成が終わるまで、この操作はできません。終了後にもう一度お試しください。',
  ],
  [/^Nothing was saved, since another admin.*/, '他の管理者が同じ項目を変更したため、保存していません。'],
  [
    /^The file of run \d+ is no longer kept.*/,
    'このファイルはもう保存されていません。もう一度アップロードしてください。',
  ],
  [
    /^This would leave no admin.*/,
    'ログインできる管理者がいなくなります。先に別の利用者を管理者にし、パスワードかトークンを発行してください。',
  ],
  [/^That preview .*/, 'この確認結果は実行済みか、期限切れです。もう一度確認してください。'],
  [/^There is no (?:approved )?record with the id (.*)\.$/s, 'ID「$1」のレコードはありません。'],
  [/^There is no open candidate.*/s, 'この候補はすでに判定されています。'],
  [/^(.*) is working on one of these records\.$/, 'このレコードは $1 さんが審査中です。'],
  [
    /^(\w+) and (\w+) were judged different.*/,
    '$1 と $2 は別と判定されています。統合するには、以前の判定を覆してください。',
  ],
  [
    /^The merge would erase data of (\w+).*/,
    '統合すると、もう一方で消去済みの内容が $1 からも消去され、元に戻せません。同一人物であれば、先に $1 で消去してください。',
  ],
  [/^Event \d+ was undone.*/, 'この操作はすでに取り消されています。'],
  [/^Cannot \w+ (\w+): it is .*/, '$1 の現在の状態では、この操作はできません。'],
  [/^An? \w+ may not do this\.$/, 'この操作を行う権限がありません。'],
  [
    /^This form did not come.*/,
    'フォームの有効期限が切れたか、他のサイトから送信されました。ページを開き直してください。',
  ],
  [/^The upload is empty.*/, 'ファイルが空です。'],
  [/^"(.*)" is not an id in (.*)$/s, '「$1」は $2 の識別子として正しくありません'],
  [/^is required$/, '入力してください'],
  [/^must cite at least one.*/, '根拠を 1 件以上入力してください'],
  [/^must be an EDTF date.*/, '1867 や 1867-02-09 の形で入力してください'],
  [/^must not end before it begins$/, '終わりの年が始まりの年より前になっています'],
  [/^"(.*)" has a month or a day that is not in the calendar$/s, '「$1」の月日は暦にありません'],
  [/^"(.*)" is in the future$/s, '「$1」は未来の日付です'],
  [/^"(.*)" does not agree with the heading's dates, "(.*)"$/s, '「$1」は標目の生没年「$2」と一致しません'],
  [/^"(.*)" replaces the dates in the name, "(.*)"$/s, '名称にある「$2」ではなく「$1」を使います'],
  [/^"(.*)" was not understood as dates$/s, '「$1」は生没年として読み取れません'],
  [/^makes a life of (\d+) years$/, '生年から $1 年後になっています'],
  [/^"(.*)" has kanji in it.*/s, '「$1」に漢字があります。ヨミはカナで入力してください'],
  [
    /^"(.*)" is neither kana nor part of the name.*/s,
    '「$1」はカナではなく、名称にもありません。ローマ字、ピンイン、ハングルはそれぞれの欄に入力してください',
  ],
  [/^"(.*)" has no kana in it$/s, '「$1」にカナがありません'],
  [/^has no name in it$/, '名称がありません'],
  [/^it is longer than (\d+) characters$/, '$1 文字以内にしてください'],
  [/^"(.*)" is not a national id.*/s, '「$1」は ID の形（TK、数字 9 桁、チェック文字）ではありません'],
  [/^(\w+) has a wrong check character.*/, '$1 はチェック文字が合いません。入力の誤りがないか確かめてください'],
  [/^(\w+) is not the id of a live record$/, '$1 は有効なレコードの ID ではありません'],
  [/^must be at least (\d+) characters$/, '$1 文字以上にしてください'],
  [/^must not contain control characters$/, '制御文字は使えません'],
  [/^Too small: expected array.*/, '1 件以上選んでください'],
  [/^Too big: expected string to have <=(\d+).*/, '$1 文字以内にしてください'],
];

const kinds: Record<RefusalKind, string> = {
  usage: '入力内容を確認してください。',
  invalid: '入力内容を確認してください。',
  gone: 'すでに存在しません。',
  'too-large': 'データが大きすぎます。',
  unauthenticated: 'ログインしてください。',
  forbidden: 'この操作を行う権限がありません。',
  unknown: '指定されたものは見つかりません。',
  conflict: '現在の状態では実行できません。',
  stale: '内容が更新されています。',
  unconditional: 'ページを開き直してください。',
  throttled: '回数が多すぎます。しばらく待ってからお試しください。',
  unavailable: '現在利用できません。しばらく待ってからお試しください。',
};

function inJapanese(message: string): string | undefined {
  const wording = wordings.find(([english]) => english.test(message));
  return wording && message.replace(...wording);
}

const faultsSchema = z.array(z.object({ field: z.string(), message: z.string() })).catch([]);

type Fault = z.infer<typeof faultsSchema>[number];

const worded = ({ field, message }: Fault): Fault => ({ field, message: t(inJapanese(message) ?? message, message) });

export const faultsOf = ({ details }: Refusal) => faultsSchema.parse(details.errors).map(worded);

/** `variants.0.name` is a fault in the variants, but `heading.name` has a field of its own. */
const labelOf = (path: string) => fieldName(path.replace(/^heading\./, '').split('.')[0] ?? path);

export function Faults({ faults }: { faults: Fault[] }) {
  return (
    <>
      {faults.map(worded).map(({ field, message }) => (
        <p>
          {labelOf(field)}: {message}
        </p>
      ))}
    </>
  );
}

/** A refusal with a `question` is one that the person may overrule. */
function leadOf({ kind, message, details }: Refusal, hasFaults: boolean): string {
  if (details.question) {
    return t(
      'まだ保存していません。日付を直すか、正しければ下の欄で確認して、もう一度送信してください。',
      'Nothing is saved yet. Mend the dates, or confirm below that they are right, and send the form again.',
    );
  }
  return t(
    (hasFaults ? undefined : inJapanese(message)) ?? kinds[kind],
    hasFaults ? 'Please check what you entered.' : message,
  );
}

export function RefusalNotice({ refusal }: { refusal: Refusal }) {
  const { message, details } = refusal;
  const faults = faultsSchema.parse(details.errors);
  const japanese = inJapanese(message);
  return (
    <div class="notice refused" role="alert">
      <p>{leadOf(refusal, faults.length > 0)}</p>
      <Faults faults={faults} />
      {visit().language === 'ja' && !japanese && faults.length === 0 && <p lang="en">{message}</p>}
    </div>
  );
}
