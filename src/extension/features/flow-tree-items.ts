// The rows of the tree: each flow, and under it its findings and the flows inside it.
import * as vscode from 'vscode';
import { shortenType, spanTouches, type Finding, type Flow, type Position, type Severity } from '../../model';
import { plainSentence } from '../../render/sentence';
import { placeOfFlow } from '../editor/place';
import { COMMANDS } from '../names';

export interface FlowTreeItem extends vscode.TreeItem {
  children: FlowTreeItem[];
}

interface Nest {
  flow: Flow;
  inner: Nest[];
}

const SEVERITIES: Severity[] = ['error', 'warning', 'note'];
const ICONS: Record<Severity, vscode.ThemeIcon> = {
  error: new vscode.ThemeIcon('error', new vscode.ThemeColor('problemsErrorIcon.foreground')),
  warning: new vscode.ThemeIcon('warning', new vscode.ThemeColor('problemsWarningIcon.foreground')),
  note: new vscode.ThemeIcon('info', new vscode.ThemeColor('problemsInfoIcon.foreground')),
};

/** `flows` are in the order in which they start. */
export function flowItems(flows: Flow[], typeLength: number): FlowTreeItem[] {
  const roots: Nest[] = [];
  const enclosing: Nest[] = [];
  const holds = (outer: Nest | undefined, { span }: Flow): boolean =>
    !outer || (spanTouches(outer.flow.span, span.start) && spanTouches(outer.flow.span, span.end));
  for (const flow of flows) {
    while (!holds(enclosing.at(-1), flow)) enclosing.pop();
    const nest = { flow, inner: [] };
    (enclosing.at(-1)?.inner ?? roots).push(nest);
    enclosing.push(nest);
  }
  return roots.map((nest) => flowItem(nest, typeLength));
}

function flowItem(nest: Nest, typeLength: number): FlowTreeItem {
  const { flow, inner } = nest;
  const findings = findingsIn(nest);
  const worst = SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity));
  const type = flow.steps.at(-1)?.type;
  const children = [
    ...flow.findings.map((finding) => findingItem(finding, flow)),
    ...inner.map((each) => flowItem(each, typeLength)),
  ];
  const summary = `${flow.title}, line ${flow.span.start.line}${type ? `: ${type}` : ''}`;
  const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  const folding = worst ? Expanded : Collapsed;
  return {
    label: flow.title,
    description: type ? shortenType(type, typeLength) : undefined,
    tooltip: summary,
    accessibilityInformation: { label: worst ? `${summary}, with ${worst}` : summary },
    iconPath: worst ? ICONS[worst] : new vscode.ThemeIcon('git-commit'),
    collapsibleState: children.length > 0 ? folding : None,
    command: goTo(flow, flow.span.start),
    children,
  };
}

function findingItem(finding: Finding, flow: Flow): FlowTreeItem {
  const title = plainSentence(finding.title);
  const { start } = finding.file ? (flow.steps[finding.step] ?? flow).span : finding.span;
  return {
    label: title,
    description: `line ${start.line}`,
    tooltip: plainSentence(finding.message),
    accessibilityInformation: { label: `${finding.severity}: ${title}, line ${start.line}` },
    iconPath: ICONS[finding.severity],
    command: goTo(flow, start),
    children: [],
  };
}

function findingsIn({ flow, inner }: Nest): Finding[] {
  return [...flow.findings, ...inner.flatMap(findingsIn)];
}

function goTo(flow: Flow, position: Position): vscode.Command {
  return { command: COMMANDS.goToFlow, title: 'Go to Flow', arguments: [{ ...placeOfFlow(flow), position }] };
}
