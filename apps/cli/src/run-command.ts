import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { NoAnswerError } from '#client';
import { addAdoptionCommands } from './commands/adoptions.js';
import { addAffairCommands } from './commands/affairs.js';
import { addAuditCommands } from './commands/audit.js';
import { addCommentCommands } from './commands/comments.js';
import { addSearchCommands } from './commands/search.js';
import { addCompanyCommands } from './commands/companies.js';
import { addComparisonCommands } from './commands/comparisons.js';
import { addControlCommands } from './commands/controls.js';
import { addDependentsCommand } from './commands/dependents.js';
import { addDoctorCommand } from './commands/doctor.js';
import { addDownloadCommand } from './commands/downloads.js';
import { addFigureCommands } from './commands/figures.js';
import { addFilingCommands } from './commands/filings.js';
import { addFindingCommands } from './commands/findings.js';
import { addLinkCommands } from './commands/links.js';
import { addMemorandumCommands } from './commands/memoranda.js';
import { addRefreshingCommands } from './commands/refreshing.js';
import { addOfflineCommands } from './commands/offline.js';
import { addOutsiderCommands } from './commands/outsiders.js';
import { addOverrideCommands } from './commands/overrides.js';
import { addProofCommands } from './commands/proofs.js';
import { addRateImpactCommand } from './commands/rate-impact.js';
import { addRateCommands } from './commands/rates.js';
import { addReportCommands } from './commands/reports.js';
import { addReviewReadCommands } from './commands/review-reads.js';
import { addReviewCommands } from './commands/reviews.js';
import { addScenarioCommands } from './commands/scenarios.js';
import { addServiceCommands } from './commands/service.js';
import { addStorageCommands } from './commands/storage.js';
import { addTriangleCommand } from './commands/triangle.js';
import { addUserCommands } from './commands/users.js';
import { addWebhookCommands } from './commands/webhooks.js';
import { addWorkCommands } from './commands/work.js';
import { addKeysOption } from './keys.js';
import { cureFor } from './no-answer.js';
import { note, WrongCall } from './output.js';
import { packageFile } from './package-files.js';

export const EXIT = { success: 0, failure: 1, wrongCall: 2 };

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
  version: string;
};

function createProgram(): Command {
  const program = new Command('rateledger')
    .description('An audit ledger for insurance ratemaking.')
    .version(version)
    .addHelpText(
      'after',
      '\nCommands that need a service read RATELEDGER_URL and RATELEDGER_TOKEN.',
    )
    .exitOverride();

  addServiceCommands(program.commandsGroup('Running the service:'));
  addDoctorCommand(program);
  addStorageCommands(program);
  addOfflineCommands(program.commandsGroup('With no service:'));
  addTriangleCommand(program);
  addReviewCommands(program.commandsGroup('Reviews and their data:'));
  addReviewReadCommands(program);
  addSearchCommands(program.commandsGroup('Finding things:'));
  addFigureCommands(program.commandsGroup('Figures:'));
  addFindingCommands(program.commandsGroup('Findings:'));
  addOverrideCommands(program.commandsGroup('Overrides:'));
  addScenarioCommands(program.commandsGroup('Scenarios:'));
  addWorkCommands(program);
  addCommentCommands(program.commandsGroup('Comments:'));
  addMemorandumCommands(program.commandsGroup('Text and sign-off:'));
  addLinkCommands(program.commandsGroup('Links:'));
  addRefreshingCommands(program);
  addComparisonCommands(program.commandsGroup('Why a number changed:'));
  addDependentsCommand(program);
  addFilingCommands(program.commandsGroup('Filings:'));
  addRateCommands(program.commandsGroup('Rates in force:'));
  addCompanyCommands(program.commandsGroup('Companies and adoption:'));
  addAdoptionCommands(program);
  addRateImpactCommand(program);
  addAuditCommands(program.commandsGroup('Audit:'));
  addControlCommands(program);
  addWebhookCommands(program);
  addReportCommands(program.commandsGroup('Reports:'));
  addDownloadCommand(program);
  addProofCommands(program.commandsGroup('Proofs:'));
  addAffairCommands(program);
  addOutsiderCommands(program.commandsGroup('Witnesses and time stamps:'));
  addUserCommands(program.commandsGroup('Users:'));
  addKeysOption(program);

  return program;
}

/**
 * Runs one call of `rateledger`, and answers with its exit status. A service that the call starts
 * goes on running.
 */
export async function runCommand(args: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return EXIT.success;
  } catch (error) {
    // Commander has printed its own message.
    if (!(error instanceof CommanderError)) note(`rateledger: ${messageOf(error as Error)}`);
    return exitCodeOf(error);
  }
}

function exitCodeOf(error: unknown): number {
  // Commander also throws after printing the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  return error instanceof WrongCall ? EXIT.wrongCall : EXIT.failure;
}

function messageOf(error: Error): string {
  if (!(error instanceof NoAnswerError)) return error.message;
  return `${error.message} ${cureFor(error)}`;
}
