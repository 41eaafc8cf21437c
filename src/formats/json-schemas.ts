import * as z from 'zod';
import { capacitorsSchema } from '../design/schema/capacitors.js';
import { designSchema } from '../design/schema/design.js';
import { fabSchema } from '../design/schema/fab.js';
import { jackSchema } from '../design/schema/jack.js';
import { resistorsSchema } from '../design/schema/resistors.js';
import { substrateSchema } from '../design/schema/substrate.js';
import { boardFileSchema } from './board-file/schema.js';

const SCHEMAS = {
  design: designSchema,
  substrate: substrateSchema,
  fab: fabSchema,
  capacitors: capacitorsSchema,
  resistors: resistorsSchema,
  jack: jackSchema,
  board: boardFileSchema,
};

/** The text of each file in schema/, by its name. Draft 7 is the newest that every editor reads. */
export function jsonSchemas(): Record<string, string> {
  const files = Object.entries(SCHEMAS).map(([name, schema]) => {
    const titled = schema.meta({ title: `stripsmith ${name} file` });
    const json = z.toJSONSchema(titled, { io: 'input', target: 'draft-7', override: offerSuggestions });
    return [`${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`];
  });
  return Object.fromEntries(files) as Record<string, string>;
}

/** Editors complete `examples` without refusing other spellings. Zod drops that key from a field that transforms. */
function offerSuggestions({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (!Array.isArray(jsonSchema.suggestions)) return;
  jsonSchema.examples = jsonSchema.suggestions;
  delete jsonSchema.suggestions;
}
