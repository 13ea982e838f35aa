// Each file in fixtures/layout has its picture beside it. Look at a changed picture before you commit it.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { checked } from './helpers.js';

it.each(readdirSync('fixtures/layout').filter((name) => name.endsWith('.txt')))('draws %s', async (name) => {
  const picture = render(checked(readFileSync(`fixtures/layout/${name}`, 'utf8')), { as: 'boxart' });
  await expect(picture).toMatchFileSnapshot(`../../fixtures/layout/${name.replace(/txt$/, 'boxart')}`);
});

it.each([
  ['[ a ] -- { label: foo; } [ b ]', '+---+  foo   +---+\n| a | ------ | b |\n+---+        +---+\n'],
  [
    '[ a ] -- [ ] { shape: edge; } --> [ b ]',
    '+---+             +---+\n| a | ----------> | b |\n+---+             +---+\n',
  ],
  ['[ a ] -> { minlen: 2; } [ b ]', '+---+          +---+\n| a | -------> | b |\n+---+          +---+\n'],
  ['graph { flow: south; } [ a ] -- x --> [ bb ]', '+----+\n| a  |\n+----+\n  |\n  | x\n  v\n+----+\n| bb |\n+----+\n'],
])('spaces the chain %s as Graph::Easy does', (text, picture) => expect(render(text)).toBe(picture));
