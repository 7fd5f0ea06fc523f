import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { FormatError } from '../formats/error';
import { messageOf } from '../model/errors';
import { check } from './check';
import { EXIT, UsageError, type ExitStatus } from './exit';
import { pack, type PackOptions } from './pack';
import { print } from './terminal';

const program = new Command('tenon')
  .description('Check and pack add-ons.')
  .version(version)
  .showHelpAfterError('Run "tenon --help" for usage.')
  .exitOverride();

program
  .command('check')
  .description('show what an add-on is, what it requires and what is wrong with it')
  .argument('<path>', 'a package, a folder, or an install or update manifest')
  .option('--json', 'print one JSON object')
  .action((path: string, options: { json?: boolean }) => {
    process.exitCode = check(path, options);
  });

program
  .command('pack')
  .description('make a package; the same files always give the same bytes')
  .argument('[path]', "the add-on's folder", '.')
  .option('-o, --output <file>', 'where to write (default: NAME-VERSION.xpi)')
  .option('--html', 'add an HTML manifest to the package')
  .addOption(
    new Option(
      '--html-only',
      'write only the HTML manifest, from any add-on or manifest',
    ).conflicts('html'),
  )
  .action((path: string, options: PackOptions) => {
    process.exitCode = pack(path, options);
  });

function explain(error: unknown): ExitStatus {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.wrongCall;
  const isFileError = error instanceof Error && 'syscall' in error;
  if (!(error instanceof FormatError || error instanceof UsageError || isFileError)) throw error;
  print([`error: ${messageOf(error)}`], process.stderr);
  return error instanceof FormatError ? EXIT.fault : EXIT.wrongCall;
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = explain(error);
}
