import type { Declarations } from '#figures';
import type { AttachFlags } from './attachments.js';
import type { Provenance } from './load-form.js';
import type { WriteOptions } from './options.js';

export type LoadFlags = WriteOptions & AttachFlags & Declarations & Partial<Provenance>;
