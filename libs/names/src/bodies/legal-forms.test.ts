import { partLegalForm } from './legal-forms';

test.each([
  ['株式会社岩波書店', '岩波書店', '株式会社'],
  ['岩波書店 株式會社', '岩波書店', '株式会社'],
  ['㈱岩波書店', '岩波書店', '株式会社'],
  ['（有）山田', '山田', '有限会社'],
  ['公益財団法人東洋文庫', '東洋文庫', '財団法人'],
  ['トヨタ カブシキ ガイシャ', 'トヨタ', '株式会社'],
  ['Nintendo Co., Ltd.', 'Nintendo', undefined],
  ['Springer GmbH', 'Springer', undefined],
  ['Tesco', 'Tesco', undefined],
  ['株式会社', '株式会社', undefined],
])('%s is %s', (full, name, legalForm) => expect(partLegalForm(full)).toEqual({ name, legalForm }));
