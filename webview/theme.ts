// Gives the graph the editor's colours and fonts, and measures text in those fonts.
import type { Font } from '../src/render/graph/scene';
import { CODE_FONTS, DARK, LIGHT, TEXT_FONTS, colorStyle, shapeStyle } from '../src/render/graph/style';
import type { Palette } from '../src/render/graph/style';
import { FONT_SIZE } from '../src/render/graph/typesetter';
import type { Measure } from '../src/render/graph/typesetter';

/** theme.css sets each of these variables from the editor's theme. */
const THEMED: Palette = {
  background: 'var(--background)',
  surface: 'var(--surface)',
  border: 'var(--border)',
  text: 'var(--text)',
  muted: 'var(--muted)',
  link: 'var(--link)',
  error: 'var(--error)',
  warning: 'var(--warning)',
  note: 'var(--note)',
  good: 'var(--good)',
  lanes: LIGHT.lanes.map((_, lane) => `var(--lane-${lane})`),
};

/** A constructed sheet, as the content security policy forbids a style element. */
export function applyTheme(inEditor: boolean): void {
  const sheet = new CSSStyleSheet();
  const fallback = `${variables(LIGHT)} @media (prefers-color-scheme: dark) { ${variables(DARK)} }`;
  sheet.replaceSync(`
    body { --code-font: var(--vscode-editor-font-family, ${CODE_FONTS}); --text-font: var(--vscode-font-family, ${TEXT_FONTS}); }
    ${inEditor ? '' : fallback}
    ${shapeStyle('var(--code-font)', 'var(--text-font)')}
    ${colorStyle(THEMED)}`);
  document.adoptedStyleSheets = [sheet];
}

/** Tells the fonts apart, so that the graph is laid out again only when they change. */
export function fontNames(): { code: string; text: string } {
  const style = getComputedStyle(document.body);
  return { code: style.getPropertyValue('--code-font'), text: style.getPropertyValue('--text-font') };
}

export function measureText(): Measure {
  const { code, text } = fontNames();
  const size = `${FONT_SIZE}px`;
  const fonts: Record<Font, string> = {
    code: `${size} ${code}`,
    title: `600 ${size} ${code}`,
    text: `${size} ${text}`,
    strong: `600 ${size} ${text}`,
  };
  const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const widths = new Map<string, number>();
  return (content, font) => {
    const key = `${font} ${content}`;
    let width = widths.get(key);
    if (width === undefined) {
      canvas.font = fonts[font];
      width = canvas.measureText(content).width;
      widths.set(key, width);
    }
    return width;
  };
}

function variables({ lanes, ...named }: Palette): string {
  const all = [...Object.entries(named), ...lanes.map((color, lane) => [`lane-${lane}`, color] as const)];
  return `body { ${all.map(([name, color]) => `--${name}: ${color};`).join(' ')} }`;
}
