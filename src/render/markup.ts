// A tree of SVG elements as plain data. An export writes it as text, and the webview makes DOM nodes of it.

export type Attributes = Record<string, string | number | undefined>;

export interface Shape {
  tag: string;
  attributes: Attributes;
  children: (Shape | string)[];
}

export function shape(tag: string, attributes: Attributes, ...children: (Shape | string)[]): Shape {
  return { tag, attributes, children };
}

export function writeShape({ tag, attributes, children }: Shape): string {
  const written = Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeMarkup(attributeText(value))}"`))
    .join('');
  const content = children.map((child) => (typeof child === 'string' ? escapeMarkup(child) : writeShape(child)));
  return content.length > 0 ? `<${tag}${written}>${content.join('')}</${tag}>` : `<${tag}${written}/>`;
}

export function attributeText(value: string | number): string {
  return typeof value === 'number' ? String(Math.round(value * 10) / 10) : value;
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${String(character.charCodeAt(0))};`);
}
