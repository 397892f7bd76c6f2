// How long the hosts wait, and how much they keep. The limits of the analysis itself are in the model.

export const HOST_LIMITS = {
  /** Milliseconds of analysis for one request from the editor. */
  requestTime: 15_000,
  /** Milliseconds that the compiler may spend on one question before the worker counts as hung. */
  hangTime: 15_000,
  /** Milliseconds for loading a project. */
  loadTime: 300_000,
  /** Milliseconds without a request after which the worker stops. */
  idleTime: 600_000,
  /** Projects that stay loaded for each compiler. */
  warmProjects: 8,
} as const;
