// Remembers which version of each document the worker has, so that only changes cross to it.
import type { DocumentText } from '../protocol';

export interface OpenDocument {
  /** An absolute path, or any other name for an untitled buffer, such as its Uri. */
  file: string;
  /** VS Code's language id. */
  language: string;
  /** Must differ whenever the text does, also when a file is closed and opened again. */
  version: number | string;
  getText(): string;
}

export class DocumentMirror {
  private versions = new Map<string, string>();

  /** What changed since the last call, if anything did. */
  update(documents: Iterable<OpenDocument>): { changed: DocumentText[]; closed: string[] } | undefined {
    const before = this.versions;
    const changed: DocumentText[] = [];
    this.versions = new Map();
    for (const document of documents) {
      const { file, language } = document;
      const version = `${language} ${document.version}`;
      this.versions.set(file, version);
      if (before.get(file) !== version) changed.push({ file, language, text: document.getText() });
    }
    const closed = [...before.keys()].filter((file) => !this.versions.has(file));
    return changed.length + closed.length > 0 ? { changed, closed } : undefined;
  }
}
