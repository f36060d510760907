import { afterAll } from 'vitest';
import { openDesktop } from './run.js';

/** One desktop for the test file that asks for it. */
export async function desktopForSuite() {
  const desktop = await openDesktop();
  afterAll(() => desktop.close());
  return desktop;
}

/** All of the cases, or every `step`th when GTKRC_TEST_SAMPLE asks for a quick run. */
export const sampled = (cases, step) =>
  process.env.GTKRC_TEST_SAMPLE ? cases.filter((_, i) => i % step === 0) : cases;
