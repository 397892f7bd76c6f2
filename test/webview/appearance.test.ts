import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { EXAMPLES, example, program } from '../render/support/flows';
import { HOSTILE_PROGRAM } from '../render/support/hostile';
import { useBrowser } from './support/browser';
import type { GraphPage } from './support/graph-page';
import { collisions } from './support/overlaps';
import { THEMES, type ThemeName } from './support/themes';

const browser = useBrowser();

const LONG_NAMES = `interface AnUnreasonablyLongContainerNameThatGoesOnAndOn<TheFirstParameterWithALongName, 第二> {
  transformEverythingInsideWithGreatCare<AnotherVeryLongTypeParameterName>(change: (value: TheFirstParameterWithALongName) => AnotherVeryLongTypeParameterName):
    AnUnreasonablyLongContainerNameThatGoesOnAndOn<AnotherVeryLongTypeParameterName, 第二>;
}
interface AbstractSingletonProxyFactoryBeanConfigurationOptionsBuilderDelegate { 名前: '日本語のとても長い文字列リテラル型です日本語のとても長い文字列' }
declare const start: AnUnreasonablyLongContainerNameThatGoesOnAndOn<AbstractSingletonProxyFactoryBeanConfigurationOptionsBuilderDelegate, '😀😀😀'>;
export const long = start.transformEverythingInsideWithGreatCare((value) => value.名前).transformEverythingInsideWithGreatCare((text) => [text]);`;

/** Opens the first few closed things, twice over, so that nested flows and opened types are tried too. */
async function openSome(graph: GraphPage) {
  for (let round = 0; round < 2; round++) {
    await graph.page.evaluate(() => {
      for (const kind of ['.part', '.toggle, .input, .folded', '.line:not(.toggle)']) {
        const toggle = document.querySelector(`:is(${kind})[aria-expanded=false] [data-action=toggle]`);
        toggle?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
      }
    });
    await graph.settle();
  }
}

describe.each([300, 1100])('at %i pixels', (width) => {
  test('no labels overlap in any example, and text opens at a size that can be read', async () => {
    const graph = await browser.open(undefined, { width });
    for (const name of EXAMPLES) {
      const report = await example(name);
      for (const flow of report.flows) {
        await graph.send({ kind: 'message', tone: 'loading', text: 'Next' });
        await graph.send({ kind: 'flow', flow, compiler: report.compiler });
        expect(await collisions(graph.page), `${name}: ${flow.title}`).toEqual([]);
        expect((await graph.viewpoint()).scale).toBeGreaterThan(0.85);
        if (!name.startsWith('showcase')) continue;
        await openSome(graph);
        expect(await collisions(graph.page), `${name}: ${flow.title}, opened`).toEqual([]);
      }
    }
  });

  test.each([
    ['long', LONG_NAMES],
    ['hostile', HOSTILE_PROGRAM],
  ])('nor with %s names', async (title, text) => {
    const graph = await browser.open(await program(text, title), { width });
    await openSome(graph);
    expect(await collisions(graph.page)).toEqual([]);
  });
});

describe.each(Object.keys(THEMES) as ThemeName[])('in the %s theme', (theme) => {
  test.each([300, 1300])('axe finds nothing serious at %i pixels', async (width) => {
    const graph = await browser.open(undefined, { width, theme });
    await graph.page.evaluate(axe.source);
    const check = async () => {
      const { violations } = await graph.page.evaluate<axe.AxeResults>('axe.run()');
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)).toEqual([]);
    };
    await graph.send({ kind: 'message', tone: 'info', text: 'No flow here.' });
    await check();
    await graph.show(await example('showcase/broken-pipe.ts', 'postage'));
    await graph.press('b', '/');
    await check();
    await graph.show(await example('showcase/nested.ts', 'listing'));
    await openSome(graph);
    await graph.page.getByRole('button', { name: 'Export' }).click();
    await check();
    await graph.page.keyboard.press('Escape');
    await graph.page.getByRole('button', { name: 'Keys' }).click();
    await check();
  });

  // Axe cannot judge the contrast of text in an SVG.
  test('each colour of text stands out from the graph behind it', async () => {
    const graph = await browser.open(await example('showcase/short.ts'), { theme });
    const faint = await graph.page.evaluate(() => {
      const probe = document.body.appendChild(document.createElement('i'));
      const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
      const luminance = (name: string) => {
        probe.style.color = `var(--${name})`;
        canvas.fillStyle = getComputedStyle(probe).color;
        canvas.fillRect(0, 0, 1, 1);
        const [red = 0, green = 0, blue = 0] = [...canvas.getImageData(0, 0, 1, 1).data].map(
          (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
        );
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
      };
      const inks = [
        'text',
        'muted',
        'link',
        'error',
        'warning',
        'note',
        'good',
        ...[0, 1, 2, 3, 4].map((lane) => `lane-${lane}`),
      ];
      return inks.filter((ink) =>
        ['background', 'surface'].some(
          (ground) => Math.abs(Math.log(luminance(ink) / luminance(ground))) < Math.log(4.5),
        ),
      );
    });
    expect(faint).toEqual([]);
  });
});
