// Zod would try to compile its schemas as they are made, which the page's policy forbids. So this is imported first.

import * as z from 'zod';

z.config({ jitless: true });
