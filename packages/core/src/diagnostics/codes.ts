/** What kind of problem a diagnostic reports. A code stays the same in every later release. */
export type DiagnosticCode = OriginalCode | LaterCode;

/** The codes that came with `strict`. The list is closed: a new code goes into `LATER_CODES`. */
type OriginalCode =
  // In the schema
  | 'syntax'
  | 'duplicate-type'
  | 'duplicate-field'
  | 'duplicate-argument'
  | 'duplicate-enum-value'
  | 'duplicate-directive'
  | 'duplicate-schema'
  | 'duplicate-root-operation'
  | 'duplicate-operation'
  | 'duplicate-fragment'
  | 'repeated-definition'
  | 'conflicting-type'
  | 'conflicting-kind'
  | 'conflicting-directive'
  | 'conflicting-default'
  | 'unknown-type'
  | 'unknown-directive'
  | 'repeated-argument'
  | 'unknown-argument'
  | 'missing-argument'
  | 'invalid-argument'
  | 'invalid-schema'
  | 'default-without-literal'
  | 'invalid-operation'
  // In the filter
  | 'invalid-selector'
  | 'unmatched-selector'
  | 'selector-cannot-match'
  | 'misspelt-mark'
  | 'misplaced-mark'
  | 'mark-on-interface'
  | 'ambiguous-selector'
  | 'only-negated-selectors'
  | 'empty-query-root'
  | 'directive-needs-removed'
  | 'empty-slice'
  | 'removed-name-mentioned'
  | 'one-of-stripped'
  | 'operation-uses-removed'
  | 'filter-bypassed'
  // In the settings
  | 'unknown-option'
  | 'invalid-option'
  | 'invalid-config'
  | 'invalid-input'
  | 'audience-required'
  | 'unknown-audience'
  | 'audience-widened'
  | 'filter-lifted'
  | 'conflicting-settings'
  | 'unset-variable'
  | 'transform-failed'
  | 'unknown-coordinate'
  | 'unknown-element'
  | 'invalid-redaction'
  // In the sources
  | 'no-match'
  | 'empty-input'
  | 'empty-source'
  | 'import-not-found'
  | 'invalid-import'
  | 'unresolved-interpolation'
  | 'unread-string'
  | 'invalid-encoding'
  | 'invalid-introspection'
  | 'introspection-limited'
  | 'cannot-read'
  | 'cannot-load'
  | 'cannot-fetch'
  | 'unsupported-file'
  | 'loader-ignored'
  | 'too-large'
  | 'too-deep'
  // In the output
  | 'no-query-root'
  | 'too-many-bytes'
  | 'output-is-input'
  | 'foreign-declaration'
  | 'cannot-write'
  // In check and diff
  | 'no-schema'
  | 'git-failed'
  | 'no-repository'
  | 'unknown-ref'
  | 'output-not-committed'
  | 'unreadable-output';

/** `strict` lets these warnings pass, so that an upgrade never fails a build that passed before. */
export const LATER_CODES = [
  'grafast-plan',
  'guard-stripped',
  'hidden-default',
  'hidden-name-shipped',
  'imported-and-linked',
  'ineffective-negation',
  'invalid-default',
  'invalid-mark',
  'marks-hide-nothing',
  'marks-not-read',
  'misnamed-config',
  'not-audited',
  'nothing-hidden',
  'output-among-sources',
  'shared-cache',
  'unfiltered-plugin',
  'unread-graphql',
  'wrappers-remain',
] as const;

type LaterCode = (typeof LATER_CODES)[number];
