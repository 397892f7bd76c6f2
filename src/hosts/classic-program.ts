// What the plugin and the standalone project both need from a program of TypeScript 5.8 to 6.x.
import type ts from 'typescript';
import type { Checker } from '../compiler';
import { createClassicChecker } from '../compiler/classic/checker';
import type { ConfigError } from './config-errors';
import { Refusal } from './refusal';

// By the compiler's checker and not by program: a program replaces its checker when a check is cancelled.
const checkers = new WeakMap<ts.TypeChecker, Checker>();

export function checkerOf(typescript: typeof ts, program: ts.Program): Checker {
  const key = program.getTypeChecker();
  const checker = checkers.get(key) ?? createClassicChecker(typescript, program);
  checkers.set(key, checker);
  return checker;
}

export function programOf(project: ts.server.Project): ts.Program {
  if (!project.languageServiceEnabled) {
    throw new Refusal('TypeScript has turned this project off, as it holds too much JavaScript. Exclude built files.');
  }
  const program = project.getLanguageService().getProgram();
  if (program) return program;
  throw new Refusal('TypeScript itself failed to load this project, as it does on code that is nested too deeply.');
}

export function toConfigErrors(typescript: typeof ts, diagnostics: readonly ts.Diagnostic[]): ConfigError[] {
  return diagnostics.map(({ code, messageText, file, start }) => ({
    code,
    message: typescript.flattenDiagnosticMessageText(messageText, '\n'),
    file: file?.fileName,
    line: file && start !== undefined ? file.getLineAndCharacterOfPosition(start).line + 1 : undefined,
  }));
}
