// Finds labels that collide, by the boxes that the browser really drew.
import type { Page } from 'playwright-core';

/** Texts that overlap each other or another node's pill, chip or icon, and texts that leave their own box. */
export function collisions(page: Page) {
  return page.evaluate(() => {
    const SLACK = 1;
    const found: string[] = [];
    const things = [...document.querySelectorAll('.graph text, .graph :is(.part, .parameter) .box, .graph .icon path')]
      .map((element) => ({ element, node: element.closest('.node'), box: element.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0)
      .sort((a, b) => a.box.top - b.box.top);
    things.forEach(({ element, node, box }, index) => {
      const name = `${element.tagName} "${element.textContent}" of ${node?.textContent}`;
      const frame = (node?.querySelector('.box') ?? document.querySelector('.backdrop'))?.getBoundingClientRect();
      if (
        frame &&
        element.tagName === 'text' &&
        (box.left < frame.left - SLACK || box.right > frame.right + SLACK || box.bottom > frame.bottom + SLACK)
      ) {
        found.push(`${name} leaves its box`);
      }
      for (const other of things.slice(index + 1)) {
        if (other.box.top >= box.bottom - SLACK) break;
        const holds = other.node === node && [element, other.element].some(({ tagName }) => tagName === 'rect');
        if (!holds && other.box.left < box.right - SLACK && box.left < other.box.right - SLACK) {
          found.push(`${name} overlaps ${other.element.tagName} of ${other.node?.textContent}`);
        }
      }
    });
    return found;
  });
}
