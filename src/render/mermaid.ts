// A report as a Mermaid flowchart: a box for each step, with the type after it, and an arrow for each type argument.
import { shortenType } from '../model';
import type { Flow, Report, Step } from '../model';
import { plainSentence, printable } from './sentence';
import { NO_FLOWS, compilerName, findingsByStep, flowSummary, missingType } from './wording';

const TYPE_LENGTH = 72;
const ARROW_TYPE_LENGTH = 32;

export function renderMermaid(report: Report): string {
  const flows = report.flows.flatMap((flow, index) =>
    flowLines(flow, `f${String(index)}`, compilerName(report.compiler)),
  );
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
    const node = `${id}s${String(index)}`;
    const previous = flow.steps[index - 1];
    const look = { ok: '', broken: ':::error', unreached: ':::unreached' }[step.state];
    return [
      `${node}[${label(step.label, ...outcome(step))}]${look}`,
      ...(previous ? [`${id}s${String(index - 1)} ${arrow(step, previous)} ${node}`] : []),
      ...step.branches.flatMap((branch, number) =>
        branch.kind === 'input'
          ? [
              `${node}i${String(number)}([${label(branch.label, shortenType(branch.type ?? '', TYPE_LENGTH))}]) --> ${node}`,
            ]
          : [],
      ),
      ...(findings[index] ?? []).map((finding, number) => {
        const text = label(`${finding.severity}: ${plainSentence(finding.title)}`, plainSentence(finding.message));
        return `${node} -.- ${node}n${String(number)}>${text}]:::${finding.severity}`;
      }),
    ];
  });
  const omissions = flow.omissions.map((text, index) => `${id}o${String(index)}[${label(plainSentence(text))}]:::note`);
  return [
    `subgraph ${id}[${label(`${flow.title} · ${flowSummary(flow)} · ${compiler}`)}]`,
    ...['direction TB', ...body, ...omissions].map((line) => `  ${line}`),
    'end',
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

/** Labelled with what the step brings in, takes out or absorbs. */
function arrow(step: Step, previous: Step): string {
  const changes = step.links.flatMap((link) => {
    const before = link.from === 'step' ? link.label : previous.parts[link.from]?.type;
    const after = link.to === 'step' ? undefined : step.parts[link.to]?.type;
    const short = (type = ''): string => shortenType(type, ARROW_TYPE_LENGTH);
    if (link.kind === 'brought') return [`+ ${short(after)}${link.via ? ` through ${link.via.name}` : ''}`];
    if (link.kind === 'removed') return [`− ${short(before)}`];
    return link.kind === 'absorbed' && before ? [`${short(after)} absorbs ${short(before)}`] : [];
  });
  const line = step.state === 'unreached' ? '-.->' : '-->';
  return changes.length > 0 ? `${line}|${label(...changes)}|` : line;
}

/** Anything that Mermaid, Markdown or HTML could read as syntax is written as one of Mermaid's character codes. */
function label(...lines: string[]): string {
  const escaped = lines
    .filter((line) => line !== '')
    .map((line) =>
      printable(line).replace(
        /["#$%&*:;<>@[\\\]_`|~]|^[-+]|(?<=^\d+)[.)]/g,
        (sign) => `#${String(sign.charCodeAt(0))};`,
      ),
    );
  return `"${escaped.join('<br>') || ' '}"`;
}
