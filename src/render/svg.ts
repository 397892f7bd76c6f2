// A report as one SVG picture, which follows the reader's light or dark scheme.
import type { CompilerInfo, Flow, Report } from '../model';
import { edgeClasses, edgePath, nodeClasses, nodeShapes, translation } from './graph/draw';
import { layoutFlow } from './graph/layout';
import type { LayoutOptions } from './graph/layout';
import { legend } from './graph/legend';
import { add, emptyBlock, place } from './graph/scene';
import type { Block, Run } from './graph/scene';
import { CODE_FONTS, DARK, LIGHT, TEXT_FONTS, colorStyle, shapeStyle } from './graph/style';
import { LINE_HEIGHT, Typesetter } from './graph/typesetter';
import { shape, writeShape } from './markup';
import type { Shape } from './markup';
import { printable } from './sentence';
import { NO_FLOWS, compilerWithNote, flowSummary } from './wording';

export type SvgOptions = Partial<Pick<LayoutOptions, 'width' | 'typeLength' | 'prefix' | 'opened' | 'loaded'>>;

const DEFAULT_WIDTH = 1000;
const NARROWEST_PICTURE = 260;
const MARGIN = 20;
const FLOW_GAP = 36;

export function renderSvg(report: Report, options: SvgOptions = {}): string {
  const type = new Typesetter();
  const room = options.width ?? DEFAULT_WIDTH;
  const picture = emptyBlock();
  for (const flow of report.flows) {
    const scene = layoutFlow(flow, { ...options, width: room, widest: room * 1.5 });
    const top = picture.height + (picture.height > 0 ? FLOW_GAP : 0);
    place(picture, paragraph(type, heading(flow, report.compiler), Math.max(scene.width, NARROWEST_PICTURE)), 0, top);
    place(picture, scene, 0, picture.height + 10);
  }
  const nothing: Run[] = [{ text: printable(`${NO_FLOWS} ${compilerWithNote(report.compiler)}`), font: 'text' }];
  if (report.flows.length === 0) place(picture, paragraph(type, nothing, room / 2), 0, 0);
  else place(picture, legend(type, picture), 0, picture.height + 22);

  const width = Math.ceil(picture.width) + 2 * MARGIN;
  const height = Math.ceil(picture.height) + 2 * MARGIN;
  const style = `${shapeStyle(CODE_FONTS, TEXT_FONTS)}${colorStyle(LIGHT)}@media (prefers-color-scheme: dark) {${colorStyle(DARK)}}`;
  const svg = shape(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      class: 'graph',
      role: 'img',
      width,
      height,
      viewBox: [0, 0, width, height].join(' '),
      'xml:space': 'preserve',
    },
    shape('title', {}, printable(`Type Flow: ${report.flows.map((flow) => flow.title).join(', ') || NO_FLOWS}`)),
    shape('style', {}, style),
    shape('rect', { class: 'backdrop', width, height, rx: 8 }),
    { ...shape('g', { transform: translation({ x: MARGIN, y: MARGIN }) }), children: blockShapes(picture) },
  );
  return `${writeShape(svg)}\n`;
}

function blockShapes({ nodes, edges }: Block): Shape[] {
  return [
    ...edges
      .filter((edge) => edge.points.length > 0)
      .map((edge) => shape('path', { class: edgeClasses(edge), d: edgePath(edge) })),
    ...nodes.map((node) => shape('g', { class: nodeClasses(node), transform: translation(node) }, ...nodeShapes(node))),
  ];
}

function heading(flow: Flow, compiler: CompilerInfo): Run[] {
  return [
    { text: `${printable(flow.title)}  `, font: 'title' },
    { text: printable(`${flowSummary(flow)} · ${compilerWithNote(compiler)}`), font: 'text', tone: 'muted' },
  ];
}

function paragraph(type: Typesetter, runs: Run[], width: number): Block {
  const block = emptyBlock();
  const lines = type.wrap(runs, width);
  add(block, {
    key: 'heading',
    kind: 'caption',
    tone: 'plain',
    x: 0,
    y: 0,
    width,
    height: lines.length * LINE_HEIGHT,
    lines,
  });
  return block;
}
