// A report as a Mermaid flowchart: a box for each step, with the type after it, and an arrow for each type argument.
import { type Flow, type Report, shortenType, type Step } from '../model';
import { plainSentence, printable } from './sentence';
import { NO_FLOWS, compilerName, departures, equation, findingsByStep, flowSummary, missingType } from './wording';

const TYPE_LENGTH = 72;
const ARROW_TYPE_LENGTH = 32;
/** Mermaid looks for formulas and icons after it has read the character codes, so an invisible joiner splits them. */
const LATE_SYNTAX = /\$(?=\$)|:(?=fa-)/g;

export function renderMermaid(report: Report): string {
  const flows = report.flows.flatMap((flow, index) => flowLines(flow, `f${index}`, compilerName(report.compiler)));
  const lines = [
    ...(flows.length > 0 ? flows : [`none[${label(NO_FLOWS, compilerName(report.compiler))}]`]),
    'classDef error stroke:#e5484d,stroke-width:2px',
    'classDef warning stroke:#bf8803,stroke-width:2px',
    'classDef note stroke:#3794ff',
    'classDef unreached stroke-dasharray:4 4',
  ];
  return `flowchart TB\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

function flowLines(flow: Flow, id: string, compiler: string): string[] {
  const findings = findingsByStep(flow);
  const body = flow.steps.flatMap((step, index) => {
    const node = `${id}s${index}`;
    const previous = flow.steps[index - 1];
    const look = { ok: '', broken: ':::error', unreached: ':::unreached' }[step.state];
    return [
      `${node}[${label(step.label, ...outcome(step))}]${look}`,
      ...(previous ? [`${id}s${index - 1} ${arrow(flow, step, previous)} ${node}`] : []),
      ...step.branches.flatMap((branch, number) =>
        branch.kind === 'input'
          ? [`${node}i${number}([${label(branch.label, shortenType(branch.type ?? '', TYPE_LENGTH))}]) --> ${node}`]
          : [],
      ),
      ...(findings[index] ?? []).map((finding, number) => {
        const text = label(`${finding.severity}: ${plainSentence(finding.title)}`, plainSentence(finding.message));
        return `${node} -.- ${node}n${number}(${text}):::${finding.severity}`;
      }),
    ];
  });
  const omissions = flow.omissions.map((text, index) => `${id}o${index}[${label(plainSentence(text))}]:::note`);
  return [
    `subgraph ${id}[${label(`${flow.title} · ${flowSummary(flow)} · ${compiler}`)}]`,
    ...['direction TB', ...body, ...omissions].map((line) => `  ${line}`),
    'end',
    `style ${id} fill:none,stroke:#888`,
  ];
}

function outcome(step: Step): string[] {
  if (step.type !== null) return [shortenType(step.type, TYPE_LENGTH)];
  if (!step.mismatch) return [missingType(step)];
  return [
    `got ${shortenType(step.mismatch.got, TYPE_LENGTH)}`,
    `wants ${shortenType(step.mismatch.wants, TYPE_LENGTH)}`,
  ];
}

/** Labelled with the type arguments through which the step brings types in, and with what it takes out. */
function arrow(flow: Flow, step: Step, previous: Step): string {
  const brought = step.links.flatMap(({ from, via }) => {
    const binding = from === 'step' && via?.binding && flow.calls[via.binding.call]?.bindings[via.binding.index];
    return binding ? [equation(binding, ARROW_TYPE_LENGTH)] : [];
  });
  const leaving = departures(step, previous).map(
    ({ kind, type }) => `${kind}: ${shortenType(type, ARROW_TYPE_LENGTH)}`,
  );
  const changes = [...new Set(brought), ...leaving];
  const line = step.state === 'unreached' ? '-.->' : '-->';
  return changes.length > 0 ? `${line}|${label(...changes)}|` : line;
}

/** Anything that Mermaid, Markdown or HTML could read as syntax is written as one of Mermaid's character codes. */
function label(...lines: string[]): string {
  const escaped = lines
    .filter((line) => line !== '')
    .map((line) =>
      printable(line)
        .replace(LATE_SYNTAX, '$&\u2060')
        .replace(/["#$%&*:;<>@[\\\]_`|~]|^[-+]|(?<=^\d+)[.)]/g, (sign) => `#${sign.charCodeAt(0)};`),
    );
  return `"${escaped.join('<br>') || ' '}"`;
}
