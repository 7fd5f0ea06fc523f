const PATIENCE_MS = Number(process.env.TENON_PATIENCE_MS ?? 30_000);

/** Runs `check` until it stops throwing, and resolves with its result. */
export async function until(check, patience = PATIENCE_MS) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

/** Resolves with the first truthy result of `read`. */
export function untilTrue(what, read, patience) {
  return until(async () => {
    const value = await read();
    if (!value) throw new Error(`Gave up waiting for ${what}.`);
    return value;
  }, patience);
}
