import { test } from '@jest/globals';

/** A test for which CI has no time. STRIPSMITH_SLOW=1 runs it. */
export const slowTest = process.env.STRIPSMITH_SLOW ? test : test.skip;
