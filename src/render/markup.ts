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
  const content = children.map((child) => (typeof child === 'string' ? escapeMarkup(child) : writeShape(child)));
  return writeElement(tag, attributes, content);
}

/** `content` is markup that has been written already. */
export function writeElement(tag: string, attributes: Attributes, content: readonly string[]): string {
  let start = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined)
      start += ` ${name}="${typeof value === 'string' ? escapeMarkup(value) : attributeText(value)}"`;
  }
  // Joined, since a sum of strings keeps each of its pieces alive until the whole picture is written.
  return (content.length > 0 ? [start, '>', content.join(''), '</', tag, '>'] : [start, '/>']).join('');
}

export function attributeText(value: string | number): string {
  return typeof value === 'number' ? String(Math.round(value * 10) / 10) : value;
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
