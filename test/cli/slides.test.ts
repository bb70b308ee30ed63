import type { BrowserContext } from 'playwright-core';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { screenOf } from '../support/app';
import { BROWSERS, deckOf, demoFramesIn, openSite } from '../support/deck';
import { exported } from '../support/exported';
import { folderWith, readText } from '../support/files';

const TALK = {
  'rules.txt': '@prompt=> \n@size=40x12\n@typing=1000\none=one.txt\ntwo=two.txt\nsay it=say.txt\n',
  'script.txt': 'one\ntwo\n@mark second\n',
  'one.txt': 'first\n',
  'two.txt': 'second\n',
  'say.txt': 'said\n',
};
/** The screen after each click. The last lights the mark. */
const SCREENS = ['> one', '> one\nfirst\n>', '> one\nfirst\n> two', '> one\nfirst\n> two\nsecond\n>'];
const [, AFTER_ONE, , AFTER_TWO] = SCREENS;

const TEXT = '<section>Text</section>';
const framed = (attributes: string) => `<section><iframe ${attributes} width="900" height="500"></iframe></section>`;
const SLIDE = framed('src="demo.html"');
const ARRANGEMENTS = {
  src: SLIDE,
  'data-src': framed('data-src="demo.html"'),
  'data-src with data-preload': framed('data-src="demo.html" data-preload'),
  'data-background-iframe': '<section data-background-iframe="demo.html"></section>',
  'data-background-iframe with data-preload': '<section data-background-iframe="demo.html" data-preload></section>',
};

let demoPage: string;
beforeEach(() => {
  demoPage ??= readText(exported(folderWith(TALK), 'html'));
});

describe.each(Object.entries(BROWSERS))('in %s', (_, launch) => {
  let tabs: BrowserContext;
  beforeAll(async () => {
    const browser = await launch();
    tabs = browser.tabs;
    return () => browser.close();
  });

  describe.each(['a disk', 'a server'])('from %s', (from) => {
    const open = (html: string, hash = '') => openSite(tabs, from, { 'index.html': html, 'demo.html': demoPage }, hash);
    type Site = Awaited<ReturnType<typeof open>>;

    async function clickThrough({ press, shows, demo, comesTo }: Site, key = 'PageDown') {
      await shows('>');
      await comesTo('1 demo');
      for (const expected of SCREENS) {
        await press(key);
        await shows(expected);
      }
      await press(key);
      await demo().waitForSelector('.lit');
      await comesTo('1 demo');
      await press(key);
      await comesTo('2 deck');
    }

    async function atDemo(slide = SLIDE, first = '>') {
      const site = await open(deckOf([TEXT, slide, TEXT, TEXT]), '#/1');
      await site.shows(first);
      await site.comesTo('1 demo');
      return site;
    }

    test.each(Object.entries(ARRANGEMENTS))(
      'a clicker goes into, through and out of a demo in %s',
      async (name, slide) => {
        // A slide that fades in is in its place all along, and only transparent.
        const site = await open(deckOf([TEXT, slide, TEXT, TEXT], { transition: 'fade' }));
        if (/^src|preload/.test(name)) await expect.poll(() => site.demo().$('nav')).not.toBeNull();
        await site.comesTo('0 deck');
        await site.press('PageDown');
        await clickThrough(site);
        await site.press('PageDown');
        await site.comesTo('3 deck');
      },
    );

    test.each(['ArrowRight', 'ArrowDown', ' '])('%j is a click too, in a deck that opens at the demo', async (key) => {
      await clickThrough(await atDemo(), key);
    });

    test('coming back finds the demo as it was left, and Back goes through it to the slide before', async () => {
      const site = await atDemo();
      await clickThrough(site);
      await site.press('PageUp');
      await site.comesTo('1 demo');
      await site.press('PageUp', 'ArrowLeft');
      await site.shows(AFTER_ONE);
      await site.press('ArrowUp');
      await site.shows('>');
      await site.comesTo('1 demo');
      await site.press('PageUp');
      await site.comesTo('0 deck');
    });

    test('typing is the demo’s, and Back undoes a detour before it leaves', async () => {
      const site = await atDemo();
      await site.page.keyboard.type('say t');
      await site.press('ArrowLeft', 'i', 'Enter');
      await site.shows('> say it\nsaid\n>');
      await site.press('PageUp');
      await site.shows('>');
      await site.comesTo('1 demo');
      await site.press('PageUp');
      await site.comesTo('0 deck');
    });

    test('a held key runs up to the demo, and neither through it nor past it', async () => {
      const site = await open(deckOf([TEXT, SLIDE, TEXT]));
      await expect.poll(() => site.demo().$('nav')).not.toBeNull();
      await site.comesTo('0 deck');
      await site.page.keyboard.down('PageDown');
      await site.comesTo('1 demo');
      for (let repeat = 0; repeat < 10; repeat++) await site.page.keyboard.down('PageDown');
      await site.page.keyboard.up('PageDown');
      await clickThrough(site);
    });

    test('one demo hands over to the next, which opens at its own step and goes back no further', async () => {
      const site = await open(deckOf([TEXT, SLIDE, framed('src="demo.html#step=2"')]), '#/2');
      await site.shows(AFTER_ONE, 1);
      await expect.poll(() => site.demo(1).evaluate('document.hasFocus()')).toBe(true);
      await site.press('PageUp');
      await expect.poll(() => site.demo(0).evaluate('document.hasFocus()')).toBe(true);
      await site.press('PageDown');
      await site.shows('> one', 0);
      expect([await site.place(), await site.screen(1)]).toEqual(['1 demo', AFTER_ONE]);
    });

    test('Esc opens the overview, and the demo has the keys again when it closes', async () => {
      const site = await atDemo();
      await site.press('Escape');
      await expect.poll(() => site.page.evaluate('Reveal.isOverview()')).toBe(true);
      await site.comesTo('1 deck');
      await site.press('Escape');
      await clickThrough(site);
    });

    test('Alt+Right passes over the rest of the demo', async () => {
      const site = await atDemo();
      await site.page.keyboard.down('Alt');
      await site.press('ArrowRight');
      await site.page.keyboard.up('Alt');
      await site.comesTo('2 deck');
    });

    test('the demo keeps the keys in a deck that takes them from its frames', async () => {
      const site = await open(deckOf([TEXT, SLIDE, TEXT], { preventIframeAutoFocus: true }));
      await expect.poll(() => site.demo().$('nav')).not.toBeNull();
      await site.comesTo('0 deck');
      await site.demo().evaluate(`addEventListener('blur', () => { window.wasBlurred = true; })`);
      await site.press('PageDown');
      await expect.poll(() => site.demo().evaluate('window.wasBlurred')).toBe(true);
      await clickThrough(site);
    });

    test('the room sees no buttons', async () => {
      const site = await atDemo();
      await site.page.mouse.move(400, 300, { steps: 5 });
      await site.page.mouse.click(400, 300);
      expect(await site.demo().$eval('nav', (bar) => bar.hidden)).toBe(true);
      await clickThrough(site);
    });

    test('a demo that loops plays by itself, and leaves the clicker to the deck', async () => {
      const site = await open(deckOf([TEXT, framed('src="demo.html#step=2,loop"'), TEXT]), '#/1');
      await site.shows(AFTER_TWO);
      await site.comesTo('1 deck');
      await site.press('PageDown');
      await site.comesTo('2 deck');
    });

    test('the copies in the speaker view leave the keys alone', async () => {
      const site = await open(deckOf([TEXT, SLIDE, TEXT]));
      await expect.poll(() => site.demo().$('nav')).not.toBeNull();
      await site.comesTo('0 deck');
      const others = await tabs.pages();
      await site.press('s');
      await expect.poll(async () => (await tabs.pages()).length).toBe(others.length + 1);
      const [view] = (await tabs.pages()).filter((page) => !others.includes(page));
      await expect
        .poll(() => Promise.all(demoFramesIn(view).map(async (copy) => (await copy.$('nav')) !== null)))
        .toEqual([true, true]);
      expect(await view.evaluate('document.activeElement.tagName')).toBe('BODY');
      await view.close();
    });

    test('in a page that is no deck, the demo has the focus and all the keys', async () => {
      const site = await open(
        '<!doctype html><link rel="icon" href="data:,"><iframe src="demo.html" width="700" height="400"></iframe>',
      );
      await site.shows('>');
      await site.demo().waitForSelector('nav:not([hidden])');
      await site.press('PageUp', 'Escape', ' ', 'x', 'Enter', 'PageUp', 'PageDown');
      await site.shows('> one');
    });
  });

  test('#step opens at a step, beside #mash, and follows the address', async () => {
    const { page, press } = await openSite(tabs, 'a disk', { 'index.html': demoPage }, '#mash,step=2');
    const shows = (expected: string) => expect.poll(() => screenOf(page)).toBe(expected);
    await shows(AFTER_ONE);
    await press('x', 'y');
    await shows(`${AFTER_ONE} tw`);
    for (const bad of ['0', '-1', '1.5', 'two', '', '%']) {
      await page.evaluate(`location.hash = 'step=${'9'.repeat(400)}'`);
      await shows(AFTER_TWO);
      await page.evaluate(`location.hash = 'step=${bad}'`);
      await shows('>');
    }
    await press('x');
    await shows('> x');
    await page.evaluate(`location.hash = 'step=2'`);
    await shows(AFTER_ONE);
    await press('PageUp');
    await shows('>');
  });
});
