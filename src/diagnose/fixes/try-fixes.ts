import type { Finding } from '../../model';
import type { Route } from '../../trace/routes/route';
import type { Diagnosis } from '../diagnose';
export function withTriedFixes(diagnosis: Diagnosis, _route: Route): Finding { return diagnosis.finding; }
