export const EXIT = { fine: 0, fault: 1, wrongCall: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** The command was called wrongly, which says nothing about the add-on. */
export class UsageError extends Error {}
