import { compareForenames, nameOrders, partName } from './personal-name';

test.each([
  ['夏目∥金∥之∥助', ['夏目 金 之 助', '金 之 助 夏目']],
  ['Soseki Natsume', ['soseki natsume', 'natsume soseki']],
  ['García Márquez, Gabriel', ['garcia marquez gabriel', 'gabriel garcia marquez']],
  ['和泉式部', ['和泉式部']],
])('%s may be ordered as %j', (name, orders) => {
  expect(nameOrders(partName(name)).map((words) => words.join(' '))).toEqual(orders);
});

test.each([
  ['wolfgang j', 'wolfgang johannes', 'fuller'],
  ['wolfgang', 'wolfgang johannes', 'fuller'],
  ['d h', 'david herbert', 'initials'],
  ['d h', 'david george', undefined],
  ['chris', 'christine', undefined],
])('the forenames %s and %s agree as %s', (a, b, agreement) => {
  expect(compareForenames(a.split(' '), b.split(' '))).toBe(agreement);
  expect(compareForenames(b.split(' '), a.split(' '))).toBe(agreement);
});
