// The tsserver plugin. It adds one command, leaves the language service as it is, and does no work until asked.
import type ts from 'typescript';
import { firstLineOf } from '../../model';
import { PLUGIN_COMMAND, type PluginRequest } from '../protocol';
import { answerInServer } from './answer-in-server';

// tsserver calls `create` for each project, and a command can be added only once.
const served = new WeakSet<object>();

function init({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create({ session, project: { projectService }, languageService }) {
      if (session && !served.has(session)) {
        served.add(session);
        try {
          session.addProtocolHandler(PLUGIN_COMMAND, (request) => ({
            response: answerInServer(typescript, projectService, request.arguments as PluginRequest | undefined),
            responseRequired: true,
          }));
        } catch (error) {
          // Another copy of the plugin came first, and it will answer.
          projectService.logger.info(`Type Flow did not add its command: ${firstLineOf(error)}`);
        }
      }
      return languageService;
    },
  };
}

export = init;
