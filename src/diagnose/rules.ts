// The rules, in the order in which they are tried on a step. The first that names a cause has the step.
import type { Rule } from './cause';
import { anyEnters } from './causes/any-enters';
import { conflictingCandidates } from './causes/conflicting-candidates';
import { constraintRejects } from './causes/constraint-rejects';
import { emptyArray } from './causes/empty-array';
import { erasedByAnnotation } from './causes/erased-by-annotation';
import { erasedTypeParameter } from './causes/erased-type-parameter';
import { errorInCallback } from './causes/error-in-callback';
import { explainedElsewhere } from './causes/explained-elsewhere';
import { filterDoesNotNarrow } from './causes/filter-does-not-narrow';
import { fixedTooEarly } from './causes/fixed-too-early';
import { genericFirstStep } from './causes/generic-first-step';
import { hiddenCast } from './causes/hidden-cast';
import { inheritedCause } from './causes/inherited';
import { literalWidened } from './causes/literal-widened';
import { lookalikeMerged } from './causes/lookalike-merged';
import { mapForFlatMap } from './causes/map-for-flat-map';
import { mismatch } from './causes/mismatch';
import { nothingToInfer } from './causes/nothing-to-infer';
import { opaqueTypeParameter } from './causes/opaque-type-parameter';
import { operatorWidens } from './causes/operator-widens';
import { overloadedCallback } from './causes/overloaded-callback';
import { parameterWidens } from './causes/parameter-widens';
import { partialTypeArguments } from './causes/partial-type-arguments';
import { pipeTooLong } from './causes/pipe-too-long';
import { shadowedTypeParameter } from './causes/shadowed-type-parameter';
import { unexpectedOverload } from './causes/unexpected-overload';
import { unionAbsorbed } from './causes/union-absorbed';
import { unresolvedImportCause } from './causes/unresolved-import';
import { valueForFunction } from './causes/value-for-function';
import { wrongContainer } from './causes/wrong-container';

/** For a step that compiles. */
export const RULES: readonly Rule[] = [
  unresolvedImportCause,
  pipeTooLong,
  genericFirstStep,
  fixedTooEarly,
  partialTypeArguments,
  overloadedCallback,
  nothingToInfer,
  erasedTypeParameter,
  inheritedCause,
  unexpectedOverload,
  parameterWidens,
  operatorWidens,
  errorInCallback,
  anyEnters,
  lookalikeMerged,
  emptyArray,
  literalWidened,
  unionAbsorbed,
  filterDoesNotNarrow,
  mapForFlatMap,
  erasedByAnnotation,
  shadowedTypeParameter,
  hiddenCast,
];

/** For the step that breaks, when no earlier step explains it. The last always has something to say. */
export const BREAK_RULES: readonly Rule[] = [
  explainedElsewhere,
  pipeTooLong,
  valueForFunction,
  partialTypeArguments,
  fixedTooEarly,
  overloadedCallback,
  emptyArray,
  literalWidened,
  shadowedTypeParameter,
  opaqueTypeParameter,
  constraintRejects,
  conflictingCandidates,
  wrongContainer,
  mismatch,
];
