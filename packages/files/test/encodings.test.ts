import { decodeText, encodeText } from '@stampwork/files';
import { expect, test } from 'vitest';

test.each([
  ['gb18030', 'GBK', '先温壶，再放茶叶。水要先烧开。'],
  ['gb18030', 'GBK', '我们使用Python和JavaScript编写一个简单的程序'],
  ['gb18030', 'GBK', '你好，世界'],
  ['big5', 'Big5', '這是一個關於烏龍茶的故事，我們在台灣喝茶。'],
  ['shift_jis', 'Shift_JIS', 'お茶を飲みながら、本を読みます。'],
  ['shift_jis', 'Shift_JIS', 'コンピューターのテストです'],
  ['euc-jp', 'EUC-JP', 'お茶を飲みながら、本を読みます。'],
  ['euc-kr', 'EUC-KR', '오늘은 녹차를 마시면서 책을 읽었습니다.'],
  ['euc-kr', 'EUC-KR', '안녕하세요'],
  ['windows-1251', 'Windows-1251', 'Сначала прогрейте чайник, потом положите чай.'],
  ['windows-1251', 'Windows-1251', 'Привет, мир'],
  ['koi8-r', 'KOI8-R', 'Сначала прогрейте чайник, потом положите чай.'],
  ['windows-1253', 'Windows-1253', 'Το τσάι είναι ένα από τα πιο γνωστά ροφήματα στον κόσμο.'],
  [
    'windows-1250',
    'Windows-1250',
    'Herbata jest napojem, który pije się na całym świecie. Najpierw należy zagotować wodę, a później zalać liście i poczekać, aż się zaparzą.',
  ],
  ['windows-1250', 'Windows-1250', 'Biała herbata'],
  ['iso-8859-2', 'ISO-8859-2', 'Białe liście'],
  ['windows-1250', 'Windows-1250', 'Květinový čaj z lípy'],
  ['windows-1250', 'Windows-1250', 'Az első zöld teám'],
  ['windows-1254', 'Windows-1254', 'Sıcak çay'],
  ['windows-1252', 'Windows-1252', 'Così è più buono, 2 m³ al dì. ¿Qué?'],
  ['windows-1252', 'Windows-1252', 'café'],
  ['windows-1252', 'Windows-1252', '“été” – «déjà» … hétérogénéité'],
  ['windows-1252', 'Windows-1252', 'Größe, Füße, süß: „Äpfel“ für 5 €, schön übel öde'],
  ['windows-1252', 'Windows-1252', 'A informação não está à mão, são ações e opções de coração.'],
  [
    'windows-1252',
    'Windows-1252',
    'Það er þægilegt að fá sér te á köldum dögum, því þá líður öllum vel.',
  ],
  ['windows-1252', 'Windows-1252', 'Hyvää päivää, täällä on kylmää. Blåbærsyltetøy på brød.'],
  ['windows-1252', 'Windows-1252', 'Stars: ••••• and a rule ————————'],
])('%s (%s): %s', (encoding, name, words) => {
  const text = `---\ntitle: Tea\n---\n${words}\n`;
  const problems = [];
  expect(decodeText(encodeText(text, encoding), 'a.md', problems)).toBe(text);
  expect(problems).toMatchObject([
    { severity: 'warning', line: 4, message: expect.stringContaining(`read as ${name}.`) },
  ]);
});

test('text is encoded byte for byte, or not at all', () => {
  expect(encodeText('a茶', 'gb18030').toString('hex')).toBe('61b2e8');
  expect(encodeText('“é', 'windows-1252').toString('hex')).toBe('93e9');
  expect(encodeText('茶', 'windows-1251')).toBeUndefined();
});
