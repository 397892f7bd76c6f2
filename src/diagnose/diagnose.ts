import type { Finding } from '../model';
import type { Trace } from '../trace/trace-route';
export interface Diagnosis { finding: Finding }
export function diagnose(_trace: Trace, _withFixes: boolean): Diagnosis[] { return []; }
