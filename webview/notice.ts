// Plain messages: in place of the graph, or in a corner of it while the last graph stays on show.
import type { MessageTone } from '../src/model/view-messages';
import { codicon, element, fill, sentence } from './elements';

const PASSING_TIME = 2500;

export class Notice {
  readonly element = element('div', { class: 'notice', role: 'status' });
  private lasting: { tone: MessageTone; text: string } | undefined;
  private timer: number | undefined;

  /** Stays until the next one; undefined clears it. */
  set(message: { tone: MessageTone; text: string } | undefined): void {
    this.lasting = message;
    this.show(message);
  }

  /** Such as "Copied". It goes by itself. */
  flash(text: string): void {
    this.show({ tone: 'info', text });
    this.timer = window.setTimeout(() => this.show(this.lasting), PASSING_TIME);
  }

  private show(message: { tone: MessageTone; text: string } | undefined): void {
    window.clearTimeout(this.timer);
    const icon = message && codicon(message.tone === 'info' ? 'note' : message.tone);
    fill(this.element, icon, message && element('p', {}, ...sentence(message.text)));
  }
}
