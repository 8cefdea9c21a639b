import { foldWritten } from '../written/fold';

/** Words that say what kind of body it is. Files add and drop them, and so do the bodies themselves. */
const GENERIC_WORDS = `
  ホールディングス グループ コーポレーション カンパニー インターナショナル ジャパン エンタープライズ
  エンタテインメント エンターテインメント エンターテイメント エンタテイメント インタラクティブ
  ソフトウェア ソフトウエア ソフト ゲームス ゲームズ スタジオ プロダクション パブリッシング
  出版 書店 書房 工業 産業 製作所 商事 商会 新社 本社 社
  holdings group company international japan enterprises entertainment interactive
  software soft games studios studio productions production publishing publishers press verlag
`;

const GENERIC_ENDING = new RegExp(`(?<=..)(?:${GENERIC_WORDS.trim().split(/\s+/).map(foldWritten).join('|')}){1,3}$`);

/** A folded name without its generic ending: 雄山閣出版 gives 雄山閣. Bodies with one stem are at most related. */
export const stemOf = (written: string) => written.replace(GENERIC_ENDING, '');

const PARTICLES = new Set(
  'the of for on and in de du des la le les l d et sur pour der die das fur und zur di del della e y da do'.split(' '),
);

/** The words of a Western name in alphabetical order, without articles and prepositions. */
export const significantWords = (words: string[]) => words.filter((word) => !PARTICLES.has(word)).sort();

/** The last unit of a name such as `Universidade do Porto. Faculdade de Letras`, if it has several. */
export const lastUnit = (name: string) =>
  /[.．]\s/.test(name) ? /.*[\p{L})]{3}[.．]\s+(\S.*)$/u.exec(name)?.[1] : undefined;
