import { isbn13 } from './isbn';

test.each([
  ['978-0-306-40615-7 : 1700円', '9780306406157'],
  ['0-306-40615-2 (pbk.)', '9780306406157'],
  ['ISBN ０８０４４２９５７ｘ', '9780804429573'],
  ['978-0-306-40615-8', undefined],
  ['0-306-40615-3', undefined],
])('%s is %s', (text, isbn) => expect(isbn13(text)).toBe(isbn));
