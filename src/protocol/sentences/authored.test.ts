import { expect, test } from 'vitest';
import { createSayAuthored } from './authored';

const say = createSayAuthored({
  'the list': '列表',
  'A test fails {when}': '{when}，有测试失败',
  'when add breaks': 'add 出错时',
  'the result for {path}': '{path} 的结果',
  'the result for /orders/88{search}': '订单 88（{search}）的结果',
  'f({a}) gave {b}.': '{b} ← f({a})',
});

test.each([
  ['the list', '列表'],
  ['A test fails when add breaks', 'add 出错时，有测试失败'],
  ['the result for /users', '/users 的结果'],
  ['the result for /orders/88?tab=2', '订单 88（?tab=2）的结果'],
  ['f({b} $&) gave 1\n2.', '1\n2 ← f({b} $&)'],
  ['the lists', 'the lists'],
  ['constructor', 'constructor'],
])('%s', (english, translated) => {
  expect(say(english)).toBe(translated);
});
