import type { Command } from 'commander';
import type { GetOptions, GetRoute, PostBody, PostRoute } from '#client';
import {
  asOfOption,
  formatOption,
  ifMatchOption,
  keyOption,
  type ReadOptions,
  type WriteOptions,
} from './options.js';

// Commander hands an action its flags by name. Those that are not below are the route's own.

/** The flags of a command that reads `Route`. */
export type ReadFlags<Route extends GetRoute> = ReadOptions &
  Omit<NonNullable<GetOptions<Route>['query']>, 'format'>;

/** The flags of a command that posts to `Route`. */
export type WriteFlags<Route extends PostRoute> = WriteOptions & PostBody<Route>;

/** An action whose code is loaded only when it runs, as that of one that computes should be. */
export function lazily<Given extends unknown[]>(
  load: () => Promise<(...given: Given) => void | Promise<void>>,
): (...given: Given) => Promise<void> {
  return async (...given) => (await load())(...given);
}

/** A command that reads one answer. */
export function readCommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .addOption(asOfOption())
    .addOption(formatOption('json'));
}

/** A command that reads what the service can also give as CSV. */
export function listCommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .addOption(asOfOption())
    .addOption(formatOption('json', 'csv'));
}

/** A command that records something. */
export function writeCommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .addOption(keyOption())
    .addOption(formatOption('json'));
}

/** A command that changes a review, which its user may have looked at first. */
export function changeCommand(parent: Command, usage: string, description: string): Command {
  return writeCommand(parent, usage, description).addOption(ifMatchOption());
}
