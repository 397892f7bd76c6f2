// Zoom and pan. The wheel scrolls as it does in a list, and zooms with Ctrl or a pinch.
import { drag, select, zoom, zoomIdentity } from 'd3';
import type { D3DragEvent, D3ZoomEvent, Selection, ZoomTransform } from 'd3';
import type { ViewState } from '../src/model/view-messages';
import type { Box } from '../src/render/graph/scene';
import { motionTime } from './motion';

export type Viewpoint = ViewState['zoom'];

const SMALLEST = 0.02;
const SMALLEST_AT_HOME = 0.85;
const LARGEST = 3;
/** How much of the graph stays in sight, however far it is dragged. */
const ALWAYS_VISIBLE = 60;
const WHEEL_LINE = 18;

export class Camera {
  /** Where the camera is, or is on its way to. */
  viewpoint: Viewpoint = { x: 0, y: 0, scale: 1 };
  private homeScale = 1;
  private content = { width: 0, height: 0 };
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly behaviour = zoom<SVGSVGElement, unknown>();

  constructor(
    private readonly canvas: SVGSVGElement,
    world: SVGGElement,
    private readonly thumb: HTMLElement,
    settled: () => void,
  ) {
    this.svg = select(canvas);
    this.behaviour
      .scaleExtent([SMALLEST, LARGEST])
      .clickDistance(4)
      .extent(() => [
        [0, 0],
        [canvas.clientWidth, canvas.clientHeight],
      ])
      .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.button !== 2))
      .wheelDelta((event: WheelEvent) => -Math.max(-30, Math.min(30, event.deltaY)) * 0.008)
      .constrain((transform) => this.keepInSight(transform))
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        world.setAttribute('transform', transform.toString());
        if (sourceEvent) this.viewpoint = { x: transform.x, y: transform.y, scale: transform.k };
        this.placeThumb(transform.y, transform.k);
      })
      .on('start', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        // A press stops a glide short of its goal.
        if (sourceEvent) this.viewpoint = { x: transform.x, y: transform.y, scale: transform.k };
      })
      .on('end', settled);
    this.svg.call(this.behaviour).on('dblclick.zoom', null);
    canvas.addEventListener('wheel', (event) => this.scroll(event), { passive: false });
    select(thumb).call(
      drag<HTMLElement, unknown>().on('drag', ({ dy }: D3DragEvent<HTMLElement, unknown, unknown>) =>
        this.scrollBy(0, (dy * this.content.height * this.viewpoint.scale) / canvas.clientHeight),
      ),
    );
  }

  /** The room round the graph. */
  get margin(): number {
    return this.canvas.clientWidth < 520 ? 8 : 18;
  }

  /** Stays where it is, unless the graph has shrunk out of sight. */
  setContent(content: { width: number; height: number }): void {
    this.content = content;
    const { x, y, scale } = this.viewpoint;
    const kept = this.keepInSight(zoomIdentity.translate(x, y).scale(scale));
    if (kept.x !== x || kept.y !== y) this.moveTo(this.withinEdges(this.viewpoint), false);
    this.placeThumb(this.viewpoint.y, scale);
  }

  /** Whether the reader has left the zoom as it was. */
  get isHome(): boolean {
    return this.viewpoint.scale === this.homeScale;
  }

  /** The graph at its full size, unless it is a little too wide. */
  home(animate: boolean, y = this.margin): void {
    const fitting = (this.canvas.clientWidth - 2 * this.margin) / this.content.width;
    this.homeScale = Math.max(SMALLEST_AT_HOME, Math.min(1, fitting));
    this.moveTo({ x: this.margin, y, scale: this.homeScale }, animate);
  }

  fit(): void {
    const { clientWidth, clientHeight } = this.canvas;
    const { width, height } = this.content;
    const fitting = Math.min(1, (clientWidth - 2 * this.margin) / width, (clientHeight - 2 * this.margin) / height);
    const scale = Math.max(SMALLEST, fitting);
    this.moveTo({ x: scale < 1 ? (clientWidth - width * scale) / 2 : this.margin, y: this.margin, scale }, true);
  }

  zoomBy(factor: number): void {
    const { x, y, scale } = this.viewpoint;
    const next = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
    const about = (offset: number, size: number): number => size / 2 - ((size / 2 - offset) * next) / scale;
    const centred = { x: about(x, this.canvas.clientWidth), y: about(y, this.canvas.clientHeight), scale: next };
    this.moveTo(this.withinEdges(centred), true);
  }

  scrollBy(right: number, down: number): void {
    const { x, y, scale } = this.viewpoint;
    const moved = this.withinEdges({ x: x - right, y: y - down, scale });
    this.moveTo({ x: right === 0 ? x : moved.x, y: down === 0 ? y : moved.y, scale }, false);
  }

  /** Moves as little as will show the box; with `centre`, brings a box that is out of sight to the middle. */
  show(box: Box, animate: boolean, centre = false): void {
    const { x, y, scale } = this.viewpoint;
    const nudge = (offset: number, start: number, length: number, size: number): number =>
      Math.max(Math.min(offset, size - this.margin - (start + length) * scale), this.margin - start * scale);
    const { clientWidth, clientHeight } = this.canvas;
    const moved = { x: nudge(x, box.x, box.width, clientWidth), y: nudge(y, box.y, box.height, clientHeight), scale };
    if (Math.abs(moved.x - x) < 1 && Math.abs(moved.y - y) < 1) return;
    const middle = Math.max(this.margin, (clientHeight - box.height * scale) / 2) - box.y * scale;
    this.moveTo(centre ? this.withinEdges({ ...moved, y: middle }) : moved, animate);
  }

  moveTo(viewpoint: Viewpoint, animate: boolean): void {
    this.viewpoint = viewpoint;
    const transform = zoomIdentity.translate(viewpoint.x, viewpoint.y).scale(viewpoint.scale);
    const time = animate ? motionTime() : 0;
    this.behaviour.transform(time > 0 ? this.svg.transition().duration(time) : this.svg, transform);
  }

  private scroll(event: WheelEvent): void {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) return;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE;
    if (event.shiftKey) this.scrollBy((event.deltaX || event.deltaY) * unit, 0);
    else this.scrollBy(event.deltaX * unit, event.deltaY * unit);
  }

  private withinEdges({ x, y, scale }: Viewpoint): Viewpoint {
    const clamp = (offset: number, length: number, size: number): number =>
      Math.min(this.margin, Math.max(offset, size - this.margin - length * scale));
    const { clientWidth, clientHeight } = this.canvas;
    return { x: clamp(x, this.content.width, clientWidth), y: clamp(y, this.content.height, clientHeight), scale };
  }

  private keepInSight({ x, y, k }: ZoomTransform): ZoomTransform {
    const clamp = (offset: number, length: number, size: number): number =>
      Math.min(
        Math.max(size - ALWAYS_VISIBLE, this.margin),
        Math.max(offset, Math.min(0, ALWAYS_VISIBLE - length * k)),
      );
    const { clientWidth, clientHeight } = this.canvas;
    return zoomIdentity
      .translate(clamp(x, this.content.width, clientWidth), clamp(y, this.content.height, clientHeight))
      .scale(k);
  }

  private placeThumb(y: number, scale: number): void {
    const size = this.canvas.clientHeight;
    const whole = this.content.height * scale + 2 * this.margin;
    const length = Math.max(20, (size * size) / whole);
    const progress = Math.max(0, Math.min(1, (this.margin - y) / (whole - size)));
    this.thumb.hidden = whole <= size + 1;
    this.thumb.style.height = `${length}px`;
    this.thumb.style.top = `${progress * (size - length)}px`;
  }
}
