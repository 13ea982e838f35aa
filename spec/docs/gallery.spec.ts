// `npm run docs` draws the gallery's pictures anew.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { render } from '../../src/index.js';

const SOURCES = readdirSync('docs/gallery').filter((name) => !name.endsWith('.svg'));

test.each(SOURCES)('the gallery shows %s as it is drawn today', async (name) => {
  const picture = `gallery/${name.replace(/\.\w+$/, '.svg')}`;
  const page = readFileSync('docs/gallery.md', 'utf8');
  expect(page).toContain(`(gallery/${name})`);
  expect(page).toContain(`(${picture})`);
  await expect(render(readFileSync(`docs/gallery/${name}`), { as: 'svg' })).toMatchFileSnapshot(
    `../../docs/${picture}`,
  );
});
