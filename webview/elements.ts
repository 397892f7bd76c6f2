// Builds HTML. Strings only ever become text nodes, so nothing in a type can turn into markup.
import back from '@vscode/codicons/src/icons/arrow-left.svg';
import next from '@vscode/codicons/src/icons/arrow-down.svg';
import previous from '@vscode/codicons/src/icons/arrow-up.svg';
import chevron from '@vscode/codicons/src/icons/chevron-down.svg';
import close from '@vscode/codicons/src/icons/close.svg';
import copy from '@vscode/codicons/src/icons/copy.svg';
import error from '@vscode/codicons/src/icons/error.svg';
import save from '@vscode/codicons/src/icons/export.svg';
import definition from '@vscode/codicons/src/icons/go-to-file.svg';
import note from '@vscode/codicons/src/icons/info.svg';
import fix from '@vscode/codicons/src/icons/lightbulb.svg';
import loading from '@vscode/codicons/src/icons/loading.svg';
import pin from '@vscode/codicons/src/icons/pin.svg';
import pinned from '@vscode/codicons/src/icons/pinned.svg';
import help from '@vscode/codicons/src/icons/question.svg';
import fit from '@vscode/codicons/src/icons/screen-full.svg';
import find from '@vscode/codicons/src/icons/search.svg';
import warning from '@vscode/codicons/src/icons/warning.svg';
import zoomIn from '@vscode/codicons/src/icons/zoom-in.svg';
import zoomOut from '@vscode/codicons/src/icons/zoom-out.svg';
import { printable, segments } from '../src/render/sentence';

const CODICONS = {
  back,
  next,
  previous,
  chevron,
  close,
  copy,
  error,
  save,
  definition,
  note,
  fix,
  loading,
  pin,
  pinned,
  help,
  fit,
  find,
  warning,
  zoomIn,
  zoomOut,
};

export type Codicon = keyof typeof CODICONS;
export type Content = Node | string | false | null | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Content[]): void {
  parent.replaceChildren(
    ...children.flatMap((child) => (child ? [typeof child === 'string' ? printable(child) : child] : [])),
  );
}

export function codicon(name: Codicon): Element {
  const svg = new DOMParser().parseFromString(CODICONS[name], 'image/svg+xml').documentElement;
  svg.setAttribute('class', `codicon codicon-${name}`);
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}

export function button(attributes: Record<string, string>, act: () => void, ...children: Content[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', act);
  return made;
}

export function iconButton(icon: Codicon, name: string, act: () => void, key?: string): HTMLButtonElement {
  const title = key ? `${name} (${key})` : name;
  return button({ class: `tool tool-${icon}`, 'aria-label': name, title }, act, codicon(icon));
}

export function code(text: string): HTMLElement {
  return element('code', {}, text);
}

export function sentence(text: string): Content[] {
  return segments(text).map((segment) => (segment.code ? code(segment.text) : segment.text));
}
