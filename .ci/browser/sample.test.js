import assert from 'node:assert/strict';
import { test } from 'node:test';
import { IntlMessageFormat } from 'intl-messageformat';
import { chromium } from 'playwright-core';

const site = process.env.SITE;

test('a visitor switches to Arabic, submits a form with errors and follows a rich-text link', async (t) => {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const left = async (selector) => (await page.locator(selector).boundingBox()).x;

  await page.goto(site);
  assert.ok((await left('.brand')) < (await left('.languages')));
  await page.click('.languages a[lang=ar]');
  assert.equal(page.url(), `${site}/ar/`);
  assert.ok((await left('.brand')) > (await left('.languages')));

  await page.click('a[href$="/account"]');
  await page.fill('#username', "o'k");
  await page.click('form button');
  assert.match(await page.locator('.error').first().innerText(), /«اسم المستخدم».*32 حرفًا/);
  assert.equal(await page.inputValue('#username'), "o'k");

  await page.click('form p a');
  assert.equal(page.url(), `${site}/ar/terms`);
  assert.equal(await page.innerText('h1'), 'شروط البيع');
});

for (const language of ['en', 'de', 'ru', 'pl', 'ja', 'ar']) {
  test(`intl-messageformat renders the ${language} bundle as the server does`, async () => {
    const bundle = await (await fetch(`${site}/i18n/${language}/app.json`)).json();
    const html = await (await fetch(`${site}/${language}/`)).text();
    const calls = [
      ['home.lead', { n: 4 }],
      ['tea.harvested', { date: new Date(2026, 4, 2) }],
      // Polish is among the languages in which a browser leaves four digits ungrouped, and ICU4J does not.
      ...[...(language === 'pl' ? [] : [1284]), 42, 5, 2].map((n) => ['tea.reviews', { n }]),
      ...[21, 3, 1, 0].map((n) => ['tea.stock', { n }]),
    ];
    for (const [id, values] of calls) {
      const text = new IntlMessageFormat(bundle[id], language).format(values);
      // Node's CLDR may be older than the server's, and space a date differently.
      assert.ok(html.replace(/\s/g, ' ').includes(`>${text.replace(/\s/g, ' ')}<`), `${id}: ${text}`);
    }
    Object.values(bundle).forEach((message) => new IntlMessageFormat(message, language));
  });
}
