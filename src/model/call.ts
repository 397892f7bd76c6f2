// A call, and where each of its type arguments came from.
import type { Location, Span } from './location';

export interface Call {
  /** The whole call expression. */
  span: Span;
  /** The callee as written, such as "E.map". */
  name: string;
  /** In the order of declaration. Empty when the call does not compile: the compiler's answer is then a guess. */
  bindings: Binding[];
  failed?: true;
  /** The type parameters of a class, an interface or an outer function, settled before this call. */
  fixed: FixedParameter[];
  /** The details below are left out of hovers. */
  signature?: { declared: string; instantiated: string; location?: Location };
  /** The chosen overload, counted from 1. An `overloads` query tells what ruled out the earlier ones. */
  overload?: { index: number; count: number };
  alignments?: Alignment[];
}

export interface Binding {
  name: string;
  type: string;
  origin: Origin;
  /** Ends the sentence "U = Parcel, …": for example "from what `weigh` returns". */
  reason: string;
  /** The place that `reason` speaks of. */
  source?: Location;
  owner: Owner;
  candidates: Candidate[];
  /** The literal type that was widened to give `type`. */
  widenedFrom?: string;
  constraint?: string;
  default?: string;
}

export type Origin =
  | { kind: 'explicit' }
  | { kind: 'argument'; argument: number }
  | { kind: 'this' }
  | { kind: 'context' }
  | { kind: 'default' }
  | { kind: 'constraint' }
  | { kind: 'nothing' }
  | { kind: 'unexplained' };

export interface Owner {
  kind: 'function' | 'method' | 'class' | 'interface' | 'alias' | 'outer function';
  name: string;
  /** The type parameter's declaration. */
  location?: Location;
}

export interface Candidate {
  /** Null when a generic function was instantiated on the spot, which the checker does not show. */
  type: string | null;
  /** Such as "what `weigh` returns". */
  place: string;
  span: Span;
  /** Whether that place gives a value of the type, or only takes one. */
  role: 'produces' | 'accepts';
  won: boolean;
}

export interface FixedParameter {
  name: string;
  type: string;
  owner: Owner;
  /** Such as "from the receiver, `table`". */
  reason: string;
  /** Where the receiver got it. */
  source?: Location;
}

/** A function passed by name, lined up with the function type that its parameter expects. */
export interface Alignment {
  argument: number;
  name: string;
  expected: string;
  given: string;
  rows: AlignmentRow[];
}

export interface AlignmentRow {
  /** "this", "parameter 1", "result". */
  place: string;
  expected: string | null;
  given: string | null;
  /** `dropped`: passed but not taken. `caught`: an optional parameter takes it. `missing`: needed but not passed. */
  fit: 'fits' | 'dropped' | 'caught' | 'unused' | 'missing' | 'clashes';
}

export interface RejectedOverload {
  /** Counted from 1. */
  index: number;
  signature: string;
  reason: string;
  /** The argument that ruled it out. */
  span?: Span;
}
