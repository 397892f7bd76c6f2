// What is U when two callbacks disagree?
interface View { width: number }
interface Table extends View { rows: number }

declare class Outcome<T> {
  fold<U extends View>(onValue: (value: T) => U, onError: (error: Error) => U): U;
}

declare const outcome: Outcome<string>;
declare function showTable(text: string): Table;
declare function showError(error: Error): View;

export const view = outcome.fold(showTable, showError);
