// A report as text for a terminal.
import picocolors from 'picocolors';
import { shortenType } from '../model';
import type { Finding, Flow, Mismatch, Report, Step } from '../model';
import { printable, segments } from './sentence';
import {
  BRANCH_NAMES,
  DEFAULT_TYPE_LENGTH,
  NO_FLOWS,
  bindingsOf,
  compilerWithNote,
  departures,
  equation,
  findingPlace,
  findingsByStep,
  fixTitle,
  flowSummary,
  lineOf,
  missingType,
  propertyChanges,
} from './wording';

export interface TextOptions {
  colors?: boolean;
  typeLength?: number;
  displayPath?: (file: string) => string;
}

interface Style {
  paint: ReturnType<typeof picocolors.createColors>;
  typeLength: number;
  displayPath: (file: string) => string;
}

/** A longer label gets a line to itself, so that it does not push every type to the right. */
const WIDEST_LABEL = 44;

export function renderText(report: Report, options: TextOptions = {}): string {
  const style: Style = {
    paint: picocolors.createColors(options.colors ?? false),
    typeLength: options.typeLength ?? DEFAULT_TYPE_LENGTH,
    displayPath: options.displayPath ?? ((file): string => file),
  };
  const flows = report.flows.map((flow) => flowLines(flow, style).join('\n'));
  const compiler = style.paint.dim(printable(compilerWithNote(report.compiler)));
  return `${[...(flows.length > 0 ? flows : [NO_FLOWS]), compiler].join('\n\n')}\n`;
}

function flowLines(flow: Flow, style: Style): string[] {
  const { paint } = style;
  const numberWidth = String(flow.span.end.line).length;
  const margin = ' '.repeat(numberWidth + 6);
  const labelWidth = flow.steps
    .map((step) => printable(step.label).length)
    .reduce((widest, width) => (width <= WIDEST_LABEL ? Math.max(widest, width) : widest), 0);
  const findings = findingsByStep(flow);
  const steps = flow.steps.flatMap((step, index) => {
    const label = printable(step.label);
    const padding = label.length > labelWidth ? `\n${margin}${' '.repeat(Math.max(labelWidth - 2, 0))}` : '';
    const gap = padding || ' '.repeat(labelWidth - label.length);
    const number = paint.dim(String(lineOf(step)).padStart(numberWidth));
    const details = [
      ...stepDetails(flow, step, flow.steps[index - 1], style),
      ...(findings[index] ?? []).flatMap((finding) => findingLines(flow, finding, style)),
    ];
    return [
      `  ${number}  ${paint.bold(label)}${gap}  ${outcome(step, style)}`,
      ...details.map((line) => margin + line),
    ];
  });
  return [
    `${paint.bold(printable(flow.title))}  ${paint.dim(printable(flowSummary(flow, style.displayPath(flow.file))))}`,
    ...steps,
    ...flow.omissions.map((omission) => `  ${paint.yellow('left out:')} ${sentence(omission, style)}`),
  ];
}

function outcome(step: Step, style: Style): string {
  if (step.type !== null) return style.paint.cyan(type(step.type, style));
  return step.state === 'broken' ? style.paint.red(missingType(step)) : style.paint.dim(missingType(step));
}

function stepDetails(flow: Flow, step: Step, previous: Step | undefined, style: Style): string[] {
  const { paint } = style;

  return [
    ...bindingsOf(flow, step).map(
      (binding) => printable(equation(binding, style.typeLength)) + paint.dim(`, ${sentence(binding.reason, style)}`),
    ),
    ...departures(step, previous).map((gone) => `${paint.dim(`${gone.kind}:`)} ${type(gone.type, style)}`),
    ...step.parts
      .flatMap((part) => propertyChanges(part.difference))
      .map(({ sign, text }) => `${sign} ${type(text, style)}`),
    ...step.branches.map(
      (branch) =>
        `${paint.dim(BRANCH_NAMES[branch.kind])} ${printable(branch.label)}` +
        (branch.type ? `: ${type(branch.type, style)}` : ''),
    ),
    ...(step.mismatch ? mismatchLines(step.mismatch, style) : []),
    ...(step.note ? [paint.dim(sentence(step.note, style))] : []),
  ];
}

function mismatchLines({ got, wants, differing }: Mismatch, style: Style): string[] {
  const { red, green } = style.paint;
  const lines = [`${red('got:')}   ${type(got, style)}`, `${green('wants:')} ${type(wants, style)}`];
  if (!differing || (differing.got === got && differing.wants === wants)) return lines;
  const contrast = `${red(type(differing.got, style))} is not ${green(type(differing.wants, style))}`;
  return [...lines, `they differ in ${sentence(differing.place, style)}: ${contrast}`];
}

function findingLines(flow: Flow, finding: Finding, style: Style): string[] {
  const { paint } = style;
  const color = { error: paint.red, warning: paint.yellow, note: paint.blue }[finding.severity];
  const place = printable(`${findingPlace(flow, finding, style.displayPath)} ${finding.kind}`);
  return [
    `${color(paint.bold(`${finding.severity}: ${sentence(finding.title, style)}`))}  ${paint.dim(place)}`,
    `  ${sentence(finding.message, style)}`,
    ...finding.fixes.map((fix) => `  ${paint.green('fix:')} ${sentence(fixTitle(fix), style)}`),
  ];
}

function type(text: string, style: Style): string {
  return printable(shortenType(text, style.typeLength));
}

/** Without colours, the backticks stay: nothing else would set the code apart. */
function sentence(text: string, { paint }: Style): string {
  if (!paint.isColorSupported) return printable(text);
  return segments(text)
    .map((segment) => (segment.code ? paint.cyan(segment.text) : segment.text))
    .join('');
}
